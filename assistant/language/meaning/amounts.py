"""The new value that a what-if gives to one number: outright, or by so much more or less."""

from assistant.language.meaning.clause import Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.syntax.roles import Role

POINTS = roles("AT BY FROM UNTIL BEFORE_TIME")
SOONER = roles("EARLIER EARLY")
LATER = roles("LATER LATE")
RELATIVE = SOONER | LATER | roles("AMOUNT LONGER SHORTER")


def without_old_value(clause: Clause) -> Clause:
    """ "at 12:00 instead of 12:30": the data already say what it was."""
    for at, phrase in enumerate(clause.phrases[:-1]):
        if phrase.role in (Role.RATHER_THAN, Role.NOT) and at > 0:
            following = clause.phrases[at + 1]
            old = following.role in POINTS | {Role.AMOUNT} or (
                following.role is Role.TASK and any(i.number for i in following.values)
            )
            if old and clause.cut(at)[0].has(*POINTS, Role.AMOUNT):
                return clause.of(clause.phrases[:at] + clause.phrases[at + 2 :])
    return clause


def amount_of(clause: Clause) -> int:
    amounts = clause.all(Role.AMOUNT)
    if len(amounts) > 1:
        raise clause.misplaced(amounts)
    if not amounts:
        raise Refusal(Cause.HOW_MUCH)
    return amounts[0].values[0].number


def new_time(old: int, clause: Clause, context: Context, outwards: int) -> int:
    """One end of a window or a shift. `outwards` is the sign of a move that makes it longer."""
    if points := clause.all(*POINTS, Role.SPAN):
        if len(points) > 1 or clause.has(Role.AMOUNT):
            raise clause.misplaced([*points, *clause.all(Role.AMOUNT)])
        *was, new = points[0].values
        # "from 12:30 to 12:00"
        if was and context.time(was[0], old) != old:
            raise clause.misplaced(points)
        return context.time(new, old)
    signs = {-1 for _ in clause.all(*SOONER)} | {1 for _ in clause.all(*LATER)}
    signs = signs or {outwards for _ in clause.all(Role.LONGER, Role.OVERTIME)}
    signs = signs or {-outwards for _ in clause.all(Role.SHORTER)}
    if len(signs) != 1:
        raise Refusal(Cause.HOW_MUCH)
    return old + signs.pop() * amount_of(clause)
