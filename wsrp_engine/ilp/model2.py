"""The paper's Model 2 in PuLP: the least changes to the data that make one route possible.

It is indexed by position in the route and not by arc, which needs no big-M to sequence the nodes.
Given a problem whose order is fixed, every choice of position is a constant and it is tiny. This
file places the nodes; the constraints on times and amounts are each rule's own.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain, pairwise
from typing import Any, NamedTuple

import numpy as np
import pulp

from wsrp_engine.budget import Budget
from wsrp_engine.ilp.solver import Solved, minimise, whole
from wsrp_engine.model.clock import DAY_END, seconds
from wsrp_engine.model.edits import What
from wsrp_engine.model.road_tables import Array
from wsrp_engine.rules.all import RULES
from wsrp_engine.rules.problem import ENDLESS, MINUTE, Gauge, RouteProblem, Run, bits_of


class Amount(NamedTuple):
    """One change. `node` is None for the shift."""

    what: What
    minutes: int
    node: int | None
    window: int


class Solution(NamedTuple):
    order: tuple[int, ...]
    # In the order of the route.
    amounts: list[Amount]


class _Change(NamedTuple):
    position: int
    what: What
    minutes: Any
    is_used: Any


class Model2:
    """Holds an expression for each rank: cut, largest, changes, minutes, cost and the ties.

    Where changes tie in every rank, HiGHS picks by the order and the bounds of the variables and
    rows. Stored scenarios name its picks, so for a day of the paper's kind these must not change.
    """

    def __init__(self, problem: RouteProblem) -> None:
        self.problem = problem
        self.model = pulp.LpProblem("model_2", pulp.LpMinimize)
        self._last = _horizon(problem)
        self.big = 9 * self.time(self._last)
        self._is_in_minutes = _is_in_minutes(problem)
        self._variables = 0
        self._changes: list[_Change] = []
        self._asked_changes: list[Any] = []
        self.largest = self.variable(0, 3 * self.time(self._last), whole=True)

        self.choices = self._place_each_node_once()
        self._keep_the_required_order()
        self._arcs = self._link_the_positions()
        self.amounts = self._allow_changes()
        self._state_the_rules()

        self.cut = pulp.lpSum(c.minutes for c in self._changes if c.what == "duration")
        self.changes = pulp.lpSum(change.is_used for change in self._changes)
        self.minutes = pulp.lpSum(change.minutes for change in self._changes)
        self.changes_to_others = self.changes - pulp.lpSum(self._asked_changes)

    def solve(self, objective: Any, budget: Budget) -> Solved:
        """Where a second matters, the usual tolerance would let a big-M row give by more."""
        is_coarse = self._is_in_minutes and self._last <= seconds(DAY_END)
        options = {} if is_coarse else {"mip_feasibility_tolerance": 1e-9}
        return minimise(self.model, objective, budget, **options)

    def cost(self) -> tuple[Any, int]:
        """An expression, and the unit that it is in: the solver does better on small numbers."""
        costs = self.problem.legs.cost
        unit = max(1, int(np.gcd.reduce(costs, axis=None)))
        return pulp.lpSum(self._summed(costs // unit, gap) for gap in range(len(self._arcs))), unit

    def leaves_present_order(self) -> Any:
        """A binary that is 1 unless today's tasks keep their order."""
        leaves = self.variable(0, 1, whole=True)
        for first, second in pairwise(self.problem.present):
            size = len(self.choices)
            self.require(self._position(first) + 1 <= self._position(second) + size * leaves)
        return leaves

    def solution(self) -> Solution:
        taken = [next(c for c, x in choices.items() if whole(x)) for choices in self.choices]
        at = dict(enumerate(taken))
        made = [change for change in self._changes if whole(change.minutes)]
        made.sort(key=lambda change: len(at) if change.what == "shift_end" else change.position)
        amounts = [Amount(c.what, whole(c.minutes), *at.get(c.position, (None, 0))) for c in made]
        return Solution(tuple(node for node, _ in taken), amounts)

    def require(self, constraint: Any) -> None:
        # A constraint on constants alone has already been evaluated to a plain truth value.
        if constraint is not True:
            self.model += self.largest <= -1 if constraint is False else constraint

    def variable(self, low: float, high: float, whole: bool = False) -> Any:
        self._variables += 1
        kind = "Integer" if whole else "Continuous"
        return self.model.add_variable(f"v{self._variables:06d}", low, high, kind)

    def _one_of(self, options: Iterable[Any]) -> dict[Any, Any]:
        options = list(options)
        if len(options) == 1:
            return {options[0]: 1}
        chosen = {option: self.variable(0, 1, whole=True) for option in options}
        self.require(sum(chosen.values()) == 1)
        return chosen

    def time(self, seconds: int) -> float:
        """In minutes. What is as good as endless is cut down, which keeps the big-M small."""
        return max(-3 * self._last, min(seconds, self._last)) / MINUTE

    def pick(self, position: int, times: Mapping[tuple[int, int], int]) -> Any:
        """The time of whichever choice is made at this position."""
        return _total([(self.time(times[c]), x) for c, x in self.choices[position].items()])

    def along(self, times: Array, gap: int) -> Any:
        # A leg that is longer than the horizon must stay so.
        legs = ((max(-3 * self._last, times.item(arc)), y) for arc, y in self._arcs[gap].items())
        return _total([(min(leg, 3 * self._last) / MINUTE, y) for leg, y in legs])

    def may_be_excused(self, gap: int) -> bool:
        return any(self.problem.legs.straight.item(arc) < 0 for arc in self._arcs[gap])

    def reading(self, gauge: Gauge, gap: int) -> Any:
        if gauge.by_leg is not None:
            return gauge.base + pulp.lpSum(self._summed(gauge.by_leg, g) for g in range(gap + 1))
        made = [
            (gauge.behind[node] - gauge.ahead[node], x)
            for choices in self.choices[:gap]
            for (node, _), x in choices.items()
        ]
        return gauge.base + sum(gauge.ahead) + _total(made)

    def _summed(self, matrix: Array, gap: int) -> Any:
        return _total([(matrix.item(arc), y) for arc, y in self._arcs[gap].items()])

    def _state_the_rules(self) -> None:
        self.starts: list[Any] = []
        self.ends: list[Any] = []
        self.leaves: list[Any] = []
        self.arrives: list[Any] = []
        self.runs: list[list[tuple[Run, Any]]] = []
        for position in range(len(self.choices)):
            self.starts.append(self.variable(self.time(-ENDLESS), self.time(ENDLESS)))
            for rule in RULES:
                rule.visit_rows(self, position)
        for rule in RULES:
            rule.route_rows(self)
        for gap in range(len(self._arcs)):
            for rule in RULES:
                rule.gap_rows(self, gap)

    def _allow_changes(self) -> dict[tuple[What, int], Any]:
        """Whatever the problem says may give: each window's ends, each duration, and the shift."""
        problem, amounts = self.problem, dict[tuple[What, int], Any]()
        for position, choices in enumerate(self.choices):
            spans = {c: problem.nodes[c[0]].windows[c[1]] for c in choices}
            limits: dict[What, dict[tuple[int, int], int]] = {
                "opens": {choice: span.earlier for choice, span in spans.items()},
                "closes": {choice: span.later for choice, span in spans.items()},
                "duration": {choice: problem.nodes[choice[0]].cut for choice in choices},
            }
            for what, most in limits.items():
                amounts[what, position] = minutes = self._change(what, position, max(most.values()))
                # In whole minutes, the shift stops each of one task's windows before its own limit.
                is_implied = self._is_in_minutes and len({node for node, _ in choices}) == 1
                if len(set(most.values())) > 1 and not is_implied:
                    self.require(minutes <= self.pick(position, most))
                if any(most.values()):
                    self._count_if_asked(position, self._changes[-1].is_used)
        amounts["shift_start", -1] = self._change("shift_start", -1, problem.start_earlier)
        amounts["shift_end", -1] = self._change("shift_end", -1, problem.end_later)
        return amounts

    def _change(self, what: What, position: int, most: int) -> Any:
        if not (highest := most // MINUTE):
            return 0
        minutes, is_used = self.variable(0, highest, whole=True), self.variable(0, 1, whole=True)
        self.require(minutes <= highest * is_used)
        self.require(minutes <= self.largest)
        self._changes.append(_Change(position, what, minutes, is_used))
        return minutes

    def _count_if_asked(self, position: int, is_used: Any) -> None:
        if any(node == self.problem.asked for node, _ in self.choices[position]):
            on_asked = self.variable(0, 1)
            self.require(on_asked <= is_used)
            self.require(on_asked <= self._at(position, self.problem.asked))
            self._asked_changes.append(on_asked)

    def _at(self, position: int, node: int | None) -> Any:
        return sum(x for (other, _), x in self.choices[position].items() if other == node)

    def _placed_before(self, position: int, node: int) -> Any:
        return sum(self._at(earlier, node) for earlier in range(position))

    def _position(self, node: int) -> Any:
        return sum(position * self._at(position, node) for position in range(len(self.choices)))

    def _place_each_node_once(self) -> list[dict[tuple[int, int], Any]]:
        nodes, ahead = self.problem.nodes, self.problem.ahead_of
        behind = [sum(bits >> i & 1 for bits in ahead) for i in range(len(nodes))]
        self.choices = [
            self._one_of(
                (i, window)
                for i, node in enumerate(nodes)
                if ahead[i].bit_count() <= position < len(nodes) - behind[i]
                for window in range(len(node.windows))
            )
            for position in range(len(nodes))
        ]
        for i in () if self.problem.has_one_order else range(len(nodes)):
            self.require(self._placed_before(len(nodes), i) == 1)
        return self.choices

    def _keep_the_required_order(self) -> None:
        problem, size = self.problem, len(self.choices)
        for second, node in enumerate(() if self.problem.has_one_order else problem.nodes):
            for first in bits_of(node.follows):
                self.require(self._position(first) + 1 <= self._position(second))
        for first, second in problem.glued:
            others = [i for i in range(size) if problem.task_bits >> i & 1 and i != second]
            for position in range(size):
                is_due = self._placed_before(position, first) - self._placed_before(
                    position, second
                )
                self.require(is_due + sum(self._at(position, i) for i in others) <= 1)
        if problem.must_differ:
            for (first, second), swapped in self._one_of(pairwise(problem.present)).items():
                slack = size * (1 - swapped)
                self.require(self._position(second) + 1 <= self._position(first) + slack)

    def _link_the_positions(self) -> list[dict[tuple[int, int], Any]]:
        """For each gap, a flow from the node before it to the node after it."""
        depot = {self.problem.depot: 1}
        stops = [
            {node: self._at(position, node) for node, _ in choices}
            for position, choices in enumerate(self.choices)
        ]
        gaps = []
        for origins, destinations in pairwise([depot, *stops, depot]):
            if len(origins) == 1 or len(destinations) == 1:
                shares = destinations if len(origins) == 1 else origins
                side = int(len(origins) == 1)
                pairs = ((i, j) for i in origins for j in destinations)
                gaps.append({pair: shares[pair[side]] for pair in pairs})
                continue
            arcs = {(i, j): self.variable(0, 1) for i in origins for j in destinations if i != j}
            for side, ends in enumerate((origins, destinations)):
                for node, there in ends.items():
                    flow = pulp.lpSum(y for arc, y in arcs.items() if arc[side] == node)
                    self.require(flow == there)
            gaps.append(arcs)
        return gaps


def _total(terms: Sequence[tuple[float, Any]]) -> Any:
    """A plain number where nothing is left to choose, which spares PuLP most of its work."""
    constant = sum(weight * x for weight, x in terms if isinstance(x, int))
    chosen = [weight * x for weight, x in terms if weight and not isinstance(x, int)]
    return constant + pulp.lpSum(chosen) if chosen else constant


def _horizon(problem: RouteProblem) -> int:
    """Whole days, within which lies some best timing: one that starts each thing when it can."""
    nodes, legs, day = problem.nodes, problem.legs, seconds(DAY_END)
    opens = [max(span.opens, node.not_before) for node in nodes for span in node.windows]
    opens += [first for pause in problem.pauses for first, _ in pause.starts]
    busy = sum(abs(node.duration) for node in nodes) + sum(p.duration for p in problem.pauses)
    busy += int((legs.travel + legs.setup).max(axis=0).sum())
    fixed = [node.windows[0].closes for node in nodes if node.task is None]
    # Only the gap that `closest` measures lets a visit start after the route has ended.
    gaps = sum(max(0, node.cut - node.duration) for node in nodes)
    ends = max([problem.end + problem.end_later, *fixed, *opens]) + gaps
    return max(1, -(-min(max([problem.start, *opens]) + busy, ends) // day)) * day


def _is_in_minutes(problem: RouteProblem) -> bool:
    times = [
        problem.start,
        problem.end,
        *(t for runs in problem.runs for r in runs for t in r[1:4]),
    ]
    for node in problem.nodes:
        times += [node.duration, node.not_before, node.not_after, *chain(*node.windows)]
    legs = problem.legs
    return (
        not any(t % MINUTE for t in times)
        and not (legs.travel % MINUTE + legs.setup % MINUTE).any()
    )
