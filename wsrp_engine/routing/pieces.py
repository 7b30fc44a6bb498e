"""What it costs to be ready by a given time, and how a leg or a call alters that.

How much to open a window or cut a task is only known once later calls are seen. So a partial route
carries a line and not a point: `(soonest, latest, cost, slope)` is ready at `latest` for `cost`,
and a minute sooner for each `slope` more, down to `soonest`. Being ready later is always free.
"""

from wsrp_engine.routing.problem import Call, Pause, Prices

Piece = tuple[int, int, int, int]


def over_lunch(piece: Piece, leg: int, lunch: Pause) -> Piece | None:
    soonest, latest, cost, slope = piece
    if soonest > lunch.last_start:
        return None
    if latest > lunch.last_start:
        cost += slope * (latest - lunch.last_start)
        latest = lunch.last_start
    floor = lunch.first_start + lunch.duration
    leg += lunch.duration
    return max(soonest + leg, floor), max(latest + leg, floor), cost, slope


def through_call(arrival: Piece, call: Call, prices: Prices, fee: int) -> list[Piece]:
    """Every way to make the call, as pieces of its end time. Each change costs `fee`."""
    ends: list[Piece] = []
    for opens, closes in call.windows:
        for start in _starts(arrival, call, opens, prices.minute, fee):
            for soonest, latest, cost, slope in _ends(start, call, prices, fee):
                if latest <= closes:
                    ends.append((soonest, latest, cost, slope))
                    continue
                if soonest <= closes:
                    ends.append((soonest, closes, cost + slope * (latest - closes), slope))
                low, high = max(soonest, closes + 1), min(latest, closes + call.later)
                if low <= high:
                    if slope <= prices.minute:
                        high = low
                    cost += slope * (latest - high) + prices.minute * (high - closes) + fee
                    ends.append((low, high, cost, max(slope - prices.minute, 0)))
    return ends


def _starts(arrival: Piece, call: Call, opens: int, per_minute: int, fee: int) -> list[Piece]:
    soonest, latest, cost, slope = arrival
    soonest = max(soonest, call.not_before, opens - call.earlier)
    if soonest > call.not_after:
        return []
    if latest < soonest:
        latest = soonest
    elif latest > call.not_after:
        cost += slope * (latest - call.not_after)
        latest = call.not_after
    if soonest >= opens:
        return [(soonest, latest, cost, slope)]
    starts = [(opens, max(latest, opens), cost, slope)] if opens <= call.not_after else []
    top = min(opens - 1, call.not_after)
    cost += per_minute * (opens - top) + fee
    if latest < top:
        starts.append((latest, top, cost, per_minute))
        if soonest == latest:
            return starts
        cost += per_minute * (top - latest)
        top = latest
    starts.append((soonest, top, cost + slope * (latest - top), slope + per_minute))
    return starts


def _ends(start: Piece, call: Call, prices: Prices, fee: int) -> list[Piece]:
    soonest, latest, cost, slope = start
    soonest += call.duration
    latest += call.duration
    whole = (soonest, latest, cost, slope)
    if not call.cut:
        return [whole]
    per_cut = prices.cut + prices.minute
    if slope == per_cut or soonest == latest:
        cut = [(soonest - call.cut, latest, cost + fee, per_cut)]
    elif slope < per_cut:
        cut = [(soonest - call.cut, soonest, cost + slope * (latest - soonest) + fee, per_cut)]
    else:
        cut = [
            (latest - call.cut, latest, cost + fee, per_cut),
            (soonest - call.cut, latest - call.cut, cost + per_cut * call.cut + fee, slope),
        ]
    return [*cut, whole]
