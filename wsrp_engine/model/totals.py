"""What routes add up to, and which of two plans is better."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from wsrp_engine.model.clock import minutes, seconds
from wsrp_engine.model.day import Day, Employee, Task
from wsrp_engine.model.itinerary import Gap, gaps_of
from wsrp_engine.model.plan import Plan, Route
from wsrp_engine.model.roads import COST_PARTS

# One point of priority is worth more than any amount of work, or any number of tasks.
PRIORITY_WORTH = 1 << 40


class Totals(NamedTuple):
    """Exact: times are in seconds. More `worth` is better, and then less `cost`."""

    priority: int = 0
    tasks: int = 0
    work: int = 0
    travel: int = 0
    worth: int = 0
    # In `COST_PARTS` where the objective is "tasks", and otherwise the travel again.
    cost: int = 0

    @property
    def score(self) -> tuple[int, int]:
        return self.worth, -self.cost

    def minus(self, other: "Totals") -> "Totals":
        return Totals(*(mine - theirs for mine, theirs in zip(self, other, strict=True)))

    def figures(self, day: Day) -> dict[str, Any]:
        """In the user's units: work and travel, and whatever else this day is judged by."""
        figures: dict[str, Any] = {"work": minutes(self.work), "travel": minutes(self.travel)}
        if day.has_priorities or day.objective == "tasks":
            figures |= {"priority": self.priority, "tasks": self.tasks}
        if day.objective == "tasks":
            whole, parts = divmod(self.cost, COST_PARTS)
            figures["cost"] = round(self.cost / COST_PARTS, 6) if parts else whole
        return figures


def summed(parts: Iterable[Totals]) -> Totals:
    return Totals(*map(sum, zip(*parts, strict=True)))


def worth_of(day: Day, employee: Employee, task: Task) -> int:
    size = 1 if day.objective == "tasks" else seconds(employee.duration_of(task))
    return task.priority * PRIORITY_WORTH + size


def fixed_cost(employee: Employee) -> int:
    """Of having any task at all."""
    return round(employee.costs.fixed * COST_PARTS) if employee.costs else 0


def task_rate(employee: Employee) -> int:
    """The cost of each second spent on visits."""
    return round(employee.costs.per_task_hour * COST_PARTS / 3600) if employee.costs else 0


def gap_cost(day: Day, employee: Employee, gap: Gap) -> int:
    """Of the trip, and of the visit that it leads to."""
    if day.objective == "work":
        return seconds(gap.travel)
    stop = gap.destination
    trip = 0 if gap.is_still else day.roads(employee).cost(gap.origin.place, stop.place)
    return trip + (task_rate(employee) * seconds(stop.end - stop.start) if stop.task else 0)


def totals_of(day: Day, route: Route, gaps: Sequence[Gap] | None = None) -> Totals:
    employee, gaps = day.employee_by_name[route.employee], gaps or gaps_of(day, route)
    tasks = [day.task_by_id[task] for task in route.tasks]
    cost = sum(gap_cost(day, employee, gap) for gap in gaps)
    done = work_done(day, employee, tasks)
    # Where work is what ranks plans, a setup that could have been skipped must not add to it.
    setups = sum(seconds(gap.destination.setup) for gap in gaps) if day.objective == "tasks" else 0
    return done._replace(
        work=done.work + setups,
        travel=sum(seconds(gap.travel) for gap in gaps),
        cost=cost + (fixed_cost(employee) if tasks else 0),
    )


def work_of(day: Day, route: Route) -> float:
    return minutes(totals_of(day, route).work)


def travel_of(day: Day, route: Route) -> float:
    return minutes(totals_of(day, route).travel)


def plan_totals(day: Day, plan: Plan) -> Totals:
    """A task that a faulty plan has twice is counted once."""
    parts = []
    for employee in day.employees:
        route = plan.route_of(employee.name)
        again = [day.task_by_id[t] for t in route.tasks if plan.owner_of[t] != employee.name]
        parts.append(totals_of(day, route).minus(work_done(day, employee, again)))
    return summed(parts)


def work_done(day: Day, employee: Employee, tasks: Sequence[Task]) -> Totals:
    return Totals(
        priority=sum(task.priority for task in tasks),
        tasks=len(tasks),
        work=sum(seconds(employee.duration_of(task)) for task in tasks),
        worth=sum(worth_of(day, employee, task) for task in tasks),
    )
