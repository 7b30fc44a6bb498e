"""Everyone's prospects for one task: what it would cost, or what blocks them."""

from typing import Any, Literal, get_args

from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Outcome, Reason, facts, gains
from wsrp_engine.explain.choice import as_is
from wsrp_engine.explain.premises import require_movable
from wsrp_engine.explain.reason import reason_of
from wsrp_engine.explain.way import Way
from wsrp_engine.explain.ways import donors_of
from wsrp_engine.model.edits import Limit
from wsrp_engine.model.record import Record
from wsrp_engine.route.workday import Placing
from wsrp_engine.search.router import Router

# How much time is missing is worked out for the least overfull days only.
_MOST_MEASURED = 12

Status = Literal["planned", "possible", "time", Limit, "unknown", "skill", "barred", "absent"]


class Candidate(Record):
    employee: str
    status: Status
    outcome: Outcome | None = None
    reason: Reason | None = None

    def as_json(self) -> dict[str, Any]:
        data: dict[str, Any] = {"employee": self.employee, "status": self.status}
        if self.outcome:
            data |= gains(self.outcome)
        return data | ({"reason": facts(self.reason)} if self.reason else {})


def candidates(
    router: Router, task: str, budget: Budget, is_calm: bool = False
) -> tuple[list[Candidate], bool]:
    """Every employee, best first, each in any order of their route; and whether that is proven."""
    require_movable(router, task)
    donors, stranded = donors_of(router, task, budget)
    found: list[Candidate] = []
    blocked: list[Way] = []
    proven = True
    for employee in router.day.employees:
        name = employee.name
        way = Way(router, name, Placing(task), donors=donors)
        if employee.absent or task in way.workday.tasks:
            found.append(
                Candidate(employee=name, status="absent" if employee.absent else "planned")
            )
        elif way.bars:
            reason = Reason(kind=way.bars[0], employee=name, task=task, lacks=way.lacks or None)
            found.append(Candidate(employee=name, status=way.bars[0], reason=reason))
        elif stranded:
            reason = Reason(kind="time", task=task, stranded=stranded)
            found.append(Candidate(employee=name, status="time", reason=reason))
        else:
            choice = as_is([way], budget.share(0.3))
            proven &= choice.proven
            if outcome := choice.outcome(is_calm):
                found.append(Candidate(employee=name, status="possible", outcome=outcome))
            elif choice.proven:
                blocked.append(way)
            else:
                found.append(Candidate(employee=name, status="unknown"))
    for rank, way in enumerate(sorted(blocked, key=lambda way: way.fullness.excess)):
        reason = Reason(kind="time", employee=way.employee, task=task)
        if rank < _MOST_MEASURED or way.workday.limits:
            reason, is_nearest = reason_of([way], budget.share(0.3))
            proven &= is_nearest
        found.append(Candidate(employee=way.employee, status=reason.kind, reason=reason))
    return sorted(found, key=_rank), proven


def _rank(candidate: Candidate) -> tuple[int, float]:
    short_by = candidate.reason.short_by if candidate.reason else None
    cost = -candidate.outcome.score[-1] if candidate.outcome else short_by
    return get_args(Status).index(candidate.status), float("inf") if cost is None else cost
