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

    def visit_rows(self, model: Positions, position: int) -> None:
        nodes = {choice: model.problem.nodes[choice[0]] for choice in model.choices[position]}
        if any(node.not_before > -ENDLESS or node.not_after < ENDLESS for node in nodes.values()):
            start = model.starts[position]
            model.require(
                start >= model.pick(position, {c: n.not_before for c, n in nodes.items()})
            )
            model.require(start <= model.pick(position, {c: n.not_after for c, n in nodes.items()}))
