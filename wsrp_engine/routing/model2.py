"""The paper's Model 2 in PuLP: the least changes to the data that make one route possible.

It is indexed by position in the route and not by arc, which needs no big-M to sequence the calls.
Given a problem whose order is fixed, every choice of position is a constant and it is tiny.
"""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any, NamedTuple

import pulp

from wsrp_engine.milp import whole
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.routing.problem import ENDLESS, Matrix, RouteProblem

_BIG = 3 * ENDLESS


class Amounts(NamedTuple):
    """What happens to one call: the window that it uses, and the minutes of each change."""

    window: int
    earlier: int
    later: int
    cut: int


class Solution(NamedTuple):
    order: tuple[int, ...]
    amounts: dict[int, Amounts]
    start_earlier: int
    end_later: int


class Model2:
    """Holds an expression for each rank: cut, largest, changes, minutes, travel and the ties."""

    def __init__(self, problem: RouteProblem) -> None:
        self._problem = problem
        self.model = pulp.LpProblem("model_2", pulp.LpMinimize)
        self._variables = 0
        self._amounts: list[Any] = []
        self._used: list[Any] = []
        self._asked_changes: list[Any] = []
        self.largest = self._variable(0, ENDLESS, "Integer")

        self._choices = self._place_each_call_once()
        self._keep_the_required_order()
        self._arcs = self._link_the_positions()
        self._by_position = [self._allow_changes(choices) for choices in self._choices]
        self._start_earlier, _ = self._change(problem.start_earlier)
        self._end_later, _ = self._change(problem.end_later)
        self._sequence_with_lunch(self._start_within_windows())

        self.cut = pulp.lpSum(cut for _, _, cut in self._by_position)
        self.changes = pulp.lpSum(self._used)
        self.minutes = pulp.lpSum(self._amounts)
        self.travel = pulp.lpSum(self._along(problem.travel, gap) for gap in range(len(self._arcs)))
        self.changes_to_others = self.changes - pulp.lpSum(self._asked_changes)

    def require(self, constraint: Any) -> None:
        # A constraint on constants alone has already been evaluated to a plain truth value.
        if constraint is not True:
            self.model += self.largest <= -1 if constraint is False else constraint

    def leaves_present_order(self) -> Any:
        """A binary that is 1 unless today's tasks keep their order."""
        leaves = self._variable(0, 1, "Integer")
        for first, second in pairwise(self._problem.present):
            size = len(self._choices)
            self.require(self._position(first) + 1 <= self._position(second) + size * leaves)
        return leaves

    def solution(self) -> Solution:
        amounts = {}
        for choices, changes in zip(self._choices, self._by_position, strict=True):
            call, window = next(choice for choice, taken in choices.items() if whole(taken))
            amounts[call] = Amounts(window, *map(whole, changes))
        return Solution(tuple(amounts), amounts, whole(self._start_earlier), whole(self._end_later))

    def _variable(self, low: int, high: int, kind: str = "Continuous") -> Any:
        self._variables += 1
        return self.model.add_variable(f"v{self._variables:06d}", low, high, kind)

    def _one_of(self, options: Iterable[Any], kind: str = "Integer") -> dict[Any, Any]:
        options = list(options)
        if len(options) == 1:
            return {options[0]: 1}
        chosen = {option: self._variable(0, 1, kind) for option in options}
        self.require(sum(chosen.values()) == 1)
        return chosen

    def _at(self, position: int, call: int) -> Any:
        return sum(x for (other, _), x in self._choices[position].items() if other == call)

    def _placed_before(self, position: int, call: int) -> Any:
        return sum(self._at(earlier, call) for earlier in range(position))

    def _position(self, call: int) -> Any:
        return sum(position * self._at(position, call) for position in range(len(self._choices)))

    def _place_each_call_once(self) -> list[dict[tuple[int, int], Any]]:
        calls = self._problem.calls
        ahead = [call.follows for call in calls]
        for through in range(len(calls)):
            ahead = [bits | ahead[through] if bits >> through & 1 else bits for bits in ahead]
        behind = [sum(bits >> i & 1 for bits in ahead) for i in range(len(calls))]
        self._choices = [
            self._one_of(
                (i, window)
                for i, call in enumerate(calls)
                if ahead[i].bit_count() <= position < len(calls) - behind[i]
                for window in range(len(call.windows))
            )
            for position in range(len(calls))
        ]
        self._is_fixed = sorted(bits.bit_count() for bits in ahead) == list(range(len(calls)))
        for i in () if self._is_fixed else range(len(calls)):
            self.require(self._placed_before(len(calls), i) == 1)
        return self._choices

    def _keep_the_required_order(self) -> None:
        problem, size = self._problem, len(self._choices)
        for second, call in enumerate(() if self._is_fixed else problem.calls):
            for first in (i for i in range(size) if call.follows >> i & 1):
                self.require(self._position(first) + 1 <= self._position(second))
        for first, second in problem.glued:
            others = [i for i in range(size) if problem.task_bits >> i & 1 and i != second]
            for position in range(size):
                pending = self._placed_before(position, first) - self._placed_before(
                    position, second
                )
                self.require(pending + sum(self._at(position, i) for i in others) <= 1)
        if problem.must_differ:
            for (first, second), swapped in self._one_of(pairwise(problem.present)).items():
                slack = size * (1 - swapped)
                self.require(self._position(second) + 1 <= self._position(first) + slack)

    def _link_the_positions(self) -> list[dict[tuple[int, int], Any]]:
        """For each gap, a flow from the call before it to the call after it."""
        depot = {self._problem.depot: 1}
        stops = [
            {call: self._at(position, call) for call, _ in choices}
            for position, choices in enumerate(self._choices)
        ]
        gaps = []
        for origins, destinations in pairwise([depot, *stops, depot]):
            if len(origins) == 1 or len(destinations) == 1:
                shares = destinations if len(origins) == 1 else origins
                side = int(len(origins) == 1)
                pairs = ((i, j) for i in origins for j in destinations)
                gaps.append({pair: shares[pair[side]] for pair in pairs})
                continue
            arcs = {(i, j): self._variable(0, 1) for i in origins for j in destinations if i != j}
            for side, ends in enumerate((origins, destinations)):
                for call, there in ends.items():
                    flow = pulp.lpSum(y for arc, y in arcs.items() if arc[side] == call)
                    self.require(flow == there)
            gaps.append(arcs)
        return gaps

    def _along(self, matrix: Matrix, gap: int) -> Any:
        return pulp.lpSum(matrix[i][j] * y for (i, j), y in self._arcs[gap].items())

    def _change(self, most: int) -> tuple[Any, Any]:
        """An amount of minutes, and whether it is used."""
        if not most:
            return 0, 0
        amount, used = self._variable(0, most, "Integer"), self._variable(0, 1, "Integer")
        self.require(amount <= most * used)
        self.require(amount <= self.largest)
        self._amounts.append(amount)
        self._used.append(used)
        return amount, used

    def _allow_changes(self, choices: dict[tuple[int, int], Any]) -> tuple[Any, ...]:
        """The call at one position may open earlier, close later and be cut."""
        calls, asked = self._problem.calls, self._problem.asked
        is_asked = [x for (i, _), x in choices.items() if i == asked]
        amounts = []
        for kind in ("earlier", "later", "cut"):
            limits = {choice: getattr(calls[choice[0]], kind) for choice in choices}
            amount, used = self._change(max(limits.values(), default=0))
            amounts.append(amount)
            if len(set(limits.values())) > 1:
                self.require(amount <= pulp.lpSum(limits[c] * x for c, x in choices.items()))
            if is_asked and any(limits.values()):
                on_asked = self._variable(0, 1)
                self.require(on_asked <= used)
                self.require(on_asked <= sum(is_asked))
                self._asked_changes.append(on_asked)
        return tuple(amounts)

    def _start_within_windows(self) -> list[tuple[Any, Any]]:
        """The start and the end of the call at each position."""
        times = []
        for choices, (earlier, later, cut) in zip(self._choices, self._by_position, strict=True):
            taken = [(self._problem.calls[i], window, x) for (i, window), x in choices.items()]
            start = self._variable(-ENDLESS, max([DAY_END, *(c.not_after for c, _, _ in taken)]))
            end = start + pulp.lpSum(call.duration * x for call, _, x in taken) - cut
            self.require(start + earlier >= pulp.lpSum(c.windows[w][0] * x for c, w, x in taken))
            self.require(end - later <= pulp.lpSum(c.windows[w][1] * x for c, w, x in taken))
            if any((c.not_before, c.not_after) != (-ENDLESS, DAY_END) for c, _, _ in taken):
                self.require(start >= pulp.lpSum(call.not_before * x for call, _, x in taken))
                self.require(start <= pulp.lpSum(call.not_after * x for call, _, x in taken))
            times.append((start, end))
        return times

    def _sequence_with_lunch(self, times: list[tuple[Any, Any]]) -> None:
        problem, lunch = self._problem, self._problem.lunch
        leaves = [problem.start - self._start_earlier, *(end for _, end in times)]
        arrives = [*(start for start, _ in times), problem.end + self._end_later]
        eats = self._one_of(range(len(leaves))) if lunch else {}
        for gap, (leave, arrive) in enumerate(zip(leaves, arrives, strict=True)):
            room = pulp.lpSum([arrive - leave])
            if lunch is None:
                self.require(room >= self._along(problem.legs, gap))
                continue
            elsewhere = _BIG * (1 - eats[gap])
            self.require(room >= self._along(problem.legs, gap) + lunch.duration * eats[gap])
            self.require(leave <= lunch.last_start + elsewhere)
            self.require(arrive >= lunch.first_start + lunch.duration - elsewhere)
            if any(problem.legs[i][j] != problem.lunch_legs[i][j] for i, j in self._arcs[gap]):
                with_lunch = self._along(problem.lunch_legs, gap) + lunch.duration
                self.require(room >= with_lunch - elsewhere)
