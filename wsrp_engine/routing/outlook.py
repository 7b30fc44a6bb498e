"""Lower bounds on the rest of a route: exact tables for short routes, plain sums for the others."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from wsrp_engine.budget import Budget
from wsrp_engine.routing.problem import Prices, RouteProblem
from wsrp_engine.routing.tables import Table, Tables

# Counting more changes than this costs more in the table than it saves in the search.
_MOST_COUNTED = 5

PerCall = Sequence[Sequence[Sequence[int]]]


class Prospects(NamedTuple):
    """Each is indexed [lunch still due][the call made next], and holds on leaving that call."""

    # Minus the latest time to leave with 0, 1, … further changes; the last entry, with any number.
    latest: PerCall
    # Lines g + slope * time, for slopes 0, 1, …, under the minutes still to be changed or cut.
    lateness: PerCall
    travel: PerCall


class Outlook(Protocol):
    def prospects(self, remaining: int) -> Prospects: ...


class TableOutlook:
    def __init__(self, problem: RouteProblem, prices: Prices, cutoff: int, budget: Budget) -> None:
        self._problem = problem
        self._prices = prices
        self._tables = Tables(problem, budget)
        counted = min(cutoff // prices.change + 1, _MOST_COUNTED) if prices.change else 0
        self._latest = self._tables.latest(counted)

    def least_changes(self) -> int | None:
        """A bound on the whole route's changes, cuts aside; None where no number is enough."""
        problem = self._problem
        latest = (-self._latest.from_depot[-1][-1, :, 0]).tolist()
        counts = [k for k, time in enumerate(latest) if time >= problem.start]
        counts += [
            min(k + 1, len(latest) - 1)
            for k, time in enumerate(latest)
            if time >= problem.start - problem.start_earlier
        ]
        return min(counts, default=None)

    @cached_property
    def _costs(self) -> tuple[Table | None, Table | None]:
        tables, prices = self._tables, self._prices
        tables.rule_out(self._latest)
        lateness = None
        if self._problem.may_cut:
            lateness = tables.lateness(slopes=2)
        elif prices.minute > prices.travel:
            lateness = tables.lateness(slopes=4)
        return lateness, tables.travel() if prices.travel else None

    def prospects(self, remaining: int) -> Prospects:
        size, column = remaining.bit_count(), self._tables.subsets.column[remaining]
        nothing = [[(0,)] * len(self._problem.calls)] * 2
        return Prospects(
            *(
                nothing
                if table is None
                else np.swapaxes(table.after[size][..., column], 1, 2).tolist()
                for table in (self._latest, *self._costs)
            )
        )


class SumOutlook:
    """Adds up the durations that remain and the shortest leg into each call."""

    def __init__(self, problem: RouteProblem) -> None:
        self._problem = problem
        calls = problem.calls
        others = [[i for i in range(len(calls)) if i != j] for j in range(len(calls) + 1)]
        self._travel_in = [
            min((problem.travel[i][j] for i in origins), default=0)
            for j, origins in enumerate(others)
        ]
        self._time_in = [
            max(0, min((problem.legs[i][j] for i in origins), default=0))
            for j, origins in enumerate(others)
        ]
        # The trip from a last appointment is never late, so it may end after the shift.
        self._end = max([problem.end] + [c.windows[0][1] for c in calls if c.task is None])
        # Where a cut may exceed a duration, time can run backwards and deadlines prove nothing.
        forwards = all(call.cut <= call.duration for call in calls)
        self._last_start = [
            min(
                call.not_after,
                max(c for _, c in call.windows) + call.later - call.duration + call.cut,
            )
            - self._time_in[j]
            if forwards
            else self._end + problem.end_later + sum(call.cut for call in calls)
            for j, call in enumerate(calls)
        ]

    def prospects(self, remaining: int) -> Prospects:
        problem, calls = self._problem, self._problem.calls
        members = [j for j in range(len(calls)) if remaining >> j & 1]
        time = self._time_in[-1] + sum(calls[j].duration + self._time_in[j] for j in members)
        cuts = sum(calls[j].cut for j in members)
        travel = self._travel_in[-1] + sum(self._travel_in[j] for j in members)
        urgent = sorted(members, key=self._last_start.__getitem__)[:2]
        pauses = (0, problem.lunch.duration) if problem.lunch else (0,)
        latest, lateness, travels = ([[[0]] * len(calls) for _ in pauses] for _ in range(3))
        for j in members:
            deadlines = [-self._last_start[i] for i in urgent if i != j]
            for due, pause in enumerate(pauses):
                excess = time - calls[j].duration - self._time_in[j] + pause - self._end
                latest[due][j] = [
                    max([excess - cuts + calls[j].cut - problem.end_later, *deadlines])
                ]
                lateness[due][j] = [0, excess]
                travels[due][j] = [travel - self._travel_in[j]]
        return Prospects(latest, lateness, travels)
