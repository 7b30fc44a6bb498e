"""What it costs to be ready by a given time, and how a leg or a visit alters that.

How far to open a window, or how much to cut, is only known once later nodes are seen. So a partial
route carries a ramp and not a point: `(soonest, latest, cost, slope)` is ready at `latest` for
`cost`, and sooner for `slope` more a second, down to `soonest`. Being ready later is always free.

Invariant: changes come in whole steps, so a ramp holds only the times that are whole steps before
`latest`, and `soonest` is one of them.
"""

from wsrp_engine.rules.problem import Node, Run
from wsrp_engine.search.prices import Prices

Ramp = tuple[int, int, int, int]


def over_breaks(ramp: Ramp, travel: int, run: Run, step: int) -> list[Ramp]:
    leaving = _no_later(ramp, run.leave_by, step)
    if leaving is None:
        return []
    return _no_sooner(_moved(leaving, travel + run.duration), run.over_at, step)


def through_node(
    arrival: Ramp, node: Node, setup: int, prices: Prices, fee: int, step: int
) -> list[Ramp]:
    """Every way to make the visit, as ramps of its end time. Each change costs `fee`."""
    length, ends = node.duration + setup, []
    soonest, latest, cost, slope = arrival
    for opens, closes, earlier, later in node.windows:
        last = closes - length if node.ends_inside else closes
        if node.elastic_until is not None:
            last = min(last, node.elastic_until)
        # Most arrivals need nothing of the window.
        if max(opens, node.not_before) <= soonest and latest <= min(last, node.not_after):
            end = (soonest + length, latest + length, cost, slope)
            ends += _cuts(end, node.cut, prices, fee) if node.cut else [end]
            continue
        for start in _starts(arrival, node, opens, earlier, prices.amount, fee, step):
            if not node.cut:
                ends += _closed(start, last, later, length, prices.amount, fee, step)
            elif node.ends_inside or node.elastic_until is not None:
                for cut in _cuts(start, node.cut, prices, fee):
                    ends += _closed(cut, last, later, length, prices.amount, fee, step)
            else:
                for end in _closed(start, last, later, length, prices.amount, fee, step):
                    ends += _cuts(end, node.cut, prices, fee)
    return ends


def dominates(ramp: Ramp, other: Ramp, step: int) -> bool:
    """Whether it costs no more at each of the other's times. It is convex, so two checks do."""
    soonest, latest, cost, slope = ramp
    other_soonest, other_latest, other_cost, other_slope = other
    if soonest > other_soonest or cost > other_cost:
        return False
    latest += (other_latest - latest) % step
    return cost + slope * max(0, latest - other_latest) <= other_cost and cost + slope * max(
        0, latest - other_soonest
    ) <= other_cost + other_slope * (other_latest - other_soonest)


def _moved(ramp: Ramp, seconds: int) -> Ramp:
    return ramp[0] + seconds, ramp[1] + seconds, ramp[2], ramp[3]


def _no_later(ramp: Ramp, limit: int, step: int) -> Ramp | None:
    soonest, latest, cost, slope = ramp
    if latest <= limit:
        return ramp
    if soonest > limit:
        return None
    limit -= (limit - latest) % step
    return soonest, limit, cost + slope * (latest - limit), slope


def _no_sooner(ramp: Ramp, floor: int, step: int) -> list[Ramp]:
    """A floor between two steps is a time of its own, at the cost of the step before it."""
    soonest, latest, cost, slope = ramp
    if soonest >= floor:
        return [ramp]
    if latest <= floor:
        return [(floor, floor, cost, slope)]
    above = floor + (latest - floor) % step
    if above == floor:
        return [(floor, latest, cost, slope)]
    return [(above, latest, cost, slope), (floor, floor, cost + slope * (latest - above + step), 0)]


def _starts(
    arrival: Ramp, node: Node, opens: int, earlier: int, per_second: int, fee: int, step: int
) -> list[Ramp]:
    starts = []
    for ramp in _no_sooner(arrival, max(node.not_before, opens - earlier), step):
        if ramp[0] >= opens:
            starts.append(ramp)
            continue
        # A start is whole steps from the arrival or from the opening, and these may be out of step.
        if lag := (ramp[1] - opens) % step:
            starts += _opened(ramp, opens + lag, per_second, fee, step)
            ramp = _moved(ramp, step - lag)
        starts += _opened(ramp, opens, per_second, fee, step)
    if all(start[1] <= node.not_after for start in starts):
        return starts
    return [kept for start in starts if (kept := _no_later(start, node.not_after, step))]


def _opened(ramp: Ramp, opens: int, per_second: int, fee: int, step: int) -> list[Ramp]:
    """Waiting for the window, or opening it sooner. `opens` is in step with the ramp."""
    soonest, latest, cost, slope = ramp
    if soonest >= opens:
        return [ramp]
    starts = [(opens, max(latest, opens), cost, slope)]
    top = opens - step
    cost += per_second * step + fee
    if latest < top:
        starts.append((latest, top, cost, per_second))
        if soonest == latest:
            return starts
        cost += per_second * (top - latest)
        top = latest
    starts.append((soonest, top, cost + slope * (latest - top), slope + per_second))
    return starts


def _closed(
    start: Ramp, last: int, later: int, length: int, per_second: int, fee: int, step: int
) -> list[Ramp]:
    """Starting by `last`, or closing the window later. The ramps are moved on by `length`."""
    soonest, latest, cost, slope = start
    if latest <= last:
        return [(soonest + length, latest + length, cost, slope)]
    last -= (last - latest) % step
    ends = []
    if soonest <= last:
        ends.append((soonest + length, last + length, cost + slope * (latest - last), slope))
    low, high = max(soonest, last + step), min(latest, last + later)
    if low <= high:
        if slope <= per_second:
            high = low
        cost += slope * (latest - high) + per_second * (high - last) + fee
        ends.append((low + length, high + length, cost, max(slope - per_second, 0)))
    return ends


def _cuts(whole: Ramp, most: int, prices: Prices, fee: int) -> list[Ramp]:
    """Time is bought first from whichever is cheaper: the changes so far, or this cut."""
    soonest, latest, cost, slope = whole
    per_cut = prices.cut + prices.amount
    if slope == per_cut or soonest == latest:
        cut = [(soonest - most, latest, cost + fee, per_cut)]
    elif slope < per_cut:
        cut = [(soonest - most, soonest, cost + slope * (latest - soonest) + fee, per_cut)]
    else:
        cut = [
            (latest - most, latest, cost + fee, per_cut),
            (soonest - most, latest - most, cost + per_cut * most + fee, slope),
        ]
    # With no fee, the cut ramp ends in the whole one.
    return cut if not fee and (slope == per_cut or soonest == latest) else [*cut, whole]
