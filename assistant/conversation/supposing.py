"""Answers about a day that is only supposed: a what-if alone, or a wish asked again under one."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from assistant.conversation.reply import Focus, Reply
from assistant.conversation.state import State
from assistant.phrasing import what_if
from assistant.phrasing.draft import Draft
from assistant.phrasing.wishes import tell_wish
from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Answer, Outcome, facts
from wsrp_engine.explain.inquiry import Inquiry, Method
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import Arrival, Edit
from wsrp_engine.questions.repair import openings, repair
from wsrp_engine.questions.supposing import suppose
from wsrp_engine.routing.router import Router


class Supposition:
    def __init__(self, router: Router, edits: Sequence[Edit], budget: Budget) -> None:
        self._before = router
        self._budget = budget
        self._supposed = supposed = suppose(router, edits)
        self._edits = supposed.edits
        self.router = supposed.router
        self._state = State(self.router.day, self.router.plan, self.router.promises)
        self._new = {edit.task.id for edit in edits if isinstance(edit, Arrival)}
        self._is_upset = bool(supposed.faults or supposed.orphans)
        self._repair = repair(supposed, budget.share(0.35))

    def impact(self, method: Method, why_not_the_wish: str = "") -> Reply:
        """What breaks, how to mend it, and what then fits."""
        mended, draft = self._repair, self._draft()
        found, complete = openings(
            self._before, mended.router, self._edits, self._budget.share(0.5)
        )
        data = self._facts() | {"now_fits": [facts(outcome) for outcome in found]}
        what_if.tell_damage(draft, self._edits, self._supposed)
        needs_repair = self._is_upset or self._new
        if not needs_repair:
            what_if.tell_gain(draft, found, complete)
        what_if.offer_repair(draft, mended, self._whole_repair)
        routes = (*draft.supposed_routes, *mended.outcome.routes)
        repaired = replace(draft, router=mended.router, supposed_routes=routes)
        if mended.left_over:
            wish = Reading(wish="assign", task=mended.left_over[0])
            answer = Inquiry(mended.router, wish, self._budget, method).answer()
            what_if.tell_left_over(repaired, answer)
            data["left_over"] = answer.as_json()
        elif needs_repair:
            what_if.tell_gain_after_repair(repaired, found, complete)
        if why_not_the_wish:
            what_if.note_void_wish(draft, why_not_the_wish)
        names = dict.fromkeys(route.employee for offer in draft.offers for route in offer.routes)
        focus = Focus(tuple(names), min(self._new, default=None), supposed=self._state)
        return draft.reply("what-if", data, focus)

    def wish_reply(self, answer: Answer) -> Reply:
        draft = self._draft()
        what_if.tell_supposition(draft, self._edits)
        what_if.warn_of_damage(draft, self._supposed, [f.employee for f in answer.faults])
        focus = tell_wish(draft, answer)._replace(supposed=self._state)
        placed = {answer.reading.task} if answer.outcome else set()
        if not draft.offers or self._is_upset or self._new - placed:
            echo = draft.paragraphs.pop()
            what_if.offer_repair(draft, self._repair, self._whole_repair)
            draft.paragraphs.append(echo)
        data = answer.as_json() | self._facts()
        return draft.reply("wish", data, focus, partial=bool(answer.pending))

    @cached_property
    def _whole_repair(self) -> Outcome:
        """The repair, measured against the present plan and not the supposed one."""
        before, after, mended = self._before, self._repair.router, self._repair.outcome
        names = self._supposed.touched | {route.employee for route in mended.routes}
        routes = [after.plan.route_of(name) for name in names]
        work, travel = before.gain(routes, after.day)
        return mended.model_copy(update={"work": work, "travel": travel})

    def _draft(self) -> Draft:
        return Draft(self.router, self._supposed.edits, self._supposed.routes)

    def _facts(self) -> dict[str, Any]:
        return {
            "supposed": [facts(edit) for edit in self._edits],
            "breaks": [facts(fault) for fault in self._supposed.faults],
            "orphans": list(self._supposed.orphans),
            "repair": facts(self._whole_repair) | {"undone": list(self._repair.left_over)},
        }
