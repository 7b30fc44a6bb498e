"""Answers about a day that is only supposed: a what-if alone, or a wish asked again under one."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from assistant.phrasing import what_if
from assistant.phrasing.draft import Draft
from assistant.phrasing.gains import difference
from assistant.phrasing.wishes import tell_wish
from assistant.reply import Focus, Reply
from assistant.state import Offer, State
from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Answer, Outcome, facts
from wsrp_engine.explain.inquiry import Inquiry, Method
from wsrp_engine.explain.premises import grounded
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import Arrival, Edit
from wsrp_engine.model.plan import Plan
from wsrp_engine.questions.repair import openings, repair
from wsrp_engine.questions.supposing import suppose
from wsrp_engine.search.router import Router


class Supposition:
    def __init__(
        self, router: Router, edits: Sequence[Edit], budget: Budget, method: Method
    ) -> None:
        self._before = router
        self._budget = budget
        self._method = method
        self._supposed = supposed = suppose(router, edits)
        self._edits = supposed.edits
        self.router = supposed.router
        self._state = State(self.router.day, self.router.plan, self.router.promises)
        self._new = {edit.task.id for edit in edits if isinstance(edit, Arrival)}
        self._repair = repair(supposed, budget.share(0.3))

    def impact(self, why_not_the_wish: str = "") -> Reply:
        """What breaks, how to mend it, and what then fits."""
        draft, data = self._impact
        if why_not_the_wish:
            what_if.note_void_wish(draft, why_not_the_wish)
        return draft.reply("what-if", self._facts() | data, self._focus_of(draft))

    def replies_to(self, wish: Reading) -> Callable[[Answer], Reply]:
        """Where the supposition upsets more than the wish would mend, that comes first."""
        employee = grounded(self.router, wish).employee
        upset = {fault.employee for fault in self._supposed.faults} - {employee}
        leads = upset or self._supposed.orphans or self._new - {wish.task}
        return partial(self._wish_reply, self._impact[0] if leads else None)

    def _wish_reply(self, impact: Draft | None, answer: Answer) -> Reply:
        draft = self._draft()
        if impact:
            draft.paragraphs += impact.paragraphs
            # `apply fewest` must mean the wish's option, as it does in the JSON.
            draft.offers += [o.model_copy(update={"name": _own_name(o)}) for o in impact.offers]
            what_if.turn_to_the_wish(draft)
        else:
            what_if.tell_supposition(draft, self._edits)
        focus = tell_wish(draft, answer)._replace(supposed=self._state)
        if not impact and (self._supposed.faults or not draft.offers):
            echo = draft.paragraphs.pop()
            what_if.offer_repair(draft, self._repair, self._whole_repair)
            draft.paragraphs.append(echo)
        focus = self._focus_of(impact) if impact else focus
        data = answer.as_json() | self._facts()
        return draft.reply("wish", data, focus, partial=bool(answer.pending))

    @cached_property
    def _impact(self) -> tuple[Draft, dict[str, Any]]:
        mended, draft, whole = self._repair, self._draft(), self._whole_repair
        found, complete = openings(
            self._before, mended.router, self._edits, self._budget.share(0.3)
        )
        data: dict[str, Any] = {"now_fits": [facts(outcome) for outcome in found]}
        routes = (*draft.supposed_routes, *mended.outcome.routes)
        repaired = replace(draft, router=mended.router, supposed_routes=routes)
        what_if.tell_damage(draft, self._edits, self._supposed)
        # With no route to mend, doing nothing is the last resort and not the first.
        if whole.routes:
            what_if.offer_repair(draft, mended, whole)
        if mended.left_over:
            wish = Reading(wish="assign", task=mended.left_over[0])
            answer = Inquiry(mended.router, wish, self._budget.share(0.5), self._method).answer()
            what_if.tell_left_over(repaired, answer)
            data["left_over"] = answer.as_json()
        elif whole.routes:
            what_if.tell_gain_after_repair(repaired, found, complete)
        else:
            what_if.tell_gain(draft, found, complete)
        if not whole.routes:
            what_if.offer_repair(draft, mended, whole)
        return draft, data

    def _focus_of(self, impact: Draft) -> Focus:
        names = dict.fromkeys(route.employee for offer in impact.offers for route in offer.routes)
        return Focus(tuple(names), min(self._new, default=None), supposed=self._state)

    @cached_property
    def _whole_repair(self) -> Outcome:
        """The repair, measured against the present plan and not the supposed one."""
        before, after, mended = self._before, self._repair.router, self._repair.outcome
        names = self._supposed.touched | {route.employee for route in mended.routes}
        routes = [after.plan.route_of(name) for name in names]
        old = Plan(routes=tuple(before.plan.route_of(name) for name in names))
        gains = difference(State(before.day, old), State(after.day, Plan(routes=tuple(routes))))
        return mended.model_copy(update=gains)

    def _draft(self) -> Draft:
        return Draft(self.router, self._supposed.edits, self._supposed.routes)

    def _facts(self) -> dict[str, Any]:
        return {
            "supposed": [facts(edit) for edit in self._edits],
            "breaks": [facts(fault) for fault in self._supposed.faults],
            "orphans": list(self._supposed.orphans),
            "repair": facts(self._whole_repair) | {"undone": list(self._repair.left_over)},
        }


def _own_name(offer: Offer) -> str:
    return offer.name if offer.name == "repair" else f"repair-{offer.name}"
