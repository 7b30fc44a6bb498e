"""The rules of a day once more, for one order of stops, with none of the engine's code.

A stop is a task or an appointment. Times are seconds, and costs are fractions.
"""

from fractions import Fraction
from itertools import pairwise, product
from math import inf
from operator import add
from typing import NamedTuple

# No tiny day gains by bringing anything forward by more minutes.
REACH = 150
FREE = (0, 0, 0)


def sec(minutes):
    return round(60 * minutes)


def is_task(stop):
    return hasattr(stop, "id")


class Leeway(NamedTuple):
    """What an option may change, and by how many minutes each."""

    kinds: frozenset = frozenset()
    most: float = inf
    keep: tuple = ()
    # Only cuts are counted, so each window and the shift may as well be at their widest.
    widest: bool = False
    # No timing with more changes is of interest.
    count: float = inf
    # The asked task may start this many seconds late, and gives them back.
    gap: int = 0


AS_IS = Leeway()


class Tour:
    def __init__(self, day, employee, stops):
        self.day, self.employee, self.stops = day, employee, stops
        self.tasks = [stop for stop in stops if is_task(stop)]
        places = [employee.home, *(stop.place for stop in stops), employee.finish or employee.home]
        self.legs = list(pairwise(places)) if stops else [("anywhere", "anywhere")]
        self.trips = [hundredths // 100 for hundredths in self._hundredths()]
        self.setups = [
            self._own(stop.setup_for, stop.setup) if is_task(stop) and here != there else 0
            for stop, (here, there) in zip(stops, self.legs, strict=False)
        ]

    def duration(self, task):
        return self._own(task.duration_for, task.duration)

    def score(self, cut=0):
        """Priority, then tasks and minus the cost, or work and minus the travel."""
        priority, work = sum(t.priority for t in self.tasks), sum(map(self.duration, self.tasks))
        if self.day.objective == "work":
            return priority, work - cut, -sum(self.trips)
        rates = {"fixed": 0, "per_hour": 3600, "per_task_hour": 0, "per_km": 0}
        rates = {k: Fraction(getattr(self.employee.costs, k, usual)) for k, usual in rates.items()}
        cost = sum(self._entries("costs"))
        if self._table("costs") is None:
            cost = rates["per_hour"] * sum(self._hundredths()) / 360_000
            cost += rates["per_km"] * sum(self._entries("metres")) / 1000
        cost += rates["per_task_hour"] * (work + sum(self.setups) - cut) / 3600
        return priority, len(self.tasks), -cost - rates["fixed"] * bool(self.tasks)

    def lacks(self):
        skills = self.employee.skills
        return {s for t in self.tasks for s, level in t.needs.items() if skills.get(s, 0) < level}

    def is_barred(self):
        names = {self.employee.name, self.employee.person}
        return any(
            names & set(task.never) or (task.only is not None and not names & set(task.only))
            for task in self.tasks
        )

    def is_whole(self):
        """Each shipment is picked up and then delivered."""
        ids = [task.id for task in self.tasks]
        return all(
            [i for i in ids if i in (t.picked_up_at, t.id)] in ([], [t.picked_up_at, t.id])
            for t in self.day.tasks
            if t.picked_up_at
        )

    def loads(self, kind):
        """In each gap."""
        aboard = [sum(t.delivery.get(kind, 0) for t in self.tasks if not t.picked_up_at)]
        for stop in self.stops:
            gain = stop.pickup.get(kind, 0) - stop.delivery.get(kind, 0) if is_task(stop) else 0
            aboard.append(aboard[-1] + gain)
        return aboard

    def excesses(self):
        """The least that each exceeded limit must be raised to."""
        who, needs = self.employee, {}
        for kind, most in who.capacity.items():
            needs["capacity", kind] = most, max(self.loads(kind))
        needs["max_tasks", None] = who.max_tasks, len(self.tasks)
        needs["max_distance", None] = who.max_distance, sum(self._entries("metres"))
        if (most := who.max_travel) is not None:
            needs["max_travel", None] = most, most - (sec(most) - sum(self.trips)) // 60
        return {
            key: need for key, (most, need) in needs.items() if most is not None and need > most
        }

    def obeys(self, lifted=(), asked=None, starts=None):
        """Whether some timing breaks no rule but of the lifted kinds."""
        broken = {what for what, _ in self.excesses()}
        broken |= {"skill"} if self.lacks() else set()
        broken |= {"barred"} if self.is_barred() else set()
        if not self.is_whole() or broken - set(lifted):
            return False
        breaks = self.breaks(weighed="capacity" not in lifted)
        if "time" not in lifted:
            return self.changes(AS_IS, asked, starts, breaks) is not None
        gap = 0
        for *_, gaps in breaks:
            gap = min((other for other in gaps if other >= gap), default=inf)
        return gap < inf

    def breaks(self, weighed=True):
        """In turn: each one's length, the first and last starts of its windows, and its gaps."""
        due, gaps = [], range(len(self.legs))
        for pause in self.employee.breaks if self.tasks else ():
            inside = sec(pause.duration) * (self.day.windows_bound == "visit")
            starts = [(sec(a), sec(b) - inside) for a, b in pause.windows] or [(0, inf)]
            limits = [(self.loads(kind), most) for kind, most in pause.max_load.items() if weighed]
            light = [gap for gap in gaps if all(loads[gap] <= most for loads, most in limits)]
            due.append(
                (sorted(starts)[: bool(pause.windows)], (sec(pause.duration), starts, light))
            )
        lunch = self.day.lunch if self.employee.lunch == "day" else self.employee.lunch
        if lunch:
            pause = (
                sec(lunch.duration),
                [(sec(lunch.window[0]), sec(lunch.window[1] - lunch.duration))],
            )
            idle = Tour(self.day, self.employee, list(self.employee.appointments))
            if idle.changes(AS_IS, breaks=[(*pause, gaps)]):
                due.append((pause[1], (*pause, gaps)))
        return [pause for _, pause in sorted(due, key=lambda entry: entry[0])]

    def changes(self, leeway, asked=None, starts=None, breaks=None):
        """The least (minutes cut, changes, minutes changed) that lets it be timed, or None."""
        breaks = self.breaks() if breaks is None else breaks
        opens, closes = map(sec, self.employee.shift)
        may_shift = "shift" in leeway.kinds and not self._is_kept(leeway)
        most = leeway.most if may_shift else 0
        # By the second of leaving a stop, and by how many breaks are behind.
        sooner = min(most, opens // 60) if leeway.count else 0
        ready = {(opens - 60 * m, 0): cost for m, cost in _earlier(sooner, leeway)}
        for gap, stop in enumerate(self.stops):
            own = (starts, leeway.gap) if is_task(stop) and stop.id == asked else (None, 0)
            arrivals = self._arrivals(gap, ready, breaks)
            # Any start from the next arrival on is cheaper by way of that one.
            states = sorted((taken, arrival) for arrival, taken in arrivals)
            ready = _unbeaten(
                ((end, taken), plus(arrivals[arrival, taken], more))
                for (taken, arrival), (other, later) in pairwise([*states, (None, inf)])
                for until in [later if other == taken else inf]
                for end, more in self._visits(gap, arrival, until, leeway, *own)
                if arrivals[arrival, taken][1] + more[1] <= leeway.count
            )
        most = min(most, max(0, _midnight(self.day) - closes) // 60)
        return min(
            (
                plus(cost, _priced(late, leeway))
                for (time, taken), cost in self._arrivals(len(self.stops), ready, breaks).items()
                for late in [_minutes_over(time, closes)]
                if taken == len(breaks) and late <= most
            ),
            default=None,
        )

    def _arrivals(self, gap, ready, breaks):
        ends = [None, *self.stops, None][gap : gap + 2]
        is_never_late = None in ends and not any(map(is_task, ends))
        arrivals = []
        for (time, behind), cost in ready.items():
            arrivals.append(((0 if is_never_late else time + self.trips[gap], behind), cost))
            free, driven = time, time + self.trips[gap]
            for taken, (length, starts, gaps) in enumerate(breaks[behind:], behind + 1):
                begins = [max(free, first) for first, last in starts if max(free, first) <= last]
                if not begins or gap not in gaps:
                    break
                free, driven = min(begins) + length, driven + length
                arrivals.append(((max(free, driven), taken), cost))
        return _unbeaten(arrivals)

    def _visits(self, gap, arrival, until, leeway, starts, given_back):
        stop = self.stops[gap]
        if not is_task(stop):
            yield from [(sec(stop.window[1]), FREE)] if arrival <= sec(stop.window[0]) else []
            return
        first, last = map(sec, starts) if starts else (-inf, inf)
        most = 0 if stop.id in leeway.keep else leeway.most
        most_cut = min(most, self.duration(stop) // 120) if "duration" in leeway.kinds else 0
        most = most if "window" in leeway.kinds else 0
        low, high = (0, inf) if "any hour" in leeway.kinds else map(sec, self.employee.shift)
        high = min(high, _midnight(self.day))
        for opens, closes in (map(sec, window) for window in stop.windows):
            sooner = min(most, max(0, opens - low) // 60, _minutes_over(opens, arrival))
            amounts = _earlier(sooner, leeway, 0 if opens < until else (opens - until) // 60)
            for (earlier, cost), cut in product(amounts, range(most_cut + 1)):
                start = max(arrival, opens - 60 * earlier, first) - given_back
                end = start + self.setups[gap] + self.duration(stop) - 60 * cut
                later = _minutes_over(end if self.day.windows_bound == "visit" else start, closes)
                if start <= last and later <= min(most, max(0, high - closes) // 60):
                    cuts = (cut, 0, 0) if leeway.widest else (cut, bool(cut), cut)
                    yield end, plus(plus(cost, _priced(later, leeway)), cuts)

    def _is_kept(self, leeway):
        return self.employee.name in leeway.keep or self.employee.person in leeway.keep

    def _own(self, lengths, usual):
        return sec(lengths.get(self.employee.type or self.employee.name, usual))

    def _table(self, name):
        travel = self.day.travel
        return getattr(travel.profiles.get(self.employee.profile, travel), name)

    def _entries(self, name):
        rows, row_of = self._table(name), self.day.travel.places.index
        return [
            0 if rows is None or "anywhere" in (a, b) else rows[row_of(a)][row_of(b)]
            for a, b in self.legs
        ]

    def _hundredths(self):
        percent = round(100 / self.employee.speed_factor)
        return [sec(minutes) * percent for minutes in self._entries("minutes")]


def plus(a, b):
    return tuple(map(add, a, b))


def _midnight(day):
    """The end of the last calendar day."""
    return 86400 * day.days


def _minutes_over(time, limit):
    return max(0, -((limit - time) // 60))


def _priced(minutes, leeway):
    return FREE if leeway.widest else (0, int(minutes > 0), minutes)


def _earlier(most, leeway, least=0):
    amounts = [most] if leeway.widest else range(least, min(most, REACH) + 1)
    return [(minutes, _priced(minutes, leeway)) for minutes in amounts]


def _unbeaten(states):
    """Waiting is allowed, so a later state is worth keeping only if it is cheaper."""
    kept, cheapest = {}, {}
    for (time, taken), cost in sorted(states):
        if taken not in cheapest or cost < cheapest[taken]:
            kept[time, taken] = cheapest[taken] = cost
    return kept
