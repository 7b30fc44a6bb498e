"""Lines that are understood, though no request carries them. Each gets the truth, and a way on."""

from dataclasses import replace

from assistant.language.meaning.clause import Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.refusal import Cause, Choice, Refusal
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.roles import Role


def settle_unanswerable(clause: Clause, context: Context) -> Clause:
    """Refuses them, unless the rest of the line gives their words another part to play."""
    clause = clause.of(new for phrase in clause for new in _recast(phrase, clause))
    _check_answerable(clause, context)
    return clause


def _recast(phrase: Phrase, clause: Clause) -> list[Phrase]:
    if phrase.role is Role.PRIORITY and not clause.is_only(roles("PRIORITY TASK")):
        # "T5 is urgent, who can do it?"
        return [replace(phrase, role=Role.REMARK)]
    supposed = clause.has(Role.EMPLOYEE) and clause.phrases[0].role is Role.IF
    if phrase.role is Role.OVERTIME_AT_MOST and supposed:
        # "What if Alice did only 15 minutes of overtime?"
        return [replace(phrase, role=Role.AMOUNT), replace(phrase, role=Role.OVERTIME)]
    return [phrase]


def _check_answerable(clause: Clause, context: Context) -> None:
    if clause.has(Role.REDO):
        raise Refusal(Cause.NO_REDO, choices=(Choice("apply", "apply"),))
    if clause.has(Role.WHAT_CHANGED):
        raise Refusal(Cause.NO_LIST_OF_CHANGES, choices=(Choice("totals", "Totals"),))
    if clause.has(Role.PRIORITY):
        raise Refusal(Cause.NO_PRIORITIES, str(context.the_task(clause)))
    if clause.has(Role.BACK) and clause.is_only(roles("BACK EMPLOYEE")):
        name = context.the_employee(clause) or context.employee(None)
        absent = context.day.employee_by_name[name].absent
        raise Refusal(Cause.STILL_OFF if absent else Cause.NOT_OFF, name)
    if caps := clause.all(Role.OVERTIME_AT_MOST, Role.CUT_AT_MOST):
        minutes = str(caps[0].values[0].number)
        none = "no overtime" if caps[0].role is Role.OVERTIME_AT_MOST else "don't shorten anything"
        choices = context.rewordings(caps[0], [f"by at most {minutes} minutes", none])
        raise Refusal(Cause.CAP_OF_ONE_KIND, minutes, choices=choices)
