"""Changes to the data in words, with like ones folded together."""

from collections.abc import Sequence

from assistant.catalogue import say
from assistant.phrasing.tasks import is_always_open, levels, of_kind, other_demands
from assistant.phrasing.words import (
    clauses,
    distance,
    hours,
    in_order,
    names,
    phrase,
    second_length,
)
from wsrp_engine.catalogue import at, has_no_levels, lasting, listed
from wsrp_engine.model.clock import OPEN_END
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import Absence, Arrival, Cancellation, Change, Delay, Edit, Finish

_FEWEST_TO_FOLD = 2


def changes_in_words(day: Day, changes: Sequence[Change], visits: int = 0) -> str:
    """`visits` is the length of the route, so that a cut to every visit can be called that."""
    cuts = [change for change in changes if change.what == "duration"]
    if len(cuts) < _FEWEST_TO_FOLD:
        return listed((edit_in_words(day, change) for change in changes), most=len(changes))
    others = [edit_in_words(day, change) for change in changes if change.what != "duration"]
    return listed([*others, _cuts(cuts, visits)], most=len(changes))


def edits_in_words(day: Day, edits: Sequence[Edit]) -> str:
    """One person's delays are told as one, and so are changes of the same number."""
    merged: dict[object, Edit] = {}
    for place, edit in enumerate(edits):
        if isinstance(edit, Delay):
            minutes = sum(e.minutes for e in edits if isinstance(e, Delay) and e.who == edit.who)
            merged[edit.who] = Delay(who=edit.who, minutes=minutes)
        elif isinstance(edit, Change):
            first = merged.get(edit.subject)
            old = first.old if isinstance(first, Change) else edit.old
            merged[edit.subject] = edit.model_copy(update={"old": old})
        else:
            merged[place] = edit
    told = [edit for edit in merged.values() if not isinstance(edit, Delay) or edit.minutes]
    told = told or list(merged.values())
    return listed((edit_in_words(day, edit) for edit in told), most=len(told))


def edit_in_words(day: Day, edit: Edit) -> str:
    match edit:
        case Absence(who=who, since=None):
            return phrase("edit-absent", employee=who)
        case Absence(who=who, since=since):
            return phrase("edit-absent-from", employee=who, time=at(since or 0))
        case Cancellation(who=who):
            return phrase("edit-cancelled", task=who)
        case Delay(who=who, minutes=minutes):
            return phrase("edit-late", employee=who, length=lasting(minutes))
        case Finish(who=who, at=time):
            return phrase("edit-finished", task=who, time=at(time))
        case Arrival(task=task):
            spans = [hours(*window) for window in task.windows]
            spans = [say("edit-any-time")] if is_always_open(day, task) else spans
            needs = levels(task.needs) or [say("edit-no-skill")]
            details = ", ".join([lasting(task.duration), *spans, *needs, *other_demands(day, task)])
            return say("edit-new", id=task.id, details=details)
    if edit.skill and not edit.old and has_no_levels(edit.skill, edit.new):
        return phrase("changed-skill", employee=edit.who, skill=edit.skill)
    old, new = old_and_new(edit)
    if edit.what == "duration":
        old = second_length(edit.old, edit.new)
    is_start = edit.what in ("opens", "closes") and day.windows_bound == "start"
    key = f"changed-start-{edit.what}" if is_start else f"changed-{edit.what}"
    text = phrase(key, task=edit.who, employee=edit.who, skill=edit.skill, old=old, new=new)
    if edit.what != "capacity":
        return text
    return of_kind(text, edit.load, len(day.employee_by_name[edit.who].capacity))


def old_and_new(change: Change) -> tuple[str, str]:
    return in_its_unit(change.what, change.old), in_its_unit(change.what, change.new)


def in_its_unit(what: str, amount: float) -> str:
    """`what` is a kind of change."""
    if what in ("level", "capacity", "max_tasks"):
        return str(amount)
    if what == "max_distance":
        return distance(amount)
    if what in ("duration", "max_travel"):
        return lasting(amount)
    return at(amount) if amount < OPEN_END else say("hours-no-end")


def _cuts(cuts: Sequence[Change], visits: int) -> str:
    by_amount: dict[float, list[str]] = {}
    for cut in sorted(cuts, key=lambda cut: -cut.minutes):
        by_amount.setdefault(cut.minutes, []).append(cut.who)
    if len(by_amount) == 1 and len(cuts) == visits > _FEWEST_TO_FOLD:
        return say("cut-all", count=visits, length=lasting(cuts[0].minutes))
    if len(by_amount) == 1:
        tasks = names("task", (cut.who for cut in cuts), most=len(cuts))
        return say("cut-each", tasks=tasks, length=lasting(cuts[0].minutes))
    total = sum(cut.minutes for cut in cuts)
    groups = (
        say("cut-group", tasks=in_order(tasks), length=second_length(amount, total))
        for amount, tasks in by_amount.items()
    )
    return say("cut-several", count=len(cuts), length=lasting(total), groups=clauses(groups))
