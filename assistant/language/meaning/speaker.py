"""Who "I" is. It says nothing, unless the line names its writer: "I'm Diego, can I do T13?" """

from dataclasses import replace

from assistant.language.meaning.clause import Clause
from assistant.language.syntax.roles import Role


def settle_speaker(clause: Clause) -> Clause:
    speakers = clause.all(Role.SPEAKER)
    if not speakers:
        return clause.without(Role.ME)
    if clause.has(Role.ME) == clause.has(Role.EMPLOYEE, Role.FOR_EMPLOYEE):
        # With both "I" and a colleague, or with neither, the taker could be either of two.
        raise clause.misplaced(speakers)
    return clause.of(
        replace(phrase, role=Role.EMPLOYEE, values=speakers[0].values)
        if phrase.role is Role.ME
        else phrase
        for phrase in clause.without(Role.SPEAKER)
    )
