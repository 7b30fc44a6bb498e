"""The breaks that someone must take, lunch among them, and where they fall in a finished route."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from wsrp_engine.model.clock import OPEN_END, exact
from wsrp_engine.model.day import Day, Employee, Load, Lunch
from wsrp_engine.model.itinerary import Gap, gaps_of, loads_along
from wsrp_engine.model.plan import Route

# The name of lunch among the breaks.
LUNCH = "lunch"


class DueBreak(NamedTuple):
    # Its place in the employee's `breaks`. Lunch has none.
    number: int | None
    name: str
    duration: float
    # As the file gives them, and as the first and last start that each allows.
    windows: tuple[tuple[float, float], ...]
    starts: tuple[tuple[float, float], ...]
    max_load: Load

    @property
    def is_lunch(self) -> bool:
        return self.number is None

    def is_missed_by(self, time: float) -> bool:
        return all(last < time for _, last in self.starts)

    def stated_in(self, route: Route) -> float | None:
        if self.number is None:
            return route.lunch
        return route.breaks[self.number] if self.number < len(route.breaks) else None


class TakenBreak(NamedTuple):
    due: DueBreak
    # Where it does not fit, `gap` is None, and `start` is what the route states, if anything.
    start: float | None
    gap: int | None


def lunch_rule(day: Day, employee: Employee) -> Lunch | None:
    """The lunch that this employee must take: none, if even a day with no task has no room."""
    lunch = day.lunch if employee.lunch == "day" else employee.lunch
    if lunch is None or lunch.duration == 0 or employee.absent:
        return None
    if not employee.appointments:
        room = min(lunch.window[1], employee.shift[1]) - max(lunch.window[0], employee.shift[0])
        return lunch if exact(room) >= lunch.duration else None
    idle = Route(employee=employee.name)
    [taken] = _placed(day, idle, gaps_of(day, idle), [_as_break(lunch)])
    return None if taken.gap is None else lunch


def breaks_due(day: Day, employee: Employee) -> list[DueBreak]:
    """In the order in which they are taken: by their first window, those with none first."""
    due = []
    for number, pause in enumerate(() if employee.absent else employee.breaks):
        inside = pause.duration if day.windows_bound == "visit" else 0
        windows = tuple(sorted(pause.windows))
        starts = tuple((a, exact(b - inside)) for a, b in windows) or ((0, OPEN_END),)
        due.append(DueBreak(number, pause.name, pause.duration, windows, starts, pause.max_load))
    if lunch := lunch_rule(day, employee):
        due.append(_as_break(lunch))
    return sorted(due, key=lambda pause: pause.starts[:1] if pause.windows else ())


def place_breaks(
    day: Day, route: Route, gaps: Sequence[Gap] | None = None, even_if_idle: bool = False
) -> list[TakenBreak]:
    """Each as the route states it, or else at the first moment that fits. Idle people take none."""
    due = breaks_due(day, day.employee_by_name[route.employee])
    due = [pause for pause in due if route.visits or pause.is_lunch or even_if_idle]
    return list(_placed(day, route, gaps or gaps_of(day, route), due)) if due else []


def breaks_fit_a_day(day: Day, employee: Employee) -> bool:
    """Whoever has no room for them even with no task can be given none."""
    placed = place_breaks(day, Route(employee=employee.name), even_if_idle=True)
    return all(pause.gap is not None for pause in placed)


def breaks_taken(day: Day, route: Route) -> list[tuple[str, float, float]]:
    """The name, start and end of each."""
    return [
        (pause.name, start, exact(start + pause.duration))
        for pause, start, _ in place_breaks(day, route)
        if start is not None
    ]


def lunch_time(day: Day, route: Route) -> tuple[float, float] | None:
    placed = (taken for taken in place_breaks(day, route) if taken.due.is_lunch)
    return next(((s, exact(s + lunch.duration)) for lunch, s, _ in placed if s is not None), None)


def stated_breaks(route: Route) -> dict[int | None, float]:
    """Each start under its `DueBreak.number`."""
    lunch: dict[int | None, float] = {} if route.lunch is None else {None: route.lunch}
    return lunch | dict(enumerate(route.breaks))


def with_breaks(route: Route, starts: dict[int | None, float]) -> Route:
    """The route with these starts, each under its `DueBreak.number`."""
    numbered = sorted(number for number in starts if number is not None)
    breaks = tuple(starts[n] for n in numbered) if numbered == [*range(len(numbered))] else ()
    return route.model_copy(update={"lunch": starts.get(None), "breaks": breaks})


def _as_break(lunch: Lunch) -> DueBreak:
    starts = (lunch.window[0], exact(lunch.window[1] - lunch.duration))
    return DueBreak(None, LUNCH, lunch.duration, (lunch.window,), (starts,), {})


def _placed(
    day: Day, route: Route, gaps: Sequence[Gap], due: Sequence[DueBreak]
) -> Iterator[TakenBreak]:
    """Taking each as soon as it can be leaves the most room for those after it."""
    free, closes = day.employee_by_name[route.employee].shift
    spare = [gap.spare for gap in gaps]
    loads = _loads_by_gap(day, route, gaps) if any(pause.max_load for pause in due) else []
    first_gap = 0
    for pause in due:
        stated = pause.stated_in(route)
        fits = (
            (start, index)
            for index in range(first_gap, len(gaps))
            if spare[index] >= pause.duration
            and all(loads[index].get(kind, 0) <= most for kind, most in pause.max_load.items())
            for first, last in pause.starts
            for soonest in [max(first, free, gaps[index].origin.end)]
            for start in [soonest if stated is None else stated]
            if soonest <= start <= last
            and exact(start + pause.duration) <= min(closes, gaps[index].destination.start)
        )
        if fit := next(fits, None):
            start, first_gap = fit
            free = exact(start + pause.duration)
            spare[first_gap] = exact(spare[first_gap] - pause.duration)
        yield TakenBreak(pause, *(fit or (stated, None)))


def _loads_by_gap(day: Day, route: Route, gaps: Sequence[Gap]) -> list[dict[str, int]]:
    loads = iter(loads_along(day, route))
    by_gap = [next(loads)]
    for gap in gaps[1:]:
        by_gap.append(next(loads) if gap.origin.task else by_gap[-1])
    return by_gap
