"""What VROOM's records are called here: a description where it tells one from all the others."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from wsrp_engine.formats.vroom.schema import Problem, StopKey, Vehicle, label

_LONGEST_NAME = 190


class Shift(NamedTuple):
    name: str
    person: str | None


def task_names(problem: Problem) -> dict[StopKey, str]:
    plain = [
        str(number) if kind == "job" else label(kind, number) for kind, number in problem.stops
    ]
    descriptions = [stop.description for stop in problem.stops.values()]
    return dict(zip(problem.stops, _names(descriptions, plain), strict=True))


def shifts_of(vehicles: Sequence[Vehicle]) -> list[Shift]:
    """Vehicles that share an id or a description are one person's shifts."""
    names = _names([v.description for v in vehicles], [str(v.id) for v in vehicles])
    shifts = [Shift(name, None) for name in names]
    taken = Counter(names)
    for group in _groups(vehicles):
        described = Counter(
            vehicles[i].description for i in group if _is_usable(vehicles[i].description)
        )
        shared = (text for text, count in described.items() if count > 1 and text not in taken)
        person = next(shared, str(vehicles[group[0]].id))
        for turn, i in enumerate(group, start=1):
            is_own = taken[names[i]] == 1 and names[i] != person
            shifts[i] = Shift(names[i] if is_own else f"{person} #{turn}", person)
    return shifts


def _names(descriptions: Sequence[str], plain: Sequence[str]) -> list[str]:
    pairs = list(zip(descriptions, plain, strict=True))
    uses = Counter(text for pair in pairs for text in {text.casefold() for text in pair})
    return [text if _is_usable(text) and uses[text.casefold()] == 1 else id_ for text, id_ in pairs]


def _is_usable(description: str) -> bool:
    return 0 < len(description) <= _LONGEST_NAME


def _groups(vehicles: Sequence[Vehicle]) -> list[list[int]]:
    group_of = [[index] for index in range(len(vehicles))]
    first: dict[object, int] = {}
    for index, vehicle in enumerate(vehicles):
        for key in (vehicle.id, vehicle.description.casefold() or vehicle.id):
            one, other = group_of[first.setdefault(key, index)], group_of[index]
            if one is not other:
                one += other
                for member in other:
                    group_of[member] = one
    return [sorted(group) for i, group in enumerate(group_of) if len(group) > 1 and group[0] == i]
