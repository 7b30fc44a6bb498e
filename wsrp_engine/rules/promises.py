"""A pinned visit keeps its start, and under a limit on drift no planned visit moves further.

A plan cannot break this rule, which binds only what is offered in its place. No option lifts it.
"""

from wsrp_engine.model.clock import seconds
from wsrp_engine.rules.problem import ENDLESS
from wsrp_engine.rules.rule import Posing, Positions, Rule


class Promised(Rule):
    def pose(self, posing: Posing) -> None:
        pinned, drift = posing.promises.pinned, posing.promises.drift
        for index, task in enumerate(posing.tasks if pinned or drift is not None else ()):
            give = 0 if task.id in pinned else drift
            if give is not None and task.id in posing.planned:
                start = seconds(posing.planned[task.id])
                posing.narrow(index, start - seconds(give), start + seconds(give))

    def rows(self, model: Positions) -> None:
        nodes = model.problem.nodes
        for position, choices in enumerate(model.choices):
            own = {choice: nodes[choice[0]] for choice in choices}
            if any(node.not_before > -ENDLESS or node.not_after < ENDLESS for node in own.values()):
                first = {c: max(node.not_before, model.first) for c, node in own.items()}
                last = {c: min(node.not_after, model.last) for c, node in own.items()}
                model.require(model.starts[position] >= model.pick(position, first))
                model.require(model.starts[position] <= model.pick(position, last))
