"""A task that the day does not have yet."""

from collections.abc import Iterable
from itertools import count
from statistics import median_low

from assistant.language.refusal import Refusal
from assistant.language.resolve.clause import Clause
from assistant.language.resolve.context import Context
from assistant.language.resolve.edits import amount_of, skills_and_levels
from assistant.language.resolve.times import Span, common_span, span_of
from assistant.language.syntax.items import Item, Kind
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.day import Task
from wsrp_engine.model.edits import Arrival
from wsrp_engine.model.places import Place

_USUAL_DURATION = 30
_LONGEST_ID = 200


def read_arrival(clause: Clause, taken: Iterable[str]) -> Arrival:
    """With no duration it takes the day's median, and with no times it is open all day."""
    context = clause.context
    clause.require_only("<of-arrival> remark.opinion" if clause.fits("address") else "<of-arrival>")
    named = clause.items("task:named")
    ids = [item for item in named if item.is_a(Kind.TASK) and not item.names[Kind.TASK]]
    places = [item for item in named if item not in ids] + clause.items("address")
    if len(places) > 1 or len(ids) > 1:
        raise clause.misplaced(clause.all("task address"))
    # The task of "T15 is an emergency" is no address.
    if not places or clause.fits("[task:known .. edit.new] verb.be"):
        raise Refusal("where")
    durations = [task.duration for task in context.day.tasks] or [_USUAL_DURATION]
    duration = amount_of(clause) if clause.fits("amount") else median_low(durations)
    if duration > DAY_END:
        raise clause.misplaced(clause.all("amount"))
    highest = max((task.priority for task in context.day.tasks), default=0)
    task = Task(
        id=context.typed(ids[0]).split()[-1][:_LONGEST_ID] if ids else _fresh_id(context, taken),
        place=_place(places[0], context),
        duration=duration,
        needs=_needs(clause),
        priority=highest if clause.fits("edit.urgent") else 0,
        windows=(_window(clause, duration),),
    )
    return Arrival(task=task)


def _fresh_id(context: Context, taken: Iterable[str]) -> str:
    used = {*taken, *context.day.task_by_id, *context.new_tasks}
    return next(name for number in count(1) if (name := f"NEW{number}") not in used)


def _place(item: Item, context: Context) -> Place:
    if item.coordinates:
        latitude, longitude = item.coordinates
        if context.day.travel or abs(latitude) > 90 or abs(longitude) > 180:
            raise Refusal("unknown-place", context.typed(item))
        return item.coordinates
    if item.is_a(Kind.PLACE):
        return context.one(Kind.PLACE, item, item.names[Kind.PLACE])
    if item.is_a(Kind.TASK, Kind.NUMBER):
        return context.task_data(context.task(item)).place
    return context.shifts(context.employee(item))[0].home


def _needs(clause: Clause) -> dict[str, int]:
    skills, levels = skills_and_levels(clause)
    if not levels:
        return dict.fromkeys(skills, 1)
    candidates = skills or clause.context.names.skills
    if len(candidates) != len(levels):
        raise Refusal("which-skill")
    return dict(zip(candidates, levels, strict=True))


def _window(clause: Clause, duration: float) -> Span:
    day = clause.context.day
    horizon, spans, verb = day.days * DAY_END, list[Span](), ""
    # Where windows bound only the start, "at 11:00" leaves no room after it.
    room = duration if day.windows_bound == "visit" else 0
    for phrase in clause.all("time edit.opens/closes verb.end"):
        if not phrase.tag.startswith("time"):
            verb = phrase.tag
            continue
        start, end = span_of(phrase, clause)
        if phrase.tag != "time.at":
            # A window that lasts until noon includes noon.
            spans.append((start, end + (phrase.tag in ("time.morning", "time.before"))))
        elif verb:
            spans.append((start, horizon) if verb == "edit.opens" else (0, start))
        else:
            spans.append((start, min(horizon, start + room)))
    return common_span(clause, spans) or (0, horizon)
