"""Who "I" is. It says nothing, unless the line names its writer: "I'm Diego, can I do T13?" """

from dataclasses import replace

from assistant.language.meaning.clause import Clause
from assistant.language.meaning.context import Context
from assistant.language.meaning.refusal import Cause, Choice, Refusal
from assistant.language.syntax.items import Kind
from assistant.language.syntax.roles import Role

_WRITER = Role.ME, Role.MYSELF


def settle_speaker(clause: Clause, context: Context) -> Clause:
    speakers = clause.all(Role.SPEAKER)
    if not speakers:
        if clause.has(Role.MYSELF):
            raise _ask_who(context)
        return clause.without(Role.ME)
    colleague = clause.has(Role.EMPLOYEE, Role.FOR_EMPLOYEE)
    if clause.has(Role.ME) == colleague and not clause.has(Role.MYSELF):
        # With both "I" and a colleague, or with neither, the taker could be either of two.
        raise clause.misplaced(speakers)
    return clause.of(
        replace(phrase, role=Role.EMPLOYEE, values=speakers[0].values)
        if phrase.role in _WRITER
        else phrase
        for phrase in clause.without(Role.SPEAKER)
    )


def _ask_who(context: Context) -> Refusal:
    """A name on the next line settles it."""
    names = [context.spell(Kind.EMPLOYEE, employee.name) for employee in context.day.employees]
    choices = tuple(Choice(name, f"{name} here, {context.line}") for name in names)
    return Refusal(Cause.WHO_WRITES, choices=choices)
