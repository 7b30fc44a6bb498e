"""Where in a route, and when, a wish puts its task."""

from typing import Literal

from assistant.language.meaning.clause import POSITIONS, TIMES, Clause
from assistant.language.meaning.context import Context
from assistant.language.meaning.draft import Placement
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.meaning.times import common_span, span_of
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.roles import Role
from wsrp_engine.explain.reading import HOME

DIRECTIONS: dict[Role, Literal["earlier", "later"]] = {
    Role.EARLIER: "earlier",
    Role.EARLY: "earlier",
    Role.LATER: "later",
    Role.LATE: "later",
}


def read_placement(
    clause: Clause, context: Context, task: str | None, employee: str | None
) -> Placement:
    spans = [_starts(phrase, clause, context, task) for phrase in clause.all(*TIMES)]
    positions = clause.all(*POSITIONS)
    directions = clause.all(*DIRECTIONS)
    if amounts := clause.all(Role.AMOUNT):
        # "if it finishes ten minutes early" may mean that it is shorter.
        unclear = clause.has(Role.END) and clause.has(Role.IF)
        if len(amounts) > 1 or len(directions) != 1 or task is None or unclear:
            raise clause.misplaced(amounts)
        sign = 1 if DIRECTIONS[directions[0].role] == "later" else -1
        start = context.start_of(task) + sign * amounts[0].values[0].number
        spans.append((start, start))
    if spans or len(positions) > len(directions):
        # "earlier, before T3" and "later, at 14:00" say the same thing twice.
        vague = [p for p in directions if p.role in (Role.EARLIER, Role.LATER) or amounts]
        positions = [phrase for phrase in positions if phrase not in vague]
    placement = Placement(starts=common_span(clause, spans))
    for phrase in positions:
        more = _position(phrase, context, task, employee)
        if _clash(placement, more):
            raise clause.misplaced(positions)
        placement = Placement(
            after=placement.after or more.after,
            before=placement.before or more.before,
            adjacent=placement.adjacent or more.adjacent,
            direction=placement.direction or more.direction,
            starts=placement.starts,
            elsewhere=placement.elsewhere or more.elsewhere,
        )
    if task in placement.anchors:
        raise clause.misplaced(positions)
    return placement or Placement(elsewhere=clause.has(Role.MOVE))


def _clash(one: Placement, other: Placement) -> bool:
    sides = zip(
        (one.after, one.before, one.direction),
        (other.after, other.before, other.direction),
        strict=True,
    )
    # A reading has one `adjacent` for both sides.
    uneven = bool((one.after and other.before) or (one.before and other.after))
    return any(a and b and a != b for a, b in sides) or (uneven and one.adjacent != other.adjacent)


def _starts(phrase: Phrase, clause: Clause, context: Context, task: str | None) -> tuple[int, int]:
    start, end = span_of(phrase, context)
    if phrase.role is Role.UNTIL:
        raise clause.misplaced([phrase])
    if clause.has(Role.END) or (phrase.role is Role.BY and not clause.has(Role.START)):
        if task is None:
            raise clause.misplaced([phrase])
        duration = context.task_data(task).duration
        return max(0, start - duration), end - duration
    return start, end


def _position(
    phrase: Phrase, context: Context, task: str | None, employee: str | None
) -> Placement:
    role = phrase.role
    if role in DIRECTIONS:
        return Placement(direction=DIRECTIONS[role])
    if role is Role.ELSEWHERE:
        return Placement(elsewhere=True)
    if role is Role.FIRST:
        return Placement(after=HOME, adjacent=True)
    if role is Role.LAST:
        return Placement(before=HOME, adjacent=True)
    if role in (Role.NTH, Role.AFTER_NTH):
        position = phrase.values[0].number + (role is Role.AFTER_NTH)
        return _nth(position, context, task, employee or context.owner(task))
    anchors = [context.task(item) for item in phrase.values]
    if role is Role.BETWEEN:
        if all(map(context.owner, anchors)):
            anchors.sort(key=context.start_of)
        return Placement(after=anchors[0], before=anchors[1])
    if role in (Role.AFTER, Role.RIGHT_AFTER):
        return Placement(after=anchors[0], adjacent=role is Role.RIGHT_AFTER)
    return Placement(before=anchors[0], adjacent=role is Role.RIGHT_BEFORE)


def _nth(position: int, context: Context, task: str | None, employee: str | None) -> Placement:
    if employee is None:
        raise Refusal(Cause.WHICH_EMPLOYEE)
    stops = [HOME, *(other for other in context.plan.route_of(employee).tasks if other != task)]
    if not 1 <= position <= len(stops):
        raise Refusal(Cause.NO_SUCH_POSITION, employee, str(position))
    return Placement(after=stops[position - 1], adjacent=True)
