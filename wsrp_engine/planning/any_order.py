"""Moves after which the route is put in its best order, found by an exact search.

They are the slowest, and they catch what a question about one task "in any order" would find.
"""

from collections.abc import Iterable, Iterator

from wsrp_engine.budget import Budget
from wsrp_engine.planning.line import Line
from wsrp_engine.planning.team import Step, Team

# The search's time doubles with each stop.
_MOST_STOPS = 13


def best_orders(team: Team, budget: Budget) -> Iterator[Step]:
    for line in team.lines.values():
        best = _in_best_order(line, (), budget)
        if best and team.gains_from(best):
            yield Step("reorder", (best,))


def additions_in_any_order(team: Team, budget: Budget) -> Iterator[Step]:
    for task in team.undone.tolist():
        for line in team.lines.values():
            longer = _joined(line, task, budget)
            if longer and team.gains_from(longer):
                yield Step("add", (longer,))


def transfers_in_any_order(team: Team, budget: Budget) -> Iterator[Step]:
    undone, duration = team.undone.tolist(), team.network.duration
    for line in team.lines.values():
        for task in line.movable:
            rest = line.without(task)
            for other in undone:
                if duration[other] < duration[task]:
                    break
                to_beat = line.travel if duration[other] == duration[task] else None
                replaced = _joined(rest, other, budget, to_beat)
                if replaced and team.gains_from(replaced):
                    yield Step("replace", (replaced,))
            rest = _in_best_order(rest, (), budget) or rest
            for taker in team.lines.values():
                if taker is not line:
                    longer = _joined(taker, task, budget, taker.travel + line.travel - rest.travel)
                    if longer and team.gains_from(rest, longer):
                        yield Step("relocate", (rest, longer))


def _joined(line: Line, task: int, budget: Budget, to_beat: int | None = None) -> Line | None:
    """The line with this task too. None may also mean that it cannot beat this much travel."""
    budget.require_time()
    if not line.worker.qualified[task] or len(line.stops) >= _MOST_STOPS:
        return None
    router, worker, extra = line.network.router, line.worker, line.network.tasks[task]
    tasks = _ids(line, line.tasks)
    if not router.may_fit(worker.name, tasks, extra.id):
        return None
    if to_beat is not None:
        least = router.scale(worker.name, tasks).with_task(extra).travel
        if least - worker.workday.past_travel >= to_beat:
            return None
    return _in_best_order(line, (task,), budget)


def _in_best_order(line: Line, extra: tuple[int, ...], budget: Budget) -> Line | None:
    if len(line.stops) > _MOST_STOPS:
        return None
    tour = line.network.router.best(line.worker.name, _ids(line, line.tasks + extra), budget)
    budget.require_time()
    return Line.of_route(line.network, line.worker, tour.route) if tour.route else None


def _ids(line: Line, tasks: Iterable[int]) -> list[str]:
    begun = [visit.task for visit in line.worker.workday.begun]
    return begun + [line.network.tasks[task].id for task in tasks]
