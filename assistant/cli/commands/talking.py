"""`wsrp chat` and `wsrp ask`: one conversation, with the screen or without."""

import sys
from argparse import Namespace
from collections.abc import Iterable

from assistant.cli import console
from assistant.cli.interrupts import cancelled_by_ctrl_c
from assistant.cli.opening import SECONDS_PER_ANSWER, Opening, fault_warnings, open_day
from assistant.history.session import Session
from wsrp_engine.errors import InputError
from wsrp_engine.formats import PLAN_ENDINGS


def chat(args: Namespace) -> int:
    if (args.instance, args.example, args.resume, args.plan) == (None, None, None, None):
        args.example = "tuesday"
    opening = open_day(args) if args.resume is None else None
    if not sys.stdin.isatty():
        raise InputError("The chat needs a terminal. From a script, use wsrp ask.")
    session = _start(opening, args) if opening else _resume(args)

    from assistant.screen.app import run_chat

    run_chat(session, opening.notices if opening else [])
    if session.id is not None and not session.warning:
        console.note("The session is saved. To go on with it: wsrp chat --resume last")
    return 0


def ask(args: Namespace) -> int:
    questions = args.questions
    if (args.example, args.resume) != (None, None) and args.instance is not None:
        # With no day to name, the first word is a question too.
        questions, args.instance = [args.instance, *questions], None
    _refuse_mixed_up_arguments(args, questions)
    opening = open_day(args) if args.resume is None else None
    session = _start(opening, args) if opening else _resume(args)
    console.warn(opening.notices if opening else [])
    console.warn(fault_warnings(session.conversation.state))
    is_typed = not questions and sys.stdin.isatty()
    return _answer(session, questions or console.typed_lines(), args.json, echo=not is_typed)


def _refuse_mixed_up_arguments(args: Namespace, questions: list[str]) -> None:
    if args.instance and args.instance.endswith("?"):
        raise InputError("Name a day before the question, or try --example tuesday.")
    first = next(iter(questions), "")
    if (
        args.instance
        and not args.plan
        and first.lower().endswith(PLAN_ENDINGS)
        and " " not in first
    ):
        # It would be answered, wrongly, about a plan that wsrp has made itself.
        raise InputError(f"{first} is not a question. If it is the plan, write --plan {first}.")


def _answer(session: Session, lines: Iterable[str], as_json: bool, echo: bool) -> int:
    code = 0
    for line in lines:
        # A script that reads JSON counts on one answer for each line, even a blank one.
        if not (as_json or line.strip()):
            continue
        warned = session.warning
        with cancelled_by_ctrl_c() as cancel:
            reply = session.ask(line, cancel=cancel)
        if session.warning and session.warning != warned:
            console.warn([session.warning])
        if as_json:
            console.say_json(reply.as_json())
        else:
            console.say(f"> {line}\n\n{reply.text}\n" if echo else f"\n{reply.text}\n")
        code = 1 if "error" in reply.facts else code
    return code


def _start(opening: Opening, args: Namespace) -> Session:
    return Session.start(
        opening.state(args.seconds),
        opening.name,
        args.db,
        seconds=args.seconds or SECONDS_PER_ANSWER,
        method=args.method or "auto",
        sources=opening.sources,
    )


def _resume(args: Namespace) -> Session:
    if (args.instance, args.plan, args.example, args.lunch) != (None, None, None, None):
        raise InputError("--resume brings its own day and plan: name no other, and no --lunch.")
    return Session.resume(args.db, args.resume, seconds=args.seconds, method=args.method)
