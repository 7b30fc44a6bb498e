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

    def rows(self, model: Positions) -> None:
        nodes = model.problem.nodes
        for position, choices in enumerate(model.choices):
            spans = {choice: nodes[choice[0]].windows[choice[1]] for choice in choices}
            earlier = model.change("opens", position, {c: s.earlier for c, s in spans.items()})
            later = model.change("closes", position, {c: s.later for c, s in spans.items()})
            opens = model.pick(position, {c: max(s.opens, model.first) for c, s in spans.items()})
            closes = model.pick(position, {c: min(s.closes, model.last) for c, s in spans.items()})
            start, end = model.starts[position], model.leaves[position + 1]
            model.require(start + earlier >= opens)
            # An appointment's start is fixed, so it may go with the tasks either way.
            ends_inside = any(nodes[node].ends_inside for node, _ in choices if nodes[node].task)
            length = {c: 0 if nodes[c[0]].task else nodes[c[0]].duration for c in choices}
            bounded = end if ends_inside else start + model.pick(position, length)
            model.require(bounded - later <= closes)

    def loosen(self, problem: RouteProblem, allowance: Allowance) -> RouteProblem:
        if "window" not in allowance.kinds:
            return problem
        return problem.with_nodes(_loosened(node, allowance) for node in problem.nodes)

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


def _loosened(node: Node, allowance: Allowance) -> Node:
    if node.task is None or node.task in allowance.keep:
        return node
    windows = [
        Span(
            opens,
            closes,
            max(0, opens - allowance.first) // MINUTE * MINUTE,
            max(0, allowance.last - closes) // MINUTE * MINUTE,
        )
        for opens, closes, _, _ in node.windows
    ]
    return node._replace(windows=tuple(windows))
