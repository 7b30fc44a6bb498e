"""A route problem with time running backwards, so that a table of its tails is one of heads.

A table stays small when the tight part of the day comes first in it. The mirror is a relaxation:
the reverse of any order of the problem is valid in it, at no higher cost in any rank with a bound.
"""

from dataclasses import replace

from wsrp_engine.rules.problem import Gauge, Legs, Node, Pause, RouteProblem, Span
from wsrp_engine.search.tails import stretched


def mirrored(problem: RouteProblem) -> RouteProblem:
    legs = problem.legs
    if "mirror" not in legs.derived:
        travel, straight = (
            (legs.travel + legs.setup).T.copy(),
            (legs.straight + legs.setup).T.copy(),
        )
        straight = travel if legs.straight is legs.travel else straight
        shared = {"prizes": legs.derived.setdefault("prizes", {})}
        legs.derived["mirror"] = Legs(travel, legs.cost.T.copy(), straight, 0 * travel, shared)
    times, windows = stretched(problem)
    nodes = []
    for j, node in enumerate(problem.nodes):
        duration, _, not_before, not_after = times[:, j].tolist()
        own = windows[: len(node.windows), :, j].tolist()
        nodes.append(
            Node(
                node.task,
                duration,
                tuple(Span(-last - duration, -opens, y, x) for opens, last, x, y, _ in own),
                not_before=-not_after - duration,
                not_after=-not_before - duration + node.cut,
                follows=sum(1 << i for i, n in enumerate(problem.nodes) if n.follows >> j & 1),
                cut=node.cut,
            )
        )
    pauses = (
        Pause(p.number, p.duration, tuple((-b - p.duration, -a - p.duration) for a, b in p.starts))
        for p in reversed(problem.pauses)
    )
    return RouteProblem(
        tuple(nodes),
        legs.derived["mirror"],
        start=-problem.end,
        end=-problem.start,
        pauses=tuple(pauses),
        gauges=tuple(map(_mirrored, problem.gauges)),
        present=problem.present[::-1],
        start_earlier=problem.end_later,
        end_later=problem.start_earlier,
        step=problem.step,
    )


def _mirrored(gauge: Gauge) -> Gauge:
    legs = None if gauge.by_leg is None else gauge.by_leg.T
    return replace(gauge, ahead=gauge.behind, behind=gauge.ahead, by_leg=legs)
