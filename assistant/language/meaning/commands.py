"""Lines that act on the conversation: apply, undo, pins, the clock, yes and no."""

from dataclasses import replace
from typing import Literal

from assistant.language.meaning.clause import PAUSES, Clause, roles
from assistant.language.meaning.context import Context, is_pronoun
from assistant.language.meaning.refusal import Cause, Choice, Refusal
from assistant.language.requests import (
    Apply,
    Confirm,
    Help,
    Pin,
    Request,
    SetClock,
    Show,
    Undo,
    Unpin,
)
from assistant.language.syntax.items import Kind
from assistant.language.syntax.roles import Role
from wsrp_engine.model.clock import clock

_CHOICES: dict[Role, Literal["gentlest", "fewest", "team", "colleague"]] = {
    Role.GENTLEST: "gentlest",
    Role.FEWEST: "fewest",
    Role.TEAM: "team",
    Role.COLLEAGUE: "colleague",
}
# "yes, apply it" is a command; "how do I undo?" and "should I apply it?" are not.
_POLITE = roles("YES NO DO")
# Around the number in "yes, let us do 2".
_PICKING = _POLITE | PAUSES | {Role.HOW}
_MOST_OFFERS = 4


def read_command(clause: Clause, context: Context) -> Request | None:
    if clause.has(Role.APPLY, Role.OPTION, *_CHOICES):
        return _apply(clause)
    if clause.has(Role.PIN, Role.UNPIN):
        return _pin(clause, context)
    simple: dict[Role, Request] = {
        Role.UNDO: Undo(),
        Role.HELP: Help(),
        Role.NO_CLOCK: SetClock(None),
    }
    for role, request in simple.items():
        if clause.has(role):
            clause.require_only(_POLITE | {role})
            return request
    if times := clause.all(Role.NOW):
        clause.require_only(_POLITE | {Role.NOW, Role.IF, Role.CAN})
        if len(times) > 1:
            raise clause.misplaced(times)
        return SetClock(context.time(times[0].values[0]))
    for role in (Role.YES, Role.NO):
        if clause.has(role) and clause.is_only({role}):
            return Confirm(role is Role.YES)
    _check_not_an_offer(clause, context)
    return None


def _check_not_an_offer(clause: Clause, context: Context) -> None:
    """Under an answer with numbered offers, a bare "2" or "number 2" may pick one."""
    memory, named = context.memory, clause.all(Role.TASK)
    asked = memory.question or memory.wish or memory.edits
    offered = asked and not isinstance(asked, Show)
    if not offered or len(named) != 1 or clause.roles - _PICKING - {Role.ABOUT} != {Role.TASK}:
        return
    for item in named[0].values:
        # "What about 2?" goes on to another task.
        ranks = item.is_a(Kind.RANK) or (item.is_a(Kind.NUMBER) and not clause.has(Role.ABOUT))
        if ranks and 1 <= item.number <= _MOST_OFFERS:
            tasks = context.names.numbered(Kind.TASK, item.number)
            lines = [f"apply {item.number}", *(context.spell(Kind.TASK, task) for task in tasks)]
            choices = tuple(Choice(line, line) for line in lines)
            raise Refusal(Cause.AMBIGUOUS, context.typed(item), choices=choices)


def _apply(clause: Clause) -> Apply:
    clause.require_only(_POLITE - {Role.NO} | {Role.APPLY, Role.OPTION, *_CHOICES})
    named = clause.all(Role.OPTION, *_CHOICES)
    if len(named) > 1 or (clause.has(Role.QUESTION) and not clause.has(Role.APPLY)):
        raise clause.misplaced(named)
    if not named:
        return Apply()
    return Apply(_CHOICES.get(named[0].role) or named[0].values[0].number)


def _pin(clause: Clause, context: Context) -> Pin | Unpin:
    if clause.has(Role.PIN) and len(parts := clause.split(*PAUSES)) == 2:
        # "The customer of T3 has been told, don't move it."
        remark, order = parts
        if remark.has(Role.ASIDE) and remark.is_only(roles("ASIDE DO TASK EMPLOYEE AT")):
            task = context.the_task(remark)
            context = replace(context, memory=context.memory.mention(task))
            clause = order.of([*order, *remark.all(Role.AT)])
    role = Role.PIN if clause.has(Role.PIN) else Role.UNPIN
    everything = {Role.EVERYTHING, Role.TASKS} if role is Role.UNPIN else set()
    clause.require_only(_POLITE | everything | {role, Role.AT, Role.CAN, Role.HOW})
    items = [item for phrase in clause.all(role) for item in phrase.values]
    # "We promised T17, don't move it."
    items = [item for rank, item in enumerate(items) if rank == 0 or not is_pronoun(item)]
    tasks = tuple(dict.fromkeys(map(context.task, items)))
    if times := clause.all(Role.AT):
        if len(times) > 1 or len(tasks) != 1:
            raise clause.misplaced(times)
        start = context.start_of(tasks[0])
        if context.time(times[0].values[0], start) != start:
            raise Refusal(Cause.NOT_AT_THAT_TIME, tasks[0], clock(start))
    return Pin(tasks) if role is Role.PIN else Unpin(tasks)
