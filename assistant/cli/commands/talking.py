"""`wsrp chat` and `wsrp ask`: one conversation, with the screen or without."""

import sys
from argparse import Namespace
from collections.abc import Iterable

from assistant.catalogue import say
from assistant.cli import console
from assistant.cli.interrupts import cancelled_by_ctrl_c
from assistant.cli.opening import SECONDS_PER_ANSWER, Opening, fault_warnings, open_day
from assistant.cli.progress import partial_replies
from assistant.cli.reading import reading_flags
from assistant.history.session import Session
from wsrp_engine.catalogue import use_language
from wsrp_engine.errors import InputError
from wsrp_engine.formats import PLAN_ENDINGS


def open_for_chat(args: Namespace) -> Opening | None:
    """None where a saved session brings the day."""
    if (args.instance, args.example, args.resume, args.plan) == (None, None, None, None):
        args.example = "tuesday"
    return open_day(args) if args.resume is None else None


def chat(args: Namespace) -> int:
    opening = open_for_chat(args)
    if not sys.stdin.isatty():
        raise InputError(say("cli-needs-terminal"))
    session = begin(opening, args)

    from assistant.screen.app import run_chat

    run_chat(session, opening.notices if opening else [])
    if session.id is not None and not session.warning:
        console.note(say("cli-session-saved"))
    return 0


def ask(args: Namespace) -> int:
    questions = args.questions
    if (args.example, args.resume) != (None, None) and args.instance is not None:
        # With no day to name, the first word is a question too.
        questions, args.instance = [args.instance, *questions], None
    _refuse_mixed_up_arguments(args, questions)
    opening = open_day(args) if args.resume is None else None
    session = begin(opening, args)
    if opening:
        opening.tell()
    console.warn(fault_warnings(session.conversation.state))
    is_typed = not questions and sys.stdin.isatty()
    return _answer(session, questions or console.typed_lines(), args.json, echo=not is_typed)


def _refuse_mixed_up_arguments(args: Namespace, questions: list[str]) -> None:
    if args.instance and args.instance.endswith("?"):
        raise InputError(say("cli-day-before-question"))
    first = next(iter(questions), "")
    if (
        args.instance
        and not args.plan
        and first.lower().endswith(PLAN_ENDINGS)
        and " " not in first
    ):
        # It would be answered, wrongly, about a plan that wsrp has made itself.
        raise InputError(say("cli-plan-is-no-question", file=first))


def _answer(session: Session, lines: Iterable[str], as_json: bool, echo: bool) -> int:
    code = 0
    for line in lines:
        # A script that reads JSON counts on one answer for each line, even a blank one.
        if not (as_json or line.strip()):
            continue
        warned = session.warning
        with partial_replies() as on_progress, cancelled_by_ctrl_c() as cancel:
            reply = session.ask(line, on_progress, cancel)
        if session.warning and session.warning != warned:
            console.warn([session.warning])
        if as_json:
            console.show_json(reply.as_json())
        else:
            console.show(f"> {line}\n\n{reply.text}\n" if echo else f"\n{reply.text}\n")
        code = 1 if "error" in reply.facts else code
    return code


def begin(opening: Opening | None, args: Namespace) -> Session:
    if opening is None:
        return _resume(args)
    return Session.start(
        opening.state(args.seconds),
        opening.name,
        args.db,
        seconds=args.seconds or SECONDS_PER_ANSWER,
        method=args.method or "auto",
        sources=opening.sources,
    )


def _resume(args: Namespace) -> Session:
    flags = [flag for flag in reading_flags(args) if flag != "osrm"]
    if flags or (args.instance, args.plan, args.example) != (None, None, None):
        raise InputError(say("cli-resume-alone", flag=f"--{next(iter(flags), 'lunch')}"))
    session = Session.resume(args.db, args.resume, seconds=args.seconds, method=args.method)
    if args.osrm is not None:
        from wsrp_engine.formats.servers.real_roads import reconnect

        if session.conversation.state.day.known_legs is None:
            raise InputError(say("cli-resume-alone", flag="--osrm"))
        reconnect(session.conversation.state.day, args.osrm)
    if args.lang and args.language != session.language:
        console.warn([say("cli-resume-language", language=session.language)])
    use_language(session.language)
    return session
