"""A saved session as Markdown to read, or as a scenario to run."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import tomli_w

from assistant.catalogue import say
from assistant.history.store import History
from assistant.history.turn import Exchange
from assistant.language.memory import Memory
from assistant.language.parser import Parser
from assistant.language.requests import Confirm, Save
from assistant.reply import Paragraph
from assistant.scripted.figures import figures, is_proven, settled_figures
from assistant.scripted.scenario import FORMAT
from assistant.state import State
from wsrp_engine.catalogue import DEFAULT_LANGUAGE, speaking
from wsrp_engine.formats import day_json, plan_json
from wsrp_engine.formats.files import write_atomically
from wsrp_engine.formats.names import printable

# What is markup anywhere, what starts a list or a rule, and what GitHub would turn into a link.
_MARKUP = re.compile(r"[\\`*_\[\]<>&#|~$@]|^[-+=]|:(?=//)|(?<=www)\.", re.IGNORECASE)
_LIST_NUMBER = re.compile(r"^(\d+)([.)])")


def as_markdown(history: History, session: int) -> str:
    log = history.load(session)
    with speaking(log.language):
        when = f"{log.exchanges[0].asked_at:%Y-%m-%d %H:%M}"
        started = say("history-started", session=session, when=when)
        empty = say("history-empty-line")
    blocks = [f"# {_plain(log.name)}", started]
    for exchange in log.exchanges:
        blocks.append(f"## {_plain(exchange.question) or empty}")
        blocks += map(_block, exchange.paragraphs)
    return "\n\n".join(blocks) + "\n"


def write_markdown(history: History, session: int, path: Path | str) -> None:
    write_atomically(Path(path), as_markdown(history, session).encode())


def write_scenario(history: History, session: int, path: Path | str) -> None:
    """One file that holds the day and the plan too, and expects the figures that were proven."""
    log = history.load(session)
    state = log.exchanges[0].before.applied_to(log.opening)
    settings = {
        "format": FORMAT,
        "title": log.name,
        "seconds": max(exchange.seconds for exchange in log.exchanges),
        "method": log.exchanges[-1].method,
    }
    if log.language != DEFAULT_LANGUAGE:
        settings["lang"] = log.language
    with speaking(log.language):
        steps = list(_steps(log.exchanges, state))
    promises = state.promises.model_dump(exclude_defaults=True)
    parts = [
        tomli_w.dumps(settings),
        _literal("day", day_json(state.day)),
        _literal("plan", plan_json(state.plan)),
        *([tomli_w.dumps({"promises": promises})] if promises else []),
        *steps,
    ]
    write_atomically(Path(path), "\n".join(parts).encode())


def _steps(exchanges: Sequence[Exchange], state: State) -> Iterator[str]:
    parser, plan = Parser(state.day), state.plan
    offers_are_proven = state_is_proven = True
    for exchange in exchanges:
        kind, proven = exchange.memo.kind, is_proven(exchange.data)
        state_is_proven &= kind != "apply" or offers_are_proven
        offers_are_proven = proven if exchange.memo.offers else offers_are_proven
        expect: dict[str, Any] = figures(exchange.data)
        note = ""
        if isinstance(parser.read(exchange.question, plan, Memory())[0], Save | Confirm):
            # Even one that was refused: a scenario writes no files, so it refuses none.
            expect = {"kind": "save"}
        elif kind != "error" and not (proven and state_is_proven):
            note = f"# {say('history-unproven-step')}\n"
            sure = settled_figures(exchange.data) if state_is_proven else ()
            expect = {"kind": kind} | {key: expect[key] for key in sure if key in expect}
        lines = (f"expect.{_key(key)} = {_inline(value)}\n" for key, value in expect.items())
        older = f"format = {exchange.memo.edition}\n" * (exchange.memo.edition != FORMAT)
        yield f"{note}[[step]]\nask = {_inline(exchange.question)}\n{older}{''.join(lines)}"


def _inline(value: Any) -> str:
    """On one line, where `tomli_w` would spread a short answer over a page of tables."""
    if isinstance(value, list):
        return f"[{', '.join(map(_inline, value))}]"
    if isinstance(value, dict):
        pairs = (f"{_key(key)} = {_inline(entry)}" for key, entry in value.items())
        return f"{{ {', '.join(pairs)} }}"
    return tomli_w.dumps({"": value}).removeprefix('"" = ').rstrip("\n")


def _key(key: str) -> str:
    return tomli_w.dumps({key: 0}).removesuffix(" = 0\n")


def _literal(key: str, json_text: str) -> str:
    # In JSON a quote can only be inside a string, where its escape means the same.
    safe = json_text.replace("''", "\\u0027\\u0027")
    return f"{key} = '''\n{safe}'''\n"


def _block(paragraph: Paragraph) -> str:
    lead = _plain(paragraph.lead)
    text = " ".join(filter(None, (lead and f"**{lead}**", _plain(paragraph.body))))
    return {"item": "- ", "detail": "> "}.get(paragraph.role, "") + text


def _plain(text: str) -> str:
    return _LIST_NUMBER.sub(r"\1\\\2", _MARKUP.sub(r"\\\g<0>", printable(text)))
