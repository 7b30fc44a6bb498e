"""One undone task, reduced from its full answer to a cause and a remedy."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from assistant.catalogue import say
from assistant.conversation.conversation import Conversation
from assistant.language.requests import Wish
from assistant.phrasing.words import heading, sentences
from assistant.reply import Reply
from assistant.report.rows import Remedy, Row
from assistant.state import State
from wsrp_engine.catalogue import speaking_of
from wsrp_engine.errors import WsrpError
from wsrp_engine.explain.inquiry import Method
from wsrp_engine.explain.reading import Reading
from wsrp_engine.formats.names import printable
from wsrp_engine.model.clock import exact
from wsrp_engine.model.edits import LIMITS, Change

_EFFECTS = ("employee", "work", "travel", "priority", "tasks", "cost", "routes", "handovers")
_NO_CHANGE = {"team": "hand-over", "harmless": "as-is", "giving-up": "giving-up"}


class Setting(NamedTuple):
    state: State
    seconds: float
    method: Method
    language: str


class Explainer:
    def __init__(self, setting: Setting) -> None:
        self._day, self._language = setting.state.day, setting.language
        with speaking_of(self._day, self._language):
            self._conversation = Conversation(
                setting.state, seconds=setting.seconds, method=setting.method
            )

    def explain(self, task: str) -> Row:
        with speaking_of(self._day, self._language):
            try:
                wish = Wish(Reading(wish="assign", task=task, widen=True))
                return Row.about(self._day, task, **_findings(self._conversation.answer(wish)))
            except WsrpError as error:
                why = str(error)
            except Exception as error:  # noqa: BLE001 - one failed answer must not lose the others
                why = say("report-fault", error=repr(error))
            return Row.about(self._day, task, why=printable(why))


def _findings(reply: Reply) -> dict[str, Any]:
    facts = reply.facts
    verdict = next(paragraph for paragraph in reply.paragraphs if paragraph.role == "verdict")
    found = {"verdict": facts["verdict"], "proven": facts["proven"]}
    if "routes" in facts:
        found |= {"cause": "nothing", "why": verdict.lead, "remedy": "as-is", "how": verdict.body}
        return found | _effect(facts)
    if reason := facts.get("reason"):
        rules = reason.get("rules") or [reason["kind"]]
        found |= {"cause": reason["kind"], "rules": rules, "reason": reason}
    # Of a lack of time, the lead says only what the report is about: that the task does not fit.
    found["why"] = verdict.body if found.get("cause") == "time" and verdict.body else verdict.text
    return found | _simplest_remedy(reply)


def _simplest_remedy(reply: Reply) -> dict[str, Any]:
    """The answer's first offer, which a bare `apply` would take."""
    if not reply.offers:
        notes = (paragraph.text for paragraph in reply.paragraphs if paragraph.role == "note")
        return {"how": " ".join(notes)}
    offer, facts, (told, *_) = reply.offers[0], reply.facts, reply.about_offer(1)
    how = sentences(heading(say("offer-last-resort")) * offer.is_last_resort, told.body)
    outcome = facts["options"].get(offer.name) or facts[offer.name.replace("-", "_")]
    return {
        "remedy": _NO_CHANGE.get(offer.name) or _kind_of(offer.changes),
        "how": how,
        "last_resort": offer.is_last_resort,
        "changes": offer.changes,
        "minutes": exact(sum(change.minutes for change in offer.changes)),
        **_effect(outcome),
    }


def _kind_of(changes: Sequence[Change]) -> Remedy:
    changed = {change.what for change in changes}
    return "training" if "level" in changed else "limit" if changed & set(LIMITS) else "change"


def _effect(outcome: dict[str, Any]) -> dict[str, Any]:
    return {key: outcome[key] for key in _EFFECTS if key in outcome}
