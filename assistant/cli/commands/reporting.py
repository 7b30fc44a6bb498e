"""`wsrp report`."""

from argparse import Namespace

from assistant.cli import console
from assistant.cli.opening import SECONDS_PER_ANSWER, fault_warnings, open_day
from assistant.cli.progress import progress
from assistant.report import layouts
from assistant.report.survey import survey
from wsrp_engine.errors import InputError


def report(args: Namespace) -> int:
    if args.json and args.csv:
        raise InputError("Choose one of --json and --csv.")
    opening = open_day(args)
    state = opening.state(args.seconds)
    console.warn([*opening.notices, *fault_warnings(state)])
    with progress() as show:
        rows = survey(
            state,
            args.seconds or SECONDS_PER_ANSWER,
            args.method or "auto",
            lambda done, total: show(f"Explained {done} of {total}", done / total if total else 1),
        )
    if args.json:
        console.say_json(layouts.as_json(rows))
    elif args.csv:
        console.say_file(layouts.as_csv(rows))
        console.note(layouts.CAVEAT)
    else:
        console.say(layouts.as_text(rows))
    return 0
