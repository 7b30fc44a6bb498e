"""Splitting a what-if into single changes, each with its subject."""

from dataclasses import replace

from assistant.language.meaning.amounts import without_old_value
from assistant.language.meaning.arrivals import read_arrival
from assistant.language.meaning.clause import JOINTS, TIMES, Clause, roles
from assistant.language.meaning.context import Context, is_pronoun
from assistant.language.meaning.employee_edits import employee_edits
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.meaning.task_edits import task_edits
from assistant.language.syntax.roles import Role
from wsrp_engine.model.edits import Absence, Arrival, Change, Edit

# Any of these makes a clause a change to the data.
CHANGES = roles(
    "OPENS CLOSES WINDOW DURATION SHIFT OVERTIME LONGER SHORTER DOUBLE HALF LEVEL LEVEL_UP SKILL "
    "QUALIFIED ABSENT CANCEL NEW TO_AMOUNT"
)
_NAMES = roles("TASK EMPLOYEE")
_VALUES = TIMES | {Role.AMOUNT}
_FRAME = roles("IF CAN ABOUT HOW ALSO INSTEAD ONLY")


def supposes(clause: Clause, context: Context) -> bool:
    """Whether the clause changes the data, rather than the plan."""
    clause = without_old_value(clause)
    if clause.has(Role.QUALIFIED) and not clause.has(Role.IF):
        return False
    if clause.has(*CHANGES):
        return True
    if not clause.has(Role.TASK):
        moves = clause.has(Role.START, Role.END, Role.LATE) and clause.has(*_VALUES)
        # With no amount, it is answered by asking for one.
        moves |= clause.has(Role.LATE) and clause.is_only(roles("EMPLOYEE LATE"))
        return (clause.has(Role.EMPLOYEE) and moves) or _drops_only(clause, context)
    if clause.has(Role.AMOUNT) and not clause.has(Role.EARLIER, Role.LATER, Role.LATE, Role.EARLY):
        return True
    return _beyond_its_window(clause, context)


def _drops_only(clause: Clause, context: Context) -> bool:
    """ "what if we drop T17?" cancels it, unless that would make room for the last wish."""
    dropped = [item for phrase in clause.all(Role.DROP) for item in phrase.values]
    if not dropped or not clause.is_only(roles("IF CAN DROP")):
        return False
    wish = context.memory.open_wish
    if wish and wish.task == context.task(dropped[0]) and not clause.has(Role.IF):
        # "drop it" may mean the question.
        return False
    owner = context.owner(context.task(dropped[0]))
    return not (wish and owner and wish.employee in (owner, None) and not wish.reordering)


def _beyond_its_window(clause: Clause, context: Context) -> bool:
    """ "what if T17 could start at 12:00?", when it opens at 12:30, is about its window."""
    permits = clause.has(Role.CAN) and clause.has(Role.FROM, Role.UNTIL)
    if not clause.has(Role.IF) or clause.has(Role.EMPLOYEE):
        return False
    if not permits and not clause.has(Role.START, Role.END):
        return False
    if clause.has(Role.AMOUNT):
        return clause.has(Role.CAN) or context.owner(context.the_task(clause)) is None
    times = [context.time(item) for phrase in clause.all(*TIMES) for item in phrase.values]
    windows = context.task_data(str(context.the_task(clause))).windows
    return len(times) == 1 and not any(start <= times[0] <= end for start, end in windows)


def read_edits(clause: Clause, context: Context) -> tuple[Edit, ...]:
    if clause.has(Role.ABSENT):
        # Only after an absence is "back at 11" surely back at work, and not back home.
        clause = clause.of(
            replace(p, role=Role.START) if p.role is Role.BACK else p for p in clause
        )
    for part in clause.split(*JOINTS)[1:]:
        if part.has(Role.ABOUT) and part.is_only(_NAMES | {Role.ABOUT}):
            # In "Chloe is sick, what about Bob?", Bob is not.
            raise clause.misplaced(part)
    edits: list[Edit] = []
    subjects, predicate = clause.of([]), clause.of([])
    for part in _parts(without_old_value(clause.without(*_FRAME))):
        if part.has(Role.NEW):
            edits.append(read_arrival(part, context, edits))
            continue
        if part.has(*_NAMES, Role.DROP):
            subjects = part.of(part.all(*_NAMES))
        else:
            part = part.of([*subjects, *part])
        if len(predicate) and part.without(Role.BE).is_only(_NAMES | _VALUES):
            # "T5 opened at 9 and T9 at 10"
            part = part.of([*part, *predicate])
        predicate = part.without(*_NAMES, *_VALUES)
        found = _edits_of(part, context)
        # "Bob's van broke down, he is out until 11" says how long the absence lasts.
        back = {e.who for e in found if isinstance(e, Change) and e.what.startswith("shift")}
        edits = [e for e in edits if not (isinstance(e, Absence) and e.who in back)] + found
        context = _after_naming(part, context)
    if not edits:
        raise Refusal(Cause.WHICH_CHANGE)
    return merged((), tuple(edits))


def _after_naming(part: Clause, context: Context) -> Context:
    """A pronoun prefers a name of its own line to one of an earlier line."""
    tasks, people = context.tasks_in(part), context.employees_in(part)
    task, employee = (names[0] if len(names) == 1 else None for names in (tasks, people))
    return replace(context, memory=context.memory.mention(task, employee))


def merged(earlier: tuple[Edit, ...], later: tuple[Edit, ...]) -> tuple[Edit, ...]:
    """Both, where a later change of the same number takes the place of an earlier one."""

    def what(edit: Edit) -> object:
        if isinstance(edit, Change):
            return edit.what, edit.who, edit.skill, edit.window
        return edit.task.id if isinstance(edit, Arrival) else edit

    return tuple({what(edit): edit for edit in (*earlier, *later)}.values())


def _parts(clause: Clause) -> list[Clause]:
    """One change each. Bare names share the change beside them; a new task takes its details."""
    parts: list[Clause] = []
    waiting = clause.of([])
    for part in clause.split(*JOINTS):
        if parts and _of_one_arrival(parts[-1], part, clause):
            parts[-1] = part.of([*parts[-1], *part])
        elif part.is_only(_NAMES):
            waiting = part.of([*waiting, *part])
        else:
            parts.append(part.of([*waiting, *part]))
            waiting = clause.of([])
    if any(is_pronoun(item) for phrase in waiting for item in phrase.values):
        # In "Bob starts at 7, and him?", the pronoun asks something.
        raise clause.misplaced(waiting)
    if len(waiting) and parts:
        parts[-1] = clause.of([*parts[-1], *waiting])
    return parts


def _of_one_arrival(earlier: Clause, part: Clause, whole: Clause) -> bool:
    """The details of a new task may come before it or after it."""
    if earlier.has(Role.NEW):
        another = part.has_all(Role.NEW, Role.PLACE) and earlier.has(Role.PLACE)
        return _describes(part) and not another
    # In "it took ten minutes and a new job came in", "it" is another task.
    leads_in = whole.has(Role.NEW) and not earlier.has(Role.TASK, Role.EMPLOYEE, Role.DROP)
    return leads_in and (part.has(Role.NEW) or _describes(part))


def _describes(part: Clause) -> bool:
    named = any(item.names for phrase in part.all(Role.TASK) for item in phrase.values)
    return not named and not part.has(Role.EMPLOYEE)


def _edits_of(part: Clause, context: Context) -> list[Edit]:
    tasks, employees = context.tasks_in(part), context.employees_in(part)
    tasks += [context.task(item) for phrase in part.all(Role.DROP) for item in phrase.values]
    named = part.all(Role.TASK)
    if (
        len(tasks) > 1
        and named
        and any(named[0].start < p.start < named[-1].start for p in part.all(Role.DO))
    ):
        # "shorten T3 to do T15" changes only one of them.
        raise Refusal(Cause.SEVERAL_TASKS, *tasks)
    personal = roles("SHIFT OVERTIME LEVEL LEVEL_UP QUALIFIED SKILL ABSENT")
    if part.has(Role.ABSENT) and tasks:
        raise part.misplaced(part.all(Role.ABSENT))
    if part.has(Role.EMPLOYEE) and (part.has(*personal) or not part.has(Role.TASK)):
        people = employees or [context.employee(None)]
        return [edit for name in people for edit in employee_edits(name, part, context)]
    if not tasks and part.has(*personal) and not part.has(Role.TASK):
        return employee_edits(context.employee(None), part, context)
    # "what if Ellen did T17 in 20 minutes?" says nothing more of Ellen, if T17 is hers.
    if any(context.owner(task) != name for task in tasks for name in employees):
        raise part.misplaced(part.all(Role.EMPLOYEE))
    about = part.without(Role.EMPLOYEE, Role.HOLDER)
    return [e for task in tasks or [context.task(None)] for e in task_edits(task, about, context)]
