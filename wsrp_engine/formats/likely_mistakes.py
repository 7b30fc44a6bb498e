"""Warnings about a day that is valid, but may not be what its author meant."""

from statistics import median_high, median_low

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import listed, nearest, quoted
from wsrp_engine.model.day import Day
from wsrp_engine.model.places import Place, great_circle_km

_LIKE_A_TYPO = 75
# Each look-up scans every known skill, so their number is bounded.
_SKILLS_LOOKED_UP = 50
# A place is astray if it is this far from the middle, and so many times further than is usual.
_FAR_KM = 300
_TIMES_FURTHER = 10
_ALWAYS_FAR_KM = 4000
_STRAYS_NAMED = 5


def warn_of_likely_mistakes(day: Day, findings: Findings) -> None:
    if not day.tasks:
        findings.warn(say("file-no-tasks"))
    _warn_of_misspelt_skills(day, findings)
    if closed := [task.id for task in day.tasks if not task.windows]:
        findings.warn(say("file-closed-tasks", tasks=listed(closed)))
    _warn_of_unmatched_loads(day, findings)
    _warn_of_stray_places(day, findings)


def _warn_of_misspelt_skills(day: Day, findings: Findings) -> None:
    held = dict.fromkeys(skill for employee in day.employees for skill in employee.skills)
    lacking = {s: task.id for task in reversed(day.tasks) for s in task.needs if s not in held}
    for skill, task in list(lacking.items())[:_SKILLS_LOOKED_UP]:
        if not skill.isdecimal() and (guess := nearest(skill, held, _LIKE_A_TYPO)):
            names = {"task": quoted(task), "skill": quoted(skill), "guess": quoted(guess)}
            findings.warn(say("file-skill-misspelt", **names))


def _warn_of_unmatched_loads(day: Day, findings: Findings) -> None:
    """One kind of load under two names would have no limit."""
    limited = {kind for employee in day.employees for kind in employee.capacity}
    carried = {kind for task in day.tasks for kind in (*task.delivery, *task.pickup)}
    if limited - carried and carried - limited:
        unlimited, unused = listed(sorted(carried - limited)), listed(sorted(limited - carried))
        findings.warn(say("file-loads-unmatched", carried=unlimited, limited=unused))


def places_in_use(day: Day) -> list[tuple[str, Place]]:
    """Each with the name of its employee or task."""
    places = [(e.name, place) for e in day.employees for place in (e.home, e.end_place)]
    places += [(e.name, meeting.place) for e in day.employees for meeting in e.appointments]
    return places + [(task.id, task.place) for task in day.tasks]


def _warn_of_stray_places(day: Day, findings: Findings) -> None:
    owners = {
        place: name for name, place in reversed(places_in_use(day)) if not isinstance(place, str)
    }
    # A failed look-up of an address leaves 0, 0, and many such rows must not pass for the middle.
    sound = [place for place in owners if any(place)]
    if not sound:
        return
    middle = median_low(p[0] for p in sound), median_low(p[1] for p in sound)
    away = {place: great_circle_km(middle, place) for place in owners}
    usual = median_high(away[place] for place in sound)
    far = min(max(_FAR_KM, _TIMES_FURTHER * usual), _ALWAYS_FAR_KM)
    strays = [place for place in reversed(owners) if away[place] > far]
    for place in strays[:_STRAYS_NAMED]:
        is_swapped = great_circle_km(middle, (place[1], place[0])) < far
        key = "zero" if not any(place) else "swapped" if is_swapped else "far"
        where = f"{place[0]:g}, {place[1]:g}"
        who, km = quoted(owners[place]), round(away[place])
        findings.warn(say(f"file-place-{key}", who=who, place=where, km=km))
    if more := [owners[place] for place in strays[_STRAYS_NAMED:]]:
        findings.warn(say("file-places-far", names=listed(more)))
