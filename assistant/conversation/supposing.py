"""Answers about a day that is only supposed: a what-if alone, or a wish asked again under one."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property, partial
from typing import Any, NamedTuple

from assistant.phrasing import what_if
from assistant.phrasing.draft import Draft
from assistant.phrasing.gains import difference
from assistant.phrasing.readings import echo_limits
from assistant.phrasing.wishes import tell_wish
from assistant.reply import Focus, Reply
from assistant.state import Offer, State
from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Answer, Outcome, Retiming, facts
from wsrp_engine.explain.inquiry import Inquiry, Method
from wsrp_engine.explain.premises import grounded
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import Arrival, Edit
from wsrp_engine.model.plan import Plan
from wsrp_engine.questions.fallbacks import Fallbacks, fallbacks
from wsrp_engine.questions.repair import Repair, openings, repair
from wsrp_engine.questions.supposing import News, suppose
from wsrp_engine.search.router import Router


class Setting(NamedTuple):
    # Of the plan in force.
    router: Router
    news: News
    budget: Budget
    method: Method
    edition: int

    def fallbacks(self, router: Router, answer: Answer) -> Fallbacks:
        if self.edition == 1:
            return Fallbacks()
        return fallbacks(router, answer, self.budget, self.method)


class Supposition:
    """Every figure is measured against the plan in force, without these edits or the news."""

    def __init__(
        self, setting: Setting, edits: Sequence[Edit], limits: Reading, is_news: bool
    ) -> None:
        """Of `limits`, only the limits count."""
        self._setting, self._limits, self._is_news = setting, limits, is_news
        self._before = before = setting.router.with_drift(limits.drift)
        self._supposed = supposed = suppose(before, edits, setting.news)
        self.news = supposed.news
        own = supposed.edits if is_news else supposed.edits[len(setting.news.edits) :]
        self._lead = what_if.supposition(supposed.router.day, own or supposed.edits, is_news)
        promises = supposed.router.promises.within(supposed.router.plan)
        self.router = supposed.router.with_pins(promises.pinned)
        self._state = State(self.router.day, self.router.plan, promises)
        self._new = {edit.task.id for edit in supposed.edits if isinstance(edit, Arrival)}
        self._repair = repair(supposed, setting.budget.share(0.4), thorough=setting.edition > 1)

    def impact(self, why_not_the_wish: str = "") -> Reply:
        """What breaks, how to mend it, and what then fits."""
        draft, data = self._impact
        if why_not_the_wish:
            what_if.note_void_wish(draft, why_not_the_wish)
        draft.say("reading", body=echo_limits(self._before.day, self._limits))
        return draft.reply("what-if", self._facts() | data, self._focus_of(draft))

    def replies_to(self, wish: Reading) -> Callable[[Answer, Fallbacks], Reply]:
        """Where the supposition upsets more than the wish would mend, that comes first."""
        employee = grounded(self.router, wish).employee
        upset = {fault.employee for fault in self._supposed.faults} - {employee}
        is_urgent = self._is_news and (self._supposed.at_risk or self._repair.left_over)
        leads = is_urgent or upset or self._supposed.orphans or self._new - {wish.task}
        return partial(self._wish_reply, self._impact[0] if leads else None)

    def _wish_reply(self, impact: Draft | None, answer: Answer, more: Fallbacks) -> Reply:
        draft = self._draft()
        if impact:
            draft.paragraphs += impact.paragraphs
            # `apply fewest` must mean the wish's option, as it does in the JSON.
            draft.offers += [o.model_copy(update={"name": _own_name(o)}) for o in impact.offers]
            what_if.turn_to_the_wish(draft)
        else:
            what_if.introduce_the_wish(draft, self._lead, self._supposed)
        focus = tell_wish(draft, answer, more)._replace(supposed=self._state)
        if not impact and (self._supposed.faults or not draft.offers):
            echo = draft.paragraphs.pop()
            what_if.offer_repair(draft, self._repair, self._whole_repair)
            draft.paragraphs.append(echo)
        if self._setting.edition > 1:
            draft.put_last_resorts_last()
        focus = self._focus_of(impact) if impact else focus
        data = answer.as_json() | more.as_json() | self._facts()
        return draft.reply("wish", data, focus, partial=bool(answer.pending))

    @cached_property
    def _impact(self) -> tuple[Draft, dict[str, Any]]:
        setting, mended, whole = self._setting, self._repair, self._whole_repair
        draft, budget = self._draft(), setting.budget
        found, complete = openings(
            self._before, mended.router, self._supposed.edits, budget.share(0.3)
        )
        data: dict[str, Any] = {"now_fits": [facts(outcome) for outcome in found]}
        routes = (*draft.supposed_routes, *whole.routes)
        repaired = replace(draft, router=mended.router, supposed_routes=routes, head_start=whole)
        what_if.tell_damage(draft, self._lead, self._supposed)

        def offer_the_rest() -> None:
            """With no route to mend, doing nothing comes after all but the last resorts."""
            if not whole.routes:
                what_if.offer_repair(draft, mended, whole)
            if mended.calmer:
                what_if.offer_repair(draft, mended.calmer, self._whole(mended.calmer), "calmer")

        if whole.routes:
            what_if.offer_repair(draft, mended, whole)
        if mended.still_open and mended.router.staff:
            wish = self._limits.model_copy(update={"task": mended.still_open[0]})
            answer = Inquiry(mended.router, wish, budget.share(0.5), setting.method).answer()
            more = setting.fallbacks(mended.router, answer)
            repaired.follows_a_repair = bool(whole.routes)
            what_if.tell_left_over(repaired, answer, more, offer_the_rest)
            data["left_over"] = answer.as_json() | more.as_json()
        else:
            tell = what_if.tell_gain_after_repair if whole.routes else what_if.tell_gain
            tell(repaired, found, complete)
            offer_the_rest()
        if calmer := mended.calmer:
            data["calmer"] = facts(self._whole(calmer)) | {"undone": list(calmer.left_over)}
        return draft, data

    def _focus_of(self, impact: Draft) -> Focus:
        own = (route for offer in impact.offers for route in offer.routes)
        names = dict.fromkeys(
            r.employee for r in own if r != self._before.plan.route_of(r.employee)
        )
        return Focus(tuple(names), min(self._new, default=None), supposed=self._state)

    @cached_property
    def _whole_repair(self) -> Outcome:
        return self._whole(self._repair)

    def _whole(self, mended: Repair) -> Outcome:
        """With the routes that only the news has retimed, and every visit's new time."""
        after, planned = mended.router, self._before.planned
        late = (self.router.plan.owner_of[visit.task] for visit in self._supposed.at_risk)
        names = dict.fromkeys([*(route.employee for route in mended.outcome.routes), *late])
        routes = tuple(map(after.plan.route_of, names))
        moved = tuple(
            Retiming(task=visit.task, old=planned[visit.task], new=visit.start)
            for route in routes
            for visit in route.visits
            if planned.get(visit.task, visit.start) != visit.start
        )
        return self._gain(after, names).model_copy(update={"routes": routes, "moved": moved})

    def _gain(self, after: Router, rerouted: Iterable[str] = ()) -> Outcome:
        names = {*self._supposed.touched, *rerouted}
        sides = (
            State(router.day, Plan(routes=tuple(map(router.plan.route_of, names))))
            for router in (self._before, after)
        )
        return Outcome(routes=(), **difference(*sides))

    def _draft(self) -> Draft:
        edits, routes = self._supposed.edits, self._supposed.routes
        return Draft(
            self.router, edits, routes, self._before, self._gain(self.router), self._setting.edition
        )

    def _facts(self) -> dict[str, Any]:
        supposed = self._supposed
        at_risk = {"at_risk": [facts(visit) for visit in supposed.at_risk]}
        return {
            "supposed": [facts(edit) for edit in supposed.edits],
            "breaks": [facts(fault) for fault in supposed.faults],
            "orphans": list(supposed.orphans),
            **(at_risk if self._before.promises.now is not None else {}),
            "repair": facts(self._whole_repair) | {"undone": list(self._repair.left_over)},
        }


def _own_name(offer: Offer) -> str:
    return offer.name if offer.name == "repair" else f"repair-{offer.name}"
