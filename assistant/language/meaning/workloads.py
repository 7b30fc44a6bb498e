"""Who is the busiest, who is free and who is off: questions that pick an employee by their load."""

from assistant.language.meaning.clause import Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.refusal import Cause, Choice, Refusal
from assistant.language.requests import Show
from assistant.language.syntax.items import Kind
from assistant.language.syntax.roles import Role
from wsrp_engine.model.day import Employee

_RANKINGS = roles("MOST_WORK LEAST_WORK MOST_TASKS FEWEST_TASKS")
_MOST_OFFERED = 3


def read_workload(clause: Clause, context: Context) -> Show | None:
    """The day of the one employee who fits. For none or several, the refusal tells the fact."""
    asked = clause.all(*_RANKINGS, Role.WHO_IS_OFF, Role.WHO_WORKS, Role.WHO_IS_FREE)
    if not asked:
        return None
    present = [employee for employee in context.day.employees if not employee.absent]
    if clause.has(Role.WHO_IS_FREE):
        clause.require_only({Role.WHO_IS_FREE})
        times = [context.time(item) for item in asked[0].values]
        free = [e.name for e in present if _is_free(e, min(times), max(times), context)]
        raise _naming(free, Cause.FREE, Cause.NOBODY_FREE, context)
    clause.require_only({asked[0].role, Role.WHAT})
    if clause.has(Role.WHO_WORKS):
        raise _naming([e.name for e in present], Cause.WORKING, Cause.NOBODY_WORKS, context)
    if clause.has(Role.WHO_IS_OFF):
        off = [employee.name for employee in context.day.employees if employee.absent]
        raise _naming(off, Cause.OFF, Cause.NOBODY_OFF, context)
    routes = {e.name: context.plan.route_of(e.name).tasks for e in context.day.employees}
    by_count = clause.has(Role.MOST_TASKS, Role.FEWEST_TASKS)
    loads = {
        name: sum(1 if by_count else context.task_data(task).duration for task in tasks)
        for name, tasks in routes.items()
    }
    extreme = max if clause.has(Role.MOST_WORK, Role.MOST_TASKS) else min
    load = extreme(loads.values(), default=0)
    names = [name for name in loads if loads[name] == load]
    if len(names) != 1:
        raise Refusal(Cause.TIED, *names) if names else Refusal(Cause.WHICH_EMPLOYEE)
    return Show("employee", names[0])


def _is_free(employee: Employee, first: int, last: int, context: Context) -> bool:
    starts = context.plan.route_of(employee.name).starts.items()
    busy = [(start, start + context.task_data(task).duration) for task, start in starts]
    busy += [appointment.window for appointment in employee.appointments]
    on_shift = employee.shift[0] <= first and last <= employee.shift[1]
    return on_shift and not any(start < max(last, first + 1) and first < end for start, end in busy)


def _naming(names: list[str], some: Cause, nobody: Cause, context: Context) -> Refusal:
    spelt = [context.spell(Kind.EMPLOYEE, name) for name in names[:_MOST_OFFERED]]
    choices = tuple(Choice(name, f"Show the day of {name}") for name in spelt)
    return Refusal(some if names else nobody, *names, choices=choices)
