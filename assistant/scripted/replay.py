"""Asking a saved session again, from the history alone."""

from collections.abc import Iterator
from typing import NamedTuple, NoReturn

from assistant.history.log import Log
from assistant.history.turn import Exchange
from assistant.reply import Reply
from assistant.scripted.figures import Difference, differences, figures, is_proven, settled_figures
from wsrp_engine.budget import OutOfTime
from wsrp_engine.catalogue import say, speaking
from wsrp_engine.errors import MissingLeg
from wsrp_engine.model.day import Day


class Replayed(NamedTuple):
    question: str
    differences: tuple[Difference, ...]
    # Whether the saved answer and the new one were both proven, in the figures that differ.
    proven: bool
    # A `save` line is not carried out, and so is not compared.
    skipped: bool = False


class _BeyondTheRecord(MissingLeg, OutOfTime):
    """A search that the clock once ended may now get further, to a leg that it never fetched.

    It ends there, unproven as it was then. Anywhere else, this is the error of a missing leg.
    """


def keep_to_stored_legs(day: Day) -> None:
    def source(*_: object) -> NoReturn:
        raise _BeyondTheRecord(say("legs-missing"))

    if legs := day.known_legs:
        legs.source = source


def replay(log: Log) -> Iterator[Replayed]:
    """Writes nothing. Each line is asked in the state it was, so one difference causes no other."""
    keep_to_stored_legs(log.opening.day)
    conversation = log.conversation_after(0)
    for asked, saved in enumerate(log.exchanges, 1):
        conversation.seconds, conversation.method = saved.seconds, saved.method
        conversation.edition = saved.memo.edition
        with speaking(log.language):
            reply = conversation.ask(saved.question)
        if reply.kind == "save" and saved.memo.kind in ("save", "error"):
            yield Replayed(saved.question, (), proven=True, skipped=True)
            continue
        yield _compared(saved, reply)
        if reply.memo != saved.memo or log.delta_to(conversation.state) != saved.after:
            conversation = log.conversation_after(asked)


def _compared(saved: Exchange, reply: Reply) -> Replayed:
    data = reply.as_json()
    found = tuple(differences(figures(saved.data), figures(data)))
    # `proven` does not cover the search for hand-overs, which says how far it looked instead.
    team_was_cut_short = saved.data.get("looked") != data.get("looked") and all(
        difference.figure.startswith("team") for difference in found
    )
    proven = is_proven(saved.data) and is_proven(data) and not (found and team_was_cut_short)
    settled = set(settled_figures(saved.data)) & set(settled_figures(data))
    is_sure_to_differ = any(difference.part in settled for difference in found)
    return Replayed(saved.question, found, proven or is_sure_to_differ)
