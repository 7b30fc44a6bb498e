"""`wsrp report`."""

from argparse import Namespace

from assistant.catalogue import say
from assistant.cli import console
from assistant.cli.interrupts import cancelled_by_ctrl_c
from assistant.cli.opening import SECONDS_PER_ANSWER, fault_warnings, open_day
from assistant.cli.progress import partial_replies, progress
from assistant.cli.targets import target
from assistant.conversation.conversation import Conversation
from assistant.report import layouts
from assistant.report.rows import Report
from assistant.report.survey import survey
from assistant.report.totals import caveat_lines
from assistant.state import State
from wsrp_engine.errors import Cancelled, InputError
from wsrp_engine.formats.files import write_atomically
from wsrp_engine.formats.limits import MAX_ROAD_PLACES

_PAGE_ENDINGS = (".html", ".htm")


def report(args: Namespace) -> int:
    if args.json + args.csv + (args.html is not None) > 1:
        raise InputError(say("cli-one-layout"))
    if args.together and (args.csv or args.html is not None):
        raise InputError(say("cli-together-layout"))
    page = None if args.html is None else target(args.html, _PAGE_ENDINGS, args.instance, args.plan)
    opening = open_day(args, all_legs=True)
    if opening.day.known_legs and not args.together:
        # Every undone task against every route is most of the matrix, and in each process.
        raise InputError(say("cli-report-needs-all-legs", most=MAX_ROAD_PLACES))
    state = opening.state(args.seconds)
    opening.tell()
    console.warn(fault_warnings(state))
    if args.together:
        return _together(state, args)
    found = _survey(state, args)
    if page:
        from assistant.report.page.rendering import as_html

        write_atomically(page, as_html(found, opening.name).encode(errors="replace"))
        console.notes([*caveat_lines(found.caveats), say("cli-wrote", file=page)])
    elif args.json:
        console.show_json(layouts.as_json(found))
    elif args.csv:
        console.show_file(layouts.as_csv(found))
        console.notes([say("report-each-alone"), *caveat_lines(found.caveats)])
    else:
        console.show(layouts.as_text(found))
    if found.not_explained:
        raise Cancelled
    return 0


def _together(state: State, args: Namespace) -> int:
    """The chat's own answer to "how could we do all the undone tasks?"."""
    conversation = Conversation(state, seconds=args.seconds or SECONDS_PER_ANSWER)
    with partial_replies() as on_progress, cancelled_by_ctrl_c() as cancel:
        reply = conversation.ask(say("try-next-together"), on_progress, cancel)
    if args.json:
        console.show_json(reply.as_json())
    else:
        console.show(reply.text)
    return int(reply.kind == "error")


def _survey(state: State, args: Namespace) -> Report:
    with progress() as show, cancelled_by_ctrl_c() as cancel:

        def on_progress(done: int, total: int) -> None:
            if total:
                show(say("report-progress", done=done, total=total), done / total)

        seconds = args.seconds or SECONDS_PER_ANSWER
        return survey(state, seconds, args.method or "auto", on_progress, cancel)
