"""Commands on the history: list, search, export and delete."""

from argparse import Namespace
from itertools import groupby
from textwrap import indent

from assistant.catalogue import say
from assistant.cli import console
from assistant.cli.targets import target
from assistant.history.store import History, Match, SessionInfo


def history(args: Namespace) -> int:
    store, words = History(args.db), " ".join(args.words)
    if args.sessions:
        return _list_sessions(store.sessions(words)[::-1], args.json)
    matches = store.search(words)
    if args.json:
        console.show_json([m._asdict() | {"asked_at": m.asked_at.isoformat()} for m in matches])
        return 0
    if not matches:
        console.note(say("cli-history-no-match" if words else "cli-history-empty"))
    for _, group in groupby(matches, key=lambda match: match.session):
        _show(list(group))
    return 0


def export(args: Namespace) -> int:
    # Only an export needs the scenario format and the parser.
    from assistant.history.export import as_markdown, write_markdown, write_scenario

    path = args.output and target(args.output, (".md", ".toml"), force=args.force)
    store = History(args.db)
    session = store.resolve(args.session)
    if path:
        write = write_scenario if path.suffix.lower() == ".toml" else write_markdown
        write(store, session, path)
        console.note(say("cli-wrote", file=path))
    else:
        console.show_file(as_markdown(store, session))
    return 0


def delete(args: Namespace) -> int:
    store = History(args.db)
    session = store.resolve(args.session)
    store.delete(session)
    console.note(say("cli-deleted", session=session))
    return 0


def _show(matches: list[Match]) -> None:
    first = matches[0]
    when = f"{first.asked_at:%Y-%m-%d %H:%M}"
    heading = say("cli-session-heading", session=first.session, name=first.name, when=when)
    console.show(f"{heading}\n")
    for match in matches:
        console.show(f"> {match.question}\n{indent(match.text, '  ')}\n")


def _list_sessions(sessions: list[SessionInfo], as_json: bool) -> int:
    if as_json:
        console.show_json([s._asdict() | {"started": s.started.isoformat()} for s in sessions])
        return 0
    if not sessions:
        console.note(say("cli-no-session"))
    for s in sessions:
        about = say("cli-session-line", name=s.name, count=s.turns, question=s.first_question)
        console.show(f"{s.id:>4}  {s.started:%Y-%m-%d %H:%M}  {about}")
    return 0
