"""Splitting a what-if into single changes, each with its subject."""

from assistant.language.memory import Supposed, subject_of
from assistant.language.refusal import Refusal
from assistant.language.requests import Delay
from assistant.language.resolve.arrivals import read_arrival
from assistant.language.resolve.clause import Clause, sole
from assistant.language.resolve.edits import employee_edits, task_edits
from wsrp_engine.model.edits import Absence, Arrival, Cancellation, Change, Edit


def read_supposition(clause: Clause, news: bool) -> Supposed:
    for part in clause.split("<joint>")[1:]:
        if part.fits("ask.about only(<name> ask.about)"):
            # In "Chloe is sick, what about Bob?", Bob is not.
            raise clause.misplaced(part)
    found: list[Edit | Delay] = []
    context, subjects, predicate = clause.context, clause.of([]), clause.of([])
    for part in _parts(clause.without("ask.if/can/about/how link.also contrast.instead only")):
        part = part.within(context)
        if part.fits("edit.new"):
            found.append(read_arrival(part, [e.task.id for e in found if isinstance(e, Arrival)]))
            continue
        if part.fits("<name>|drop"):
            subjects = part.of(part.all("<name>"))
        else:
            part = part.of([*subjects, *part])
        if part.fits("only(<name> time amount)") and _shares_the_change(part, found):
            # "T5 opened at 9 and T9 at 10"
            part += predicate
        predicate = part.without("<name> time amount")
        more = _edits_of(part)
        # "Bob's van broke down, he is out until 11" says how long the absence lasts.
        back = {e.who for e in more if isinstance(e, Change) and e.what.startswith("shift")}
        found = [e for e in found if not (isinstance(e, Absence) and e.who in back)] + more
        # A pronoun prefers a name of its own line to one of an earlier line.
        context = context.mention(sole(_tasks_of(part)), sole(part.employees))
    edits = tuple(edit for edit in found if not isinstance(edit, Delay))
    if not edits:
        raise Refusal("which-change")
    changed = {edit.who for edit in edits if isinstance(edit, Change)}
    if any(isinstance(edit, Cancellation) and edit.who in changed for edit in edits):
        # In "Dupont is home until 1, her appointment fell through", T5 is not what is cancelled.
        raise clause.misplaced(clause.all("edit.cancel drop"))
    delays = tuple(delay for delay in found if isinstance(delay, Delay))
    return merged(Supposed(news=news), Supposed(edits, news, delays))


def merged(earlier: Supposed, later: Supposed) -> Supposed:
    """Both, where a later change of the same number takes the place of an earlier one."""

    def what(edit: Edit) -> object:
        if isinstance(edit, Change):
            return edit.what, edit.who, edit.skill, edit.window, edit.load
        return edit.task.id if isinstance(edit, Arrival) else edit

    edits = {what(edit): edit for edit in (*earlier.edits, *later.edits)}
    restarted = {e.who for e in later.edits if isinstance(e, Change) and e.what == "shift_start"}
    delays = [delay for delay in earlier.delays if delay.employee not in restarted]
    news = all(part.news for part in (earlier, later) if part.edits)
    return Supposed(tuple(edits.values()), news and bool(edits), (*delays, *later.delays))


def _shares_the_change(part: Clause, earlier: list[Edit | Delay]) -> bool:
    """A task takes over only a task's change, and an employee only an employee's."""
    changes = [edit for edit in earlier if not isinstance(edit, Delay)]
    if not changes:
        return True
    if part.fits("task amount") and not isinstance(changes[-1], Change):
        # "T8 is cancelled, T9 is 90 minutes"
        return False
    return part.fits("task" if subject_of(changes[-1])[0] else "employee")


def _parts(clause: Clause) -> list[Clause]:
    """One change each. Bare names share the change beside them; a new task takes its details."""
    parts: list[Clause] = []
    waiting = clause.of([])
    for part in clause.split("<joint>"):
        if parts and _is_one_arrival(parts[-1], part, clause):
            parts[-1] += part
        elif part.fits("only(<name>)"):
            waiting += part
        else:
            parts.append(waiting + part)
            waiting = clause.of([])
    if waiting.fits("<name>:filled:!named"):
        # In "Bob starts at 7, and him?", the pronoun asks something.
        raise clause.misplaced(waiting)
    return [*parts[:-1], parts[-1] + waiting] if parts else []


def _is_one_arrival(earlier: Clause, part: Clause, whole: Clause) -> bool:
    """The details of a new task may come before it or after it."""
    describes = part.fits("!task:known|employee")
    if earlier.fits("edit.new"):
        return describes and not (part.fits("edit.new address") and earlier.fits("address"))
    # In "it took ten minutes and a new job came in", "it" is another task.
    leads_in = whole.fits("edit.new") and not earlier.fits("<name>|drop")
    return leads_in and (describes or part.fits("edit.new"))


def _tasks_of(part: Clause) -> list[str]:
    return part.tasks + list(map(part.context.task, part.items("drop")))


def _edits_of(part: Clause) -> list[Edit | Delay]:
    context, tasks = part.context, _tasks_of(part)
    if len(tasks) > 1 and part.fits("[task .. verb.do .. task]"):
        # "Shorten T3 to do T15" changes only one of them.
        raise Refusal("several-tasks", *tasks)
    if tasks and part.fits("edit.absent"):
        raise part.misplaced(part.all("edit.absent"))
    if part.fits("employee <personal>\nemployee !task") or (not tasks and part.fits("@personal")):
        people = part.employees or [_implied_employee(part)]
        return [edit for name in people for edit in employee_edits(name, part)]
    # "What if Ellen did T17 in 20 minutes?" says nothing more of Ellen, if T17 is hers.
    if any(context.owner(task) != name for task in tasks for name in part.employees):
        raise part.misplaced(part.all("employee"))
    about = part.without("employee person.holder")
    return [edit for task in tasks or [context.task()] for edit in task_edits(task, about)]


def _implied_employee(part: Clause) -> str:
    """ "The van" is that of whoever came up last, or of the only employee."""
    employees = part.context.day.employees
    return employees[0].name if len(employees) == 1 else part.context.employee()
