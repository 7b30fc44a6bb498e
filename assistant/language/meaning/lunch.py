"""The times that "before lunch" and "after lunch" stand for."""

from dataclasses import replace

from assistant.language.meaning.clause import Clause
from assistant.language.meaning.context import Context
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Item, Kind, Moment
from assistant.language.syntax.roles import Role
from wsrp_engine.model.itinerary import lunch_rule, lunch_time


def settle_lunch(clause: Clause, context: Context) -> Clause:
    """With no lunch to go by, they are the morning and the afternoon."""
    starts = {phrase.start for phrase in clause.all(Role.LUNCH)}
    clause = clause.without(Role.LUNCH)
    lunch = _lunch_of(_whose(clause, context), context) if starts else None
    if lunch is None:
        return clause
    return clause.of(_timed(p, lunch) if p.start in starts else p for p in clause)


def _timed(phrase: Phrase, lunch: tuple[int, int]) -> Phrase:
    moment = Moment(lunch[phrase.role is Role.AFTERNOON])
    item = Item(phrase.start, phrase.end, frozenset({Kind.CLOCK}), moment=moment)
    return replace(phrase, values=(item,))


def _whose(clause: Clause, context: Context) -> str | None:
    if clause.has(Role.ANYONE, Role.NEW):
        return None
    if employees := context.employees_in(clause):
        return employees[0]
    tasks = context.tasks_in(clause)
    if clause.has(Role.EMPLOYEE) and context.memory.employee:
        return context.memory.employee
    if not tasks and context.memory.wish and not context.memory.question:
        return context.memory.wish.receiver(context.plan)
    return context.owner(tasks[0] if tasks else context.memory.task)


def _lunch_of(name: str | None, context: Context) -> tuple[int, int] | None:
    """As the employee's route has it, or else as early as its window allows."""
    day = context.day
    if name and (planned := lunch_time(day, context.plan.route_of(name))):
        return planned
    lunch = lunch_rule(day, day.employee_by_name[name]) if name else day.lunch
    return (lunch.window[0], lunch.window[0] + lunch.duration) if lunch else None
