"""A visit takes its employee's time for the task. An option may cut that by up to half."""

from wsrp_engine.model.clock import exact, seconds
from wsrp_engine.model.day import Employee
from wsrp_engine.model.edits import Change
from wsrp_engine.rules.problem import MINUTE, RouteProblem
from wsrp_engine.rules.rule import Adjustment, Allowance, Posing, Positions, Rule


class Duration(Rule):
    def pose(self, posing: Posing) -> None:
        for index, task in enumerate(posing.tasks):
            duration = seconds(posing.employee.duration_of(task))
            posing.nodes[index] = posing.nodes[index]._replace(duration=duration)

    def visit_rows(self, model: Positions, position: int) -> None:
        nodes, setups = model.problem.nodes, model.problem.legs.setup
        duration = model.pick(position, {c: nodes[c[0]].duration for c in model.choices[position]})
        end = model.starts[position] + (model.along(setups, position) + duration)
        end -= model.amounts["duration", position]
        model.ends.append(end)

    def loosen(self, problem: RouteProblem, allowance: Allowance) -> RouteProblem:
        if "duration" not in allowance.kinds:
            return problem
        return problem.with_nodes(
            node._replace(cut=node.duration // (2 * MINUTE) * MINUTE)
            if node.task and node.task not in allowance.keep
            else node
            for node in problem.nodes
        )

    def change(self, employee: Employee, adjustment: Adjustment) -> Change | None:
        what, cut, task, _ = adjustment
        if what != "duration" or task is None:
            return None
        old = employee.duration_of(task)
        return Change(what=what, who=task.id, old=old, new=exact(old - cut))
