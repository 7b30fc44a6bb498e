"""Who is the busiest, and who is off: questions that pick an employee by their load."""

from assistant.language.meaning.clause import Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.requests import Show
from assistant.language.syntax.roles import Role

_RANKINGS = roles("MOST_WORK LEAST_WORK MOST_TASKS FEWEST_TASKS")


def read_workload(clause: Clause, context: Context) -> Show | None:
    """The day of the one employee who fits. For none or several, the refusal tells the fact."""
    asked = clause.all(*_RANKINGS, Role.WHO_IS_OFF)
    if not asked:
        return None
    clause.require_only({asked[0].role, Role.WHAT})
    if clause.has(Role.WHO_IS_OFF):
        off = [employee.name for employee in context.day.employees if employee.absent]
        raise Refusal(Cause.OFF, *off) if off else Refusal(Cause.NOBODY_OFF)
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
