"""Everyone's prospects for one task: what it would cost, or what blocks them."""

from typing import Any, Literal

from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Outcome, Reason, facts
from wsrp_engine.explain.picks import as_is
from wsrp_engine.explain.premises import require_movable
from wsrp_engine.explain.reason import nearest_miss
from wsrp_engine.explain.way import Way
from wsrp_engine.explain.ways import donors_of
from wsrp_engine.model.record import Record
from wsrp_engine.routing.router import Router
from wsrp_engine.routing.workday import Placing

# How much time is missing is worked out for the least overfull days only.
_MOST_MEASURED = 12

Status = Literal["planned", "possible", "time", "unknown", "skill", "absent"]
_RANKS: tuple[Status, ...] = ("planned", "possible", "time", "unknown", "skill", "absent")


class Candidate(Record):
    employee: str
    status: Status
    outcome: Outcome | None = None
    reason: Reason | None = None

    def as_json(self) -> dict[str, Any]:
        data: dict[str, Any] = {"employee": self.employee, "status": self.status}
        if self.outcome:
            data |= {"work": self.outcome.work, "travel": self.outcome.travel}
        return data | ({"reason": facts(self.reason)} if self.reason else {})


def candidates(router: Router, task: str, budget: Budget) -> tuple[list[Candidate], bool]:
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
        elif way.lacks:
            reason = Reason(kind="skill", employee=name, task=task, lacks=way.lacks)
            found.append(Candidate(employee=name, status="skill", reason=reason))
        elif stranded:
            reason = Reason(kind="time", task=task, stranded=stranded)
            found.append(Candidate(employee=name, status="time", reason=reason))
        else:
            choice = as_is([way], budget.share(0.3))
            proven &= choice.proven
            if outcome := choice.outcome():
                found.append(Candidate(employee=name, status="possible", outcome=outcome))
            elif choice.proven:
                blocked.append(way)
            else:
                found.append(Candidate(employee=name, status="unknown"))
    for rank, way in enumerate(sorted(blocked, key=lambda way: way.load.excess)):
        reason = Reason(kind="time", employee=way.employee, task=task)
        if rank < _MOST_MEASURED:
            reason, is_nearest = nearest_miss([way], budget.share(0.3))
            proven &= is_nearest
        found.append(Candidate(employee=way.employee, status="time", reason=reason))
    return sorted(found, key=_rank), proven


def _rank(candidate: Candidate) -> tuple[int, float]:
    short_by = candidate.reason.short_by if candidate.reason else None
    cost = candidate.outcome.travel if candidate.outcome else short_by
    return _RANKS.index(candidate.status), float("inf") if cost is None else cost
