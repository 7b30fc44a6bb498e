"""Two colleagues exchanging one task each."""

from typing import Any

from wsrp_engine.budget import Budget
from wsrp_engine.catalogue import named, say
from wsrp_engine.errors import NotApplicable
from wsrp_engine.explain.answer import Answer, Option, Options, Reason, Verdict, facts
from wsrp_engine.explain.inquiry import Inquiry, Method
from wsrp_engine.explain.premises import require_movable, require_owner
from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.way import Way, outcome_of
from wsrp_engine.explain.ways import Ways
from wsrp_engine.model.edits import edit_day
from wsrp_engine.model.record import Record
from wsrp_engine.route.workday import Placing
from wsrp_engine.search.router import Router


class Exchange(Record):
    verdict: Verdict
    proven: bool
    # With no changes, where both routes work as the data are.
    outcome: Option | None = None
    # One for each of the two who is blocked.
    reasons: tuple[Reason, ...] = ()
    # Each joins the best option of that kind for either route.
    options: Options | None = None

    def as_json(self) -> dict[str, Any]:
        data: dict[str, Any] = {"verdict": self.verdict, "proven": self.proven}
        if self.outcome:
            return data | {k: v for k, v in facts(self.outcome).items() if k != "changes"}
        reasons = [facts(reason) for reason in self.reasons]
        return data | {"reasons": reasons, "options": (self.options or Options()).as_json()}


def swap(router: Router, first: str, second: str, budget: Budget, method: Method) -> Exchange:
    """Both routes are free to be reordered."""
    for task in (first, second):
        require_owner(router, task, None)
        require_movable(router, task)
    owner_of = router.plan.owner_of
    if owner_of[first] == owner_of[second]:
        names = {"first": named("task", first), "second": named("task", second)}
        raise NotApplicable(
            say("premise-does-both", who=named("employee", owner_of[first]), **names)
        )
    sides = []
    for gives, takes, share in ((first, second, 0.5), (second, first, 1)):
        wish = Reading(wish="replace", employee=owner_of[gives], task=takes, instead_of=gives)
        way = Way(router, owner_of[gives], Placing(takes), dropped=gives)
        inquiry = Inquiry(router, wish, budget.share(share), method)
        sides.append(inquiry.answer_over(Ways([way]), wish))
    proven = all(side.proven for side in sides)
    if outcome := _joined(router, sides, None):
        return Exchange(verdict=outcome.verdict, proven=proven, outcome=outcome)
    return Exchange(
        verdict="blocked" if any(side.verdict == "blocked" for side in sides) else "unknown",
        proven=proven,
        reasons=tuple(side.reason for side in sides if side.reason),
        options=Options(**{name: _joined(router, sides, name) for name in Options.model_fields}),
    )


def _joined(router: Router, sides: list[Answer], option: str | None) -> Option | None:
    parts = [
        Option(**dict(side.outcome), changes=())
        if side.outcome
        else (dict(side.options or ()).get(option or ""))
        for side in sides
    ]
    found = [part for part in parts if part]
    if len(found) < len(sides):
        return None
    routes = tuple(route for part in found for route in part.routes)
    changes = tuple(change for part in found for change in part.changes)
    day = edit_day(router.day, changes) if changes else None
    return Option(**dict(outcome_of(router, routes, day)), changes=changes)
