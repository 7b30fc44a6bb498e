"""Two tasks that change places: between colleagues, or one for another in a single route."""

from dataclasses import replace

from assistant.language.meaning.clause import JOINTS, Clause, roles
from assistant.language.meaning.context import Context, is_pronoun
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.requests import Swap
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Item, Kind
from assistant.language.syntax.roles import Role

_VERBS = (Role.SWAP, Role.REPLACE)
_IN_A_SWAP = roles("WHY HOW CAN IF ABOUT NOT SWAP DO TASK TASKS EMPLOYEE HOLDER INSTEAD ROUTE")


def read_exchange(clause: Clause, context: Context) -> Swap | Clause:
    """A swap between colleagues, or the clause reworded as the wish that it amounts to."""
    if not clause.has(*_VERBS):
        return _crossed(clause, context) or clause
    named = [p for p in clause.all(Role.TASK) if not any(map(is_pronoun, p.values)) and p.values]
    vague = clause.all(Role.OWN_TASK, Role.ANY_TASK)
    if len(named) + len(vague) < 2 and not clause.has(Role.DROP):
        named = clause.all(Role.TASK)
    if len(named) == 1 and (wish := _one_sided(clause, context, named[0], vague)):
        return wish
    if len(named) != 2:
        tasks = context.tasks_in(clause)
        raise Refusal(Cause.SEVERAL_TASKS, *tasks) if len(tasks) > 2 else Refusal(Cause.WHICH_PAIR)
    return _exchange(clause, context, named[0], named[1])


def _one_sided(
    clause: Clause, context: Context, named: Phrase, vague: list[Phrase]
) -> Clause | None:
    """An exchange that names one task only."""
    rest, planned = clause.without(*_VERBS), context.owner(_task(named, context))
    if len(vague) == 1:
        gives_up_any = vague[0].role is Role.OWN_TASK or not planned
        return _dropping(rest, vague[0] if gives_up_any else named)
    if planned and clause.has_all(Role.WHAT, Role.REPLACE):
        # "what could replace T22?"
        return _dropping(rest, named)
    if clause.has(Role.DROP) or clause.has_all(Role.SWAP, Role.HOLDER, Role.EMPLOYEE):
        # "switch T16 from Alex to Adam"
        return rest
    if clause.has(Role.SWAP) and not planned:
        # "could Ellen swap T27 in?"
        return rest.of([*rest, Phrase(Role.DROP, named.start, named.end)])
    return None


def _task(phrase: Phrase, context: Context) -> str:
    return context.task(phrase.values[0] if phrase.values else None)


def _dropping(clause: Clause, dropped: Phrase) -> Clause:
    phrases = [replace(p, role=Role.DROP) if p is dropped else p for p in clause]
    return clause.of(phrases)


def _exchange(clause: Clause, context: Context, one: Phrase, other: Phrase) -> Swap | Clause:
    rest = clause.without(*_VERBS)
    first, second = _task(one, context), _task(other, context)
    owners = context.owner(first), context.owner(second)
    if owners == (None, None):
        raise Refusal(Cause.NOT_PLANNED, first)
    if None in owners:
        return _dropping(rest, one if owners[0] else other)
    if owners[0] == owners[1]:
        return _within_route(rest, context, one, other)
    employees = context.employees_in(clause)
    if clause.has(Role.REPLACE):
        if len(employees) == 1 and employees[0] in owners:
            return _dropping(rest, one if owners[0] == employees[0] else other)
        # "replace T1 with T2" and "T1 replaced by T2" drop the first; "T2 replaces T1" the second.
        verb = clause.all(Role.REPLACE)[0]
        active = one.start < verb.start and not clause.has(Role.BE)
        return _dropping(rest, other if active else one)
    clause.require_only(_IN_A_SWAP)
    if clause.has(Role.NOT) and not clause.has(Role.WHY, Role.CAN):
        raise Refusal(Cause.NEGATION, *clause.words(clause.all(Role.NOT)))
    for employee in employees:
        if employee not in owners:
            raise Refusal(Cause.NOT_THEIRS, employee, first, str(owners[0]), second, str(owners[1]))
    return Swap(first, second)


def _within_route(clause: Clause, context: Context, one: Phrase, other: Phrase) -> Clause:
    """Neighbours change places when the first comes right after the second."""
    one, other = sorted((one, other), key=lambda p: context.start_of(_task(p, context)))
    first, second = _task(one, context), _task(other, context)
    owner = str(context.owner(first))
    tasks = context.plan.route_of(owner).tasks
    if tasks.index(second) - tasks.index(first) != 1:
        raise Refusal(Cause.SAME_ROUTE, first, second, owner)
    anchor = Item(other.start, other.end, frozenset({Kind.TASK}), {Kind.TASK: (second,)})
    after = Phrase(Role.RIGHT_AFTER, other.start, other.end, (anchor,))
    return clause.of(after if phrase is other else phrase for phrase in clause)


def _crossed(clause: Clause, context: Context) -> Swap | None:
    """ "Why not give T9 to Ellen and T17 to Adam?", where each has the other's task now."""
    parts = [p for p in clause.split(*JOINTS) if not p.is_only({Role.CAN})]
    if len(parts) != 2 or not clause.is_only(_IN_A_SWAP):
        return None
    pairs = [(context.tasks_in(part), context.employees_in(part)) for part in parts]
    if any(len(names) != 1 for pair in pairs for names in pair) or parts[1].has(Role.NOT):
        return None
    ([first], [first_to]), ([second], [second_to]) = pairs
    crossed = (context.owner(first), context.owner(second)) == (second_to, first_to)
    return Swap(first, second) if crossed and first_to != second_to else None
