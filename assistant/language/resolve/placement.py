"""Where in a route, and when, a wish puts its task."""

from dataclasses import replace

from assistant.language.draft import Draft, Placement
from assistant.language.questions import question_for
from assistant.language.refusal import Choice, Refusal
from assistant.language.resolve.clause import Clause
from assistant.language.resolve.times import Span, common_span, span_of, today
from assistant.language.syntax.grammar import Phrase
from wsrp_engine.explain.reading import HOME, Reading
from wsrp_engine.model.clock import DAY_END, exact

_MOST_OFFERED = 3
_FIXED = {
    "place.earlier": Placement(direction="earlier"),
    "place.early": Placement(direction="earlier"),
    "place.later": Placement(direction="later"),
    "place.late": Placement(direction="later"),
    "place.elsewhere": Placement(elsewhere=True),
    "place.first": Placement(after=HOME, adjacent=True),
    "place.last": Placement(before=HOME, adjacent=True),
}


def read_placement(clause: Clause, draft: Draft) -> Placement:
    task = draft.task
    for phrase in clause.all("time.with"):
        _require_two_people(clause.task_of(phrase), clause, draft)
    across = [p for p in clause.all("place.after/before") if _is_across_routes(p, clause, draft)]
    spans = [_starts(phrase, clause, task) for phrase in clause.all("time") + across]
    positions = [phrase for phrase in clause.all("place") if phrase not in across]
    if amounts := clause.items("amount"):
        if task is None:
            raise clause.misplaced(clause.all("amount"))
        sign = 1 if clause.fits("<later>") else -1
        start = exact(clause.context.visit(task)[0] + sign * amounts[0].minutes)
        spans.append((start, start))
    elif len(spans) == 1 and task and clause.fits("<half-day> place.earlier/later"):
        spans = _further_in(spans[0], clause, task)
    if spans or len(positions) > len(clause.all("<direction>")):
        # "earlier, before T3" and "later, at 14:00" say the same thing twice.
        vague = clause.all("<direction>" if amounts else "place.earlier/later")
        positions = [phrase for phrase in positions if phrase not in vague]
    spans += today(clause) if task else []
    placement: Placement | None = Placement(starts=common_span(clause, spans))
    for phrase in positions:
        if placement is not None:
            placement = _both(placement, _position(phrase, clause, draft))
    if placement is None or task in placement.anchors:
        raise clause.misplaced(positions)
    return placement or Placement(elsewhere=clause.fits("verb.move"))


def _further_in(half_day: Span, clause: Clause, task: str) -> list[Span]:
    """Of a visit in that half of the day, "later this afternoon" asks no more than "later"."""
    first, last = half_day
    start = clause.context.visit(task)[0] if clause.context.owner(task) else None
    if start is None or not first <= start <= last:
        return [half_day]
    if clause.fits("time.morning"):
        return [(start + 1, last)] if clause.fits("place.later") else []
    return [(first, start - 1)] if clause.fits("place.earlier") else []


def _require_two_people(other: str, clause: Clause, draft: Draft) -> None:
    """Nobody does two tasks at once, so a colleague must be named for one of them."""
    context, (start, _) = clause.context, clause.context.visit(other)
    busy = context.owner(other)
    if other == draft.task:
        raise clause.misplaced(clause.all("time.with"))
    if busy == (draft.employee or context.owner(draft.task)):
        colleagues = [e.name for e in context.day.employees if e.name != busy][:_MOST_OFFERED]
        wishes = (
            Reading(
                wish="assign", employee=name, task=draft.task, starts=(start, start), widen=True
            )
            for name in colleagues
        )
        lines = (question_for(wish, context.day) for wish in wishes)
        choices = tuple(map(Choice, colleagues, lines))
        raise Refusal("two-at-once", str(busy), choices=choices, task=other)


def _is_across_routes(phrase: Phrase, clause: Clause, draft: Draft) -> bool:
    """With nobody named, "T2 after T1" is about the time where two people do them."""
    owners = {clause.context.owner(task) for task in (draft.task, clause.task_of(phrase))}
    return len(owners - {None}) == 2 and not (draft.employee or draft.anyone or draft.replacing)


def _both(one: Placement, other: Placement) -> Placement | None:
    """None where they contradict each other. A reading has one `adjacent` for both sides."""
    sides = [(getattr(one, s), getattr(other, s)) for s in ("after", "before", "direction")]
    uneven = (one.after and other.before) or (one.before and other.after)
    if any(a and b and a != b for a, b in sides) or (uneven and one.adjacent != other.adjacent):
        return None
    return replace(one, **{field: value for field, value in vars(other).items() if value})


def _starts(phrase: Phrase, clause: Clause, task: str | None) -> Span:
    context = clause.context
    if phrase.tag == "place.after":
        return context.visit(clause.task_of(phrase))[1], context.day.days * DAY_END
    if phrase.tag == "place.before":
        start, end = 0.0, context.visit(clause.task_of(phrase))[0]
    else:
        start, end = span_of(phrase, clause)
        if not clause.fits("verb.end") and (phrase.tag != "time.by" or clause.fits("verb.start")):
            return start, end
    if task is None:
        raise clause.misplaced([phrase])
    duration = context.task_data(task).duration
    return max(0, exact(start - duration)), exact(end - duration)


def _position(phrase: Phrase, clause: Clause, draft: Draft) -> Placement:
    context = clause.context
    if phrase.tag in _FIXED:
        return _FIXED[phrase.tag]
    if phrase.tag in ("place.nth", "place.after-nth"):
        return _nth(phrase.values[0].number + (phrase.tag == "place.after-nth"), clause, draft)
    anchors = [context.task(item) for item in phrase.values]
    if phrase.tag == "place.between":
        if all(map(context.owner, anchors)):
            anchors.sort(key=context.visit)
        return Placement(after=anchors[0], before=anchors[1])
    adjacent = "right-" in phrase.tag
    if phrase.tag.endswith("after"):
        return Placement(after=anchors[0], adjacent=adjacent)
    return Placement(before=anchors[0], adjacent=adjacent)


def _nth(position: int, clause: Clause, draft: Draft) -> Placement:
    context = clause.context
    name = draft.employee or context.owner(draft.task)
    if name is None:
        raise Refusal("which-employee")
    route = context.plan.route_of(context.one_shift(name).name)
    stops = [HOME, *(other for other in route.tasks if other != draft.task)]
    if not 1 <= position <= len(stops):
        raise Refusal("no-such-position", name, position=position)
    return Placement(after=stops[position - 1], adjacent=True)
