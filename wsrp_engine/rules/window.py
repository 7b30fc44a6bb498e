"""A visit lies inside one of its task's windows or, on some days, only starts inside one."""

from collections.abc import Iterator

from wsrp_engine.catalogue import at, between, say
from wsrp_engine.model.clock import exact, seconds
from wsrp_engine.model.day import Employee
from wsrp_engine.model.edits import Change
from wsrp_engine.rules.problem import ALWAYS, ENDLESS, MINUTE, Node, RouteProblem, Span
from wsrp_engine.rules.rule import Adjustment, Allowance, Fault, Finished, Posing, Positions, Rule


class Window(Rule):
    kind = "time"

    def faults(self, finished: Finished) -> Iterator[Fault]:
        bound = finished.day.windows_bound
        for task, stop in finished.visits:
            last = stop.end if bound == "visit" else stop.start
            if not any(opens <= stop.start and last <= closes for opens, closes in task.windows):
                windows = ", ".join(between(*window) for window in task.windows)
                yield finished.fault(
                    "window",
                    task.id,
                    f"fault-window-{bound}",
                    start=at(stop.start),
                    span=between(stop.start, stop.end),
                    windows=windows or say("fault-no-window"),
                )

    def pose(self, posing: Posing) -> None:
        ends_inside = posing.day.windows_bound == "visit"
        for index, task in enumerate(posing.tasks):
            windows = tuple(
                [Span(seconds(opens), seconds(closes)) for opens, closes in task.windows]
            )
            posing.nodes[index] = posing.nodes[index]._replace(
                windows=windows, ends_inside=ends_inside
            )

    def visit_rows(self, model: Positions, position: int) -> None:
        nodes = {choice: model.problem.nodes[choice[0]] for choice in model.choices[position]}
        spans = {choice: node.windows[choice[1]] for choice, node in nodes.items()}
        start = model.starts[position]
        if all(node.ends_inside for node in nodes.values()):
            bounded = model.ends[position]
        else:
            # Only an appointment then ends inside its window, and it has no setup and no cut.
            bounded = start + model.pick(
                position, {c: n.duration * n.ends_inside for c, n in nodes.items()}
            )
        opens = model.pick(position, {choice: span.opens for choice, span in spans.items()})
        closes = model.pick(position, {choice: span.closes for choice, span in spans.items()})
        model.require(start + model.amounts["opens", position] >= opens)
        model.require(bounded - model.amounts["closes", position] <= closes)

    def loosen(self, problem: RouteProblem, allowance: Allowance) -> RouteProblem:
        """Not beyond the shift, unless that may change too: a whole minute may then overshoot."""
        if "window" not in allowance.kinds:
            return problem
        opens, closes = map(seconds, allowance.employee.shift)
        overshoot = MINUTE - 1 if allowance.overshoots else 0
        first = max(0, opens - problem.start_earlier - overshoot)
        last = min(allowance.last, closes + problem.end_later + overshoot)
        return problem.with_nodes(
            node
            if node.task is None or node.task in allowance.keep
            else _loosened(node, first, last)
            for node in problem.nodes
        )

    def change(self, employee: Employee, adjustment: Adjustment) -> Change | None:
        what, amount, task, window = adjustment
        if what not in ("opens", "closes") or task is None:
            return None
        old = task.windows[window][what == "closes"]
        new = exact(old + amount if what == "closes" else old - amount)
        return Change(what=what, who=task.id, old=old, new=new, window=window)

    def lift(self, problem: RouteProblem) -> RouteProblem:
        return problem.with_nodes(
            node._replace(windows=ALWAYS, not_before=-ENDLESS, not_after=ENDLESS)
            for node in problem.nodes
        )


def _loosened(node: Node, first: int, last: int) -> Node:
    windows = [
        Span(
            opens,
            closes,
            max(0, opens - first) // MINUTE * MINUTE,
            max(0, last - closes) // MINUTE * MINUTE,
        )
        for opens, closes, _, _ in node.windows
    ]
    return node._replace(windows=tuple(windows))
