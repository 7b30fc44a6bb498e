"""Lines with two tasks or two employees, where the plan tells which plays which part."""

from dataclasses import replace

from assistant.language.meaning.clause import Clause, roles
from assistant.language.meaning.context import Context, is_pronoun
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.roles import Role


def settle_pairs(clause: Clause, context: Context) -> Clause:
    clause = _tightened(clause)
    for settle in (
        _preferred,
        _forgotten,
        _alongside,
        _excepted,
        _for_whom,
        _in_sequence,
        _taken_off,
        _handed_on,
        _left_out,
    ):
        clause = settle(clause, context)
    return clause


def _named_tasks(clause: Clause) -> list[Phrase]:
    return [p for p in clause.all(Role.TASK) if p.values and not is_pronoun(p.values[0])]


def _recast(clause: Clause, phrase: Phrase, role: Role) -> Clause:
    return clause.of(replace(other, role=role) if other is phrase else other for other in clause)


def _tightened(clause: Clause) -> Clause:
    """ "After T7, why not go straight to T27?" leaves no room for a task between."""
    if not clause.has(Role.DIRECTLY):
        return clause
    tight = {Role.AFTER: Role.RIGHT_AFTER, Role.BEFORE: Role.RIGHT_BEFORE}
    rest = clause.without(Role.DIRECTLY)
    return rest.of(replace(phrase, role=tight.get(phrase.role, phrase.role)) for phrase in rest)


def _preferred(clause: Clause, context: Context) -> Clause:
    """ "I would rather he did T12 than T16". Any other "than" compares, and wishes nothing."""
    for than in clause.all(Role.THAN) if clause.has(Role.INSTEAD, Role.IMPROVE) else ():
        clause = _recast(clause, than, Role.RATHER_THAN)
    return clause


def _forgotten(clause: Clause, context: Context) -> Clause:
    """ "Forget T8, have Ellen do T27 instead" gives T8 up."""
    tasks, first = _named_tasks(clause), clause.phrases[0]
    opens = first.role is Role.UNDONE and len(tasks) == 2 and tasks[0].start < first.end
    if opens and clause.has(Role.INSTEAD) and context.owner(context.task(tasks[0].values[0])):
        return _recast(clause.cut(1)[1], tasks[0], Role.DROP)
    return clause


def _alongside(clause: Clause, context: Context) -> Clause:
    """ "As well as T17" goes without saying, if T17 is theirs and nothing is to be dropped."""
    kept = [context.task(phrase.values[0]) for phrase in clause.all(Role.ALONGSIDE)]
    theirs = kept and all([context.owner(task)] == context.employees_in(clause) for task in kept)
    dropping = clause.has(Role.DROP, Role.RATHER_THAN, Role.SWAP, Role.REPLACE)
    return clause.without(Role.ALONGSIDE) if theirs and not dropping else clause


def _excepted(clause: Clause, context: Context) -> Clause:
    """ "Anyone except Adam" can be answered only of a task that is his."""
    for phrase in clause.all(Role.EXCEPT):
        task = context.the_task(clause) or context.memory.task
        holds = context.owner(task) == context.employee(phrase.values[0])
        if holds and not clause.has(Role.EMPLOYEE):
            clause = _recast(clause, phrase, Role.HOLDER)
            clause = clause.of([*clause, replace(phrase, role=Role.SOMEONE_ELSE, values=())])
    return clause


def _for_whom(clause: Clause, context: Context) -> Clause:
    """In "can Ellen cover T9 for Adam?", Adam is the one who has it now."""
    for phrase in clause.all(Role.FOR_EMPLOYEE):
        tasks = context.tasks_in(clause) or [context.memory.task or ""]
        takers = clause.all(Role.EMPLOYEE, Role.ANYONE, Role.SOMEONE_ELSE, Role.WHO)
        holds = context.owner(tasks[0]) == context.employee(phrase.values[0])
        covers = holds and len(tasks) == 1 and any(p.start < phrase.start for p in takers)
        clause = _recast(clause, phrase, Role.HOLDER if covers else Role.EMPLOYEE)
    return clause


def _in_sequence(clause: Clause, context: Context) -> Clause:
    """ "T30 and then T7". The one that is not in the route yet is the one asked about."""
    tasks = _named_tasks(clause)
    for joint in clause.all(Role.NEXT):
        if len(tasks) != 2 or not tasks[0].start < joint.end <= tasks[1].start:
            clause = _recast(clause, joint, Role.AND)
            continue
        first, second = (context.owner(context.task(phrase.values[0])) for phrase in tasks)
        employees = context.employees_in(clause) or [first or second or ""]
        if first in employees or second in employees:
            anchor, role = (1, Role.BEFORE) if second in employees else (0, Role.RIGHT_AFTER)
            clause = _recast(clause, tasks[anchor], role).without(Role.NEXT)
        else:
            clause = _recast(clause, joint, Role.AND)
    return clause


def _taken_off(clause: Clause, context: Context) -> Clause:
    """ "take T17 off Ellen and give her T27" """
    tasks, holders = _named_tasks(clause) + clause.all(Role.ANY_TASK), clause.all(Role.HOLDER)
    if (
        len(tasks) != 2
        or len(holders) != 1
        or clause.has(Role.SWAP, Role.REPLACE, Role.RATHER_THAN)
    ):
        return clause
    holder = holders[0]
    same_person = context.employees_in(clause) in ([], [context.employee(holder.values[0])])
    if not (same_person and clause.has(Role.AND) and tasks[0].end <= holder.start < tasks[1].start):
        return clause
    return _recast(_recast(clause, tasks[0], Role.DROP), holder, Role.EMPLOYEE)


def _handed_on(clause: Clause, context: Context) -> Clause:
    """ "remove T9 from Adam's route and give it to Ellen" drops nothing."""
    dropped = [phrase for phrase in clause.all(Role.DROP) if phrase.values]
    pointers = [p for p in clause.all(Role.TASK) if dropped and p.start > dropped[0].start]
    if len(dropped) != 1 or not pointers or _named_tasks(clause):
        return clause
    owner = context.owner(context.task(dropped[0].values[0]))
    employees = context.employees_in(clause)
    if not set(employees) - {owner} and not clause.has(Role.SOMEONE_ELSE):
        return clause
    for phrase in clause.all(Role.EMPLOYEE):
        if not is_pronoun(phrase.values[0]) and context.employee(phrase.values[0]) == owner:
            clause = _recast(clause, phrase, Role.HOLDER)
    return _recast(clause, dropped[0], Role.TASK)


def _left_out(clause: Clause, context: Context) -> Clause:
    """ "Why does Ellen skip T15?", of a task that is not hers, gives nothing up."""
    dropped = [phrase for phrase in clause.all(Role.DROP) if phrase.values]
    if (
        len(dropped) != 1
        or not clause.has(Role.WHY)
        or not clause.is_only(roles("WHY DO EMPLOYEE DROP ROUTE"))
    ):
        return clause
    owner = context.owner(context.task(dropped[0].values[0]))
    if owner and context.employees_in(clause) in ([], [owner]):
        return clause
    task = _recast(clause, dropped[0], Role.TASK)
    return task.of([*task, replace(dropped[0], role=Role.NOT, values=())])
