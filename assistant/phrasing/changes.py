"""Changes to the data in words, with like ones folded together."""

from collections.abc import Sequence

from assistant.phrasing.words import count, listed, minutes
from wsrp_engine.model.clock import DAY_END, clock, span
from wsrp_engine.model.edits import Absence, Arrival, Cancellation, Change, Edit

_FEWEST_TO_FOLD = 2


def changes_in_words(changes: Sequence[Change], visits: int = 0) -> str:
    """`visits` is the length of the route, so that a cut to every visit can be called that."""
    cuts = [change for change in changes if change.what == "duration"]
    if len(cuts) < _FEWEST_TO_FOLD:
        return listed(map(edit_in_words, changes), most=len(changes))
    others = [edit_in_words(change) for change in changes if change.what != "duration"]
    return listed([*others, _cuts(cuts, visits)], most=len(changes))


def edit_in_words(edit: Edit) -> str:
    match edit:
        case Absence(who=who, since=since):
            return f"{who} is absent" + ("" if since is None else f" from {clock(since)}")
        case Cancellation(who=who):
            return f"{who} is cancelled"
        case Arrival(task=task):
            windows = ["any time" if w == (0, DAY_END) else span(*w) for w in task.windows]
            needs = [f"{skill} level {level}" for skill, level in task.needs.items()]
            details = ", ".join([minutes(task.duration), *windows, *(needs or ["no skill"])])
            return f"a new task {task.id} comes in ({details})"
        case Change(what="level"):
            return f"{edit.who} has {edit.skill} level {edit.new} instead of {edit.old}"
        case Change(what="duration"):
            return f"{edit.who} takes {minutes(edit.new)} instead of {edit.old}"
    verb = {"shift_start": "'s shift starts", "shift_end": "'s shift ends"}.get(
        edit.what, f" {edit.what}"
    )
    return f"{edit.who}{verb} at {clock(edit.new)} instead of {clock(edit.old)}"


def _cuts(cuts: Sequence[Change], visits: int) -> str:
    by_amount: dict[int, list[str]] = {}
    for cut in sorted(cuts, key=lambda cut: -cut.minutes):
        by_amount.setdefault(cut.minutes, []).append(cut.who)
    if len(by_amount) == 1 and len(cuts) == visits > _FEWEST_TO_FOLD:
        return f"all {count(visits, 'visit')} are {minutes(cuts[0].minutes)} shorter"
    if len(by_amount) == 1:
        tasks = listed((cut.who for cut in cuts), most=len(cuts))
        return f"{tasks} are each {minutes(cuts[0].minutes)} shorter"
    groups = "; ".join(f"{', '.join(tasks)} by {amount}" for amount, tasks in by_amount.items())
    total = minutes(sum(cut.minutes for cut in cuts))
    return f"{count(len(cuts), 'visit')} are shortened by {total} in all ({groups})"
