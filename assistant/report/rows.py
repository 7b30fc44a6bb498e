"""One undone task, reduced from its full answer to a cause and a remedy."""

from typing import Any, Literal

from assistant.conversation.conversation import Conversation
from assistant.language.requests import Wish
from assistant.phrasing import acts
from assistant.reply import Reply
from assistant.state import Offer
from wsrp_engine.errors import WsrpError
from wsrp_engine.explain.answer import Handover
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import Change
from wsrp_engine.model.plan import Route
from wsrp_engine.model.record import Record

Cause = Literal["nothing", "time", "skill", "unknown"]
Remedy = Literal["as-is", "hand-over", "change", "training", "none"]
# From what costs a dispatcher least. A skill is a change of no minutes, but is not had in a day.
REMEDIES: tuple[Remedy, ...] = ("as-is", "hand-over", "change", "training", "none")


class Row(Record):
    task: str
    verdict: str = "unknown"
    proven: bool = False
    cause: Cause = "unknown"
    why: str
    remedy: Remedy = "none"
    how: str = ""
    employee: str | None = None
    handovers: tuple[Handover, ...] = ()
    changes: tuple[Change, ...] = ()
    # The minutes that the changes add up to, and the remedy's work and travel minus the plan's.
    minutes: int = 0
    work: int | None = None
    travel: int | None = None
    routes: tuple[Route, ...] = ()
    # The full answer's reason, as `ask --json` gives it.
    reason: dict[str, Any] | None = None

    @property
    def cost(self) -> tuple[int, ...]:
        size = (len(self.handovers), self.minutes, len(self.changes))
        return (REMEDIES.index(self.remedy), *size, self.travel or 0, -(self.work or 0))


def explain_task(conversation: Conversation, task: str) -> Row:
    try:
        reply = conversation.answer(Wish(Reading(wish="assign", task=task, widen=True)))
    except WsrpError as error:
        return Row(task=task, why=acts.error("not-applicable", str(error)).text)
    except Exception as error:  # noqa: BLE001 - one failed answer must not lose all the others
        return Row(task=task, why=acts.failure(error).text)
    facts = reply.facts
    verdict = next(paragraph for paragraph in reply.paragraphs if paragraph.role == "verdict")
    row = {"task": task, "verdict": facts["verdict"], "proven": facts["proven"]}
    if "routes" in facts:
        row |= {"cause": "nothing", "why": verdict.lead, "remedy": "as-is", "how": verdict.body}
        return Row.model_validate(row | _effect(facts))
    reason = facts.get("reason")
    row |= {"cause": reason["kind"] if reason else "unknown", "reason": reason}
    # Of a lack of time, the lead says only what the report is about: that the task does not fit.
    row["why"] = verdict.body if row["cause"] == "time" and verdict.body else verdict.text
    return Row.model_validate(row | _simplest_remedy(reply))


def _simplest_remedy(reply: Reply) -> dict[str, Any]:
    remedies = [
        _remedy(reply.offers[paragraph.offer - 1], paragraph.body, reply.facts)
        for paragraph in reply.paragraphs
        if paragraph.offer
    ]
    if not remedies:
        notes = (paragraph.text for paragraph in reply.paragraphs if paragraph.role == "note")
        return {"how": " ".join(notes)}
    # Cutting more from other visits than the task brings is a last resort.
    return next((remedy for remedy in remedies if remedy["work"] > 0), remedies[0])


def _remedy(offer: Offer, how: str, facts: dict[str, Any]) -> dict[str, Any]:
    if offer.name == "team":
        team = facts["team"]
        return {"remedy": "hand-over", "how": how, "handovers": team["handovers"], **_effect(team)}
    return {
        "remedy": "training" if any(c.what == "level" for c in offer.changes) else "change",
        "how": how,
        "changes": offer.changes,
        "minutes": sum(change.minutes for change in offer.changes),
        **_effect(facts["options"][offer.name]),
    }


def _effect(outcome: dict[str, Any]) -> dict[str, Any]:
    return {key: outcome[key] for key in ("employee", "work", "travel", "routes")}
