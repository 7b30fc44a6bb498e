"""The frames `show` and `lookup`: questions about the plan as it is."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from assistant.catalogue import say
from assistant.language import requests
from assistant.language.refusal import Choice, Refusal
from assistant.language.requests import Request, Show
from assistant.language.resolve.clause import Clause
from assistant.language.resolve.exchanges import crossed
from assistant.language.resolve.limits import read_limits
from assistant.language.resolve.times import Span, common_span, span_of, time_of
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Kind
from wsrp_engine.catalogue import named


def _task(clause: Clause) -> str:
    return clause.the_task() or clause.context.task()


def _shift(clause: Clause, otherwise: str | None = None) -> str:
    name = clause.the_employee() or otherwise or clause.context.employee()
    return clause.context.one_shift(name).name


def show(subject: Any, clause: Clause) -> Show:
    if subject == "neighbours":
        # "What comes after T3?"
        return Show("employee", clause.context.owner(clause.task_of(clause.all("<anchored>")[0])))
    who = {"task": _task, "employee": _shift}.get(subject)
    return Show(subject, who(clause) if who else None)


def _who_else(clause: Clause) -> Request:
    task, holder = _task(clause), next(map(clause.employee, clause.items("person.holder")), None)
    if holder and clause.context.owner(task) is None:
        raise clause.misplaced(clause.all("person.holder"))
    return requests.WhoElse(task, holder)


def _why_then(clause: Clause) -> Request:
    early = clause.fits("place.early|time.morning/before !place.late")
    return requests.WhyThen(_task(clause), "later" if early else "earlier", clause.the_employee())


def _why_ends(clause: Clause) -> Request:
    """ "Why does Ellen start so late?" is about her first visit; "finish so early", her load."""
    employee = _shift(clause)
    tasks = clause.context.plan.route_of(employee).tasks
    if not tasks or clause.fits("verb.end place.early"):
        return requests.WhyLittleWork(employee)
    task = tasks[0] if clause.fits("verb.start") else tasks[-1]
    return requests.WhyThen(task, "later" if clause.fits("place.early") else "earlier", employee)


def _idle(clause: Clause) -> Request:
    stops = clause.all("<anchored> task:named")
    employee = _shift(clause, clause.context.owner(clause.task_of(stops[0])) if stops else None)
    spans = [span_of(phrase, clause) for phrase in clause.all("time")]
    spans += [_gap(phrase, clause, employee) for phrase in stops]
    return requests.WhyIdle(employee, common_span(clause, spans))


def _gap(phrase: Phrase, clause: Clause, employee: str) -> Span:
    context = clause.context
    stops = sorted(context.visit(context.task(item)) for item in phrase.values)
    visits, shift = context.visits(employee), context.day.employee_by_name[employee].shift
    (start, end), (next_start, _) = stops[0], stops[-1]
    if phrase.tag == "place.between":
        return end, next_start
    if phrase.tag.endswith("after"):
        return end, min((time for time, _ in visits if time >= end), default=shift[1])
    return max((until for time, until in visits if time < start), default=shift[0]), start


def _roster(clause: Clause) -> Request:
    phrase = clause.all("roster")[0]
    if phrase.tag != "roster.free":
        return requests.Roster("off" if phrase.tag == "roster.off" else "working")
    times = [time_of(item, clause) for item in phrase.values]
    spans = [span_of(time, clause) for time in clause.all("time")]
    spans += [(min(times), max(times))] if times else []
    return requests.Roster("free", common_span(clause, spans))


def _extreme(clause: Clause) -> Request:
    """ "The busiest" names an employee as a name would, and a tie is as ambiguous as one."""
    context, by_count = clause.context, clause.fits("extreme.most-tasks/fewest-tasks")
    loads = {
        name: sum(1 if by_count else end - start for start, end in context.visits(name))
        for employee in context.day.employees
        for name in [str(employee.person) if context.day.other_shifts(employee) else employee.name]
    }
    extreme = max if clause.fits("extreme.most-work/most-tasks") else min
    load = extreme(loads.values(), default=0)
    names = [name for name in loads if loads[name] == load]
    if len(names) == 1 and len(shifts := context.shifts(names[0])) == 1:
        return Show("employee", shifts[0].name)
    if len(names) == 1:
        choices = _choices_to_show(clause, [shift.name for shift in shifts])
        raise Refusal("extreme-shifts", choices=choices, person=names[0])
    choices = _choices_to_show(clause, names)
    tied = [named("employee", name) for name in names]
    raise Refusal("tied", *tied, choices=choices) if names else Refusal("which-employee")


def _choices_to_show(clause: Clause, employees: list[str]) -> tuple[Choice, ...]:
    spelt = [clause.context.spell(Kind.EMPLOYEE, name) for name in employees]
    return tuple(Choice(name, say("form-show", employee=name)) for name in spelt)


def _slots(clause: Clause) -> Request:
    task = _task(clause)
    return requests.Slots(task, clause.the_employee(), read_limits(clause, task=task))


def _balance(clause: Clause) -> Request:
    employee = _shift(clause) if clause.fits("employee") else None
    over = next((item.minutes for item in clause.items("topic")), None)
    if clause.fits("topic.long-drive"):
        return requests.Balance(employee, "travel", over, read_limits(clause))
    return requests.Balance(employee, "day", over, read_limits(clause))


def overview(clause: Clause) -> Request | None:
    """The last request, if it was about the whole plan: its faults, some news, a better one."""
    memory = clause.context.memory
    if memory.question in (Show("faults"), requests.Improve()):
        return memory.question
    if isinstance(memory.question, requests.Together | requests.Balance | requests.Bottlenecks):
        return memory.question
    # After a new task, "why not?" and "how?" ask about that task.
    return memory.alone if memory.amended == "edits" and not clause.context.new_tasks else None


def with_limits(clause: Clause) -> Request | None:
    """The last request again, if it takes limits and is no wish."""
    memory = clause.context.memory
    last = memory.question or overview(clause)
    if isinstance(last, requests.WhatIf) and memory.open_wish and not last.news:
        return None
    if isinstance(last, requests.Slots | requests.Together | requests.Balance | requests.WhatIf):
        return replace(last, limits=read_limits(clause, last.limits))
    return None


def again(clause: Clause) -> Request | None:
    """The last question, when it was not a wish, about another task or employee."""
    match clause.context.memory.question, clause.tasks, clause.employees:
        case Show(), [task], []:
            return Show("task", task)
        case Show(subject), [], [_] if subject != "task":
            return Show("employee", _shift(clause))
        case requests.WhoElse() | requests.WhyThen() as asked, [task], []:
            return replace(asked, task=task, employee=None)
        case requests.Slots() as asked, [task], []:
            return replace(asked, task=task)
        case requests.Slots() as asked, [], [employee]:
            return replace(asked, employee=employee)
        case requests.WhyIdle() | requests.WhyLittleWork() | requests.Balance() as asked, [], [_]:
            return replace(asked, employee=_shift(clause))
    return None


LOOKUPS: dict[str, Callable[[Clause], Request | None]] = {
    "who-else": _who_else,
    "why-them": lambda clause: requests.WhoElse(_task(clause), clause.the_employee()),
    "why-then": _why_then,
    "why-ends": _why_ends,
    "idle": _idle,
    "little-work": lambda clause: requests.WhyLittleWork(_shift(clause)),
    "roster": _roster,
    "extreme": _extreme,
    "slots": _slots,
    "together": lambda clause: requests.Together(tuple(clause.tasks), read_limits(clause)),
    "balance": _balance,
    "bottlenecks": lambda _: requests.Bottlenecks(),
    "changes": lambda _: requests.Changes(),
    "advise": lambda _: requests.Advise(),
    "review": lambda _: requests.Review(),
    "improve": lambda _: requests.Improve(),
    "crossed": crossed,
    "last": overview,
    "again": again,
}
