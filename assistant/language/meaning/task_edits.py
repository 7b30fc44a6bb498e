"""Suppositions about one task: its window, its duration, or its being cancelled."""

from typing import Literal

from assistant.language.meaning.amounts import LATER, POINTS, RELATIVE, SOONER, amount_of, new_time
from assistant.language.meaning.clause import Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.meaning.times import span_of
from assistant.language.syntax.roles import Role
from wsrp_engine.model.day import Task
from wsrp_engine.model.edits import Cancellation, Change, Edit

_End = Literal["opens", "closes"]
_SUBJECT = roles("TASK DO MOVE")
_OF_WINDOW = roles("OPENS CLOSES WINDOW START END")


def task_edits(name: str, clause: Clause, context: Context) -> list[Edit]:
    task = context.task_data(name)
    if clause.has(Role.CANCEL, Role.DROP):
        clause.require_only(_SUBJECT | roles("CANCEL DROP ROUTE"))
        return [Cancellation(who=name)]
    if clause.has(*_OF_WINDOW) or clause.has(*POINTS):
        clause.require_only(_SUBJECT | _OF_WINDOW | POINTS | RELATIVE | {Role.SPAN})
        return _window(task, clause, context)
    clause.require_only(_SUBJECT | roles("DURATION AMOUNT TO_AMOUNT LONGER SHORTER DOUBLE HALF"))
    return [Change(what="duration", who=name, old=task.duration, new=_duration(task, clause))]


def _duration(task: Task, clause: Clause) -> int:
    ways = clause.all(Role.LONGER, Role.SHORTER, Role.DOUBLE, Role.HALF)
    if clause.has(Role.DOUBLE, Role.HALF):
        if clause.has(Role.AMOUNT):
            raise clause.misplaced(ways)
        return 2 * task.duration if clause.has(Role.DOUBLE) else task.duration - task.duration // 2
    if clause.has(Role.LONGER) and clause.has(Role.SHORTER):
        raise clause.misplaced(ways)
    if totals := clause.all(Role.TO_AMOUNT):
        return totals[0].values[-1].number
    if not ways:
        if clause.has(Role.MOVE) and not clause.has(Role.DURATION):
            raise Refusal(Cause.HOW_MUCH)
        return amount_of(clause)
    return task.duration + amount_of(clause) * (1 if clause.has(Role.LONGER) else -1)


def _window(task: Task, clause: Clause, context: Context) -> list[Edit]:
    ends = _ends(task, clause, context)
    index = _which_window(task, ends, clause, context)
    window = dict(zip(("opens", "closes"), task.windows[index], strict=True))
    spans = clause.all(Role.SPAN)
    new: dict[_End, int]
    if spans and len(ends) == 2:
        clause.require_only(_SUBJECT | _OF_WINDOW | roles("SPAN LONGER SHORTER"))
        opens, closes = span_of(spans[0], context)
        new = {"opens": opens, "closes": closes}
    else:
        new = {e: new_time(window[e], clause, context, -1 if e == "opens" else 1) for e in ends}
    changes = [
        Change(what=end, who=task.id, old=window[end], new=time, window=index)
        for end, time in new.items()
    ]
    return [change for change in changes if change.minutes] or [changes[0]]


def _ends(task: Task, clause: Clause, context: Context) -> list[_End]:
    if clause.has(Role.CLOSES, Role.END):
        if clause.has(Role.OPENS, Role.START):
            raise clause.misplaced(clause.all(*_OF_WINDOW))
        return ["closes"]
    if clause.has(Role.UNTIL, Role.BY) and not clause.has(Role.START):
        return ["closes"]
    if clause.has(Role.LONGER, Role.SHORTER) and not clause.has(*SOONER, Role.FROM, Role.SPAN):
        return ["closes"]
    if clause.has(Role.OPENS, Role.START, Role.FROM) or (
        clause.has(Role.LONGER) and not clause.has(Role.SPAN)
    ):
        moved = not clause.has(Role.SPAN) or (clause.has(Role.MOVE) and clause.has(Role.OPENS))
        return ["opens"] if moved else ["opens", "closes"]
    if clause.has(Role.SPAN, *SOONER, *LATER):
        return ["opens", "closes"]
    times = [context.time(phrase.values[0]) for phrase in clause.all(Role.AT)]
    if times and all(times[0] < opens for opens, _ in task.windows):
        # "if the customer agreed to 11:00"
        return ["opens"]
    raise Refusal(Cause.WHICH_CHANGE)


def _which_window(task: Task, ends: list[_End], clause: Clause, context: Context) -> int:
    """The one that is named, or the one whose end has least far to go."""
    count = len(task.windows)
    named = [item.number for phrase in clause.all(Role.WINDOW) for item in phrase.values]
    if count == 0 or any(not 1 <= number <= count for number in named):
        raise Refusal(Cause.NO_SUCH_WINDOW, task.id, str(count))
    if named or count == 1:
        return named[0] - 1 if named else 0
    times = [context.time(item) for p in clause.all(*POINTS, Role.SPAN) for item in p.values]
    if not times:
        raise Refusal(Cause.WHICH_WINDOW, task.id, str(count))
    side = 0 if ends[0] == "opens" else 1

    def distance(index: int) -> tuple[bool, int]:
        opens, closes = task.windows[index]
        backwards = times[0] > closes if side == 0 else times[0] < opens
        return backwards, abs(task.windows[index][side] - times[0])

    return min(range(count), key=distance)
