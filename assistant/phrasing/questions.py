"""The answers to the questions that are not wishes."""

from collections.abc import Sequence

from assistant.conversation.reply import Focus
from assistant.language.questions import name_employee, name_task
from assistant.phrasing.causes import binding_names, cause, lack_in_words, what_pulls, what_pushes
from assistant.phrasing.draft import Draft
from assistant.phrasing.remedies import offer_options
from assistant.phrasing.wishes import tell_possible, warn_if_unproven
from assistant.phrasing.words import count, effect, listed, minutes, more_or_less, sentence
from wsrp_engine.explain.answer import Outcome
from wsrp_engine.explain.way import retimings
from wsrp_engine.model.clock import clock
from wsrp_engine.planning.moves import Improvement, Move
from wsrp_engine.questions.candidates import Candidate
from wsrp_engine.questions.schedule import Slack
from wsrp_engine.questions.swap import Exchange

_MOST_ITEMS = 10


def tell_swap(draft: Draft, first: str, second: str, exchange: Exchange) -> Focus:
    a, b = (draft.router.plan.owner_of[task] for task in (first, second))
    swapping = f"swap {first} and {second}"
    if exchange.outcome:
        tell_possible(draft, exchange.outcome, f"{a} and {b} can {swapping}")
    elif exchange.verdict == "unknown":
        draft.say("verdict", "Not settled.", f"I found no way to {swapping} as things are.")
    else:
        draft.say("verdict", f"{a} and {b} cannot {swapping}, in any order of their routes.")
        for reason in exchange.reasons:
            body = cause(draft.router, reason, reason.asked)
            draft.say("item", f"For {reason.employee}:", body)
    if exchange.options:
        offer_options(draft, exchange.options)
        if not draft.offers and exchange.proven:
            draft.say("note", "No change to windows, durations or the shift is enough.")
    warn_if_unproven(draft, exchange.proven)
    draft.say("reading", body=f"Read as: can {a} do {second} and {b} do {first}, in any order?")
    drawn = next(iter(exchange.reasons), None)
    return Focus((b, a) if drawn and drawn.employee == b else (a, b), first, drawn)


def tell_candidates(draft: Draft, task: str, ranked: Sequence[Candidate], proven: bool) -> Focus:
    owner = draft.router.plan.owner_of.get(task)
    able = [candidate.outcome for candidate in ranked if candidate.outcome]
    draft.say("verdict", *_why_this_employee(task, owner, able, proven))
    if able:
        draft.remedy(
            "colleague",
            "Best" + " alternative" * bool(owner),
            f"{able[0].employee} takes {task}",
            able[0],
        )
    rest = [c for c in ranked if c.status != "planned" and c.outcome not in able[:1]]
    if rest:
        draft.say("note", "The others:" if able or owner else "One by one:")
    for candidate in rest[:_MOST_ITEMS]:
        draft.say("item", f"{candidate.employee}:", _prospect(draft, candidate))
    for status, words in _STATUSES.items():
        names = [c.employee for c in rest[_MOST_ITEMS:] if c.status == status]
        draft.say("item", body=f"{words}: {listed(names, most=8)}." if names else "")
    warn_if_unproven(draft, proven)
    day = draft.router.day
    blocked = (c.employee for c in rest if c.status in ("time", "skill"))
    draft.suggest(f"how could {name_employee(day, n)} do {name_task(day, task)}?" for n in blocked)
    return Focus(tuple(filter(None, [owner, able[0].employee if able else None])), task)


def tell_slack(draft: Draft, slack: Slack) -> Focus:
    task, name, way = slack.task, slack.employee, slack.direction
    if way == "earlier":
        why = f"It cannot start before {clock(slack.limit)} in this order, because {what_pushes(slack.binds, task)}"
    else:
        why = sentence(
            f"{what_pulls(slack.binds, task)}, it must start by {clock(slack.limit)} in this order"
        )[:-1]
    between = _visits_between(draft, slack)
    why += f", with {listed(between)} to do in between." if between else "."
    if slack.limit == slack.start:
        lead = f"{task} starts at {clock(slack.start)}, as {'early' if way == 'earlier' else 'late'} as {name}'s route allows."
    elif (slack.limit < slack.start) == (way == "earlier"):
        lead = f"{task} starts at {clock(slack.start)}, but could be up to {minutes(abs(slack.start - slack.limit))} {way}."
    else:
        lead = f"{task} is planned at {clock(slack.start)}, which {name} cannot keep."
    draft.say("verdict", lead, why)
    if slack.retimed:
        draft.remedy(
            "retimed", "In this order", f"{task} starts at {clock(slack.limit)}", slack.retimed
        )
    if slack.reordered:
        start = clock(slack.reordered.routes[0].starts[task])
        best = "earliest" if way == "earlier" else "latest"
        draft.remedy(
            "elsewhere",
            "Reordered",
            f"the {best} that {name} can start it is {start}",
            slack.reordered,
        )
    elif slack.proven:
        draft.say("note", body=f"No other order of {name}'s tasks starts it any {way}.")
    warn_if_unproven(draft, slack.proven)
    draft.suggest([f"who else could do {name_task(draft.router.day, task)}?"])
    return Focus((name,), task)


def tell_improvement(draft: Draft, improvement: Improvement) -> Focus:
    moves = improvement.moves
    if not moves:
        tried = "I tried reordering routes, adding or substituting undone tasks, and moving tasks between colleagues"
        extent = "" if improvement.exhausted else ", as far as the time allowed"
        body = f"{tried}{extent}. That does not prove the plan the best of all."
        draft.say("verdict", "I found no way to improve it.", body)
        return Focus()
    routes = tuple({route.employee: route for move in moves for route in move.routes}.values())
    work, travel = sum(move.work for move in moves), sum(move.travel for move in moves)
    gains = [more_or_less(n, noun) for n, noun in ((work, "work"), (travel, "travel")) if n]
    outcome = Outcome(
        routes=routes, work=work, travel=travel, moved=retimings(draft.router, routes)
    )
    draft.offer("improve", "Improved plan", outcome)
    draft.say(
        "verdict",
        "Yes, the plan can be improved:",
        f"{listed(gains)}, in {count(len(moves), 'step')}.",
    )
    for move in moves[:_MOST_ITEMS]:
        draft.say("item", body=f"{_move(move)} ({effect(move.work, move.travel)}).")
    if len(moves) > _MOST_ITEMS:
        draft.say("item", body=sentence(f"and {count(len(moves) - _MOST_ITEMS, 'more step')}"))
    if outcome.moved:
        draft.say("note", body=f"New times for {listed(visit.task for visit in outcome.moved)}.")
    if not improvement.exhausted:
        draft.say("note", body="There may be more: ask again once this is applied.")
    return Focus(tuple(route.employee for route in routes))


_STATUSES = {
    "possible": "Also able, at a higher cost",
    "time": "No time",
    "unknown": "Not settled",
    "skill": "Not qualified",
    "absent": "Absent",
}


def _why_this_employee(
    task: str, owner: str | None, able: Sequence[Outcome], proven: bool
) -> tuple[str, str]:
    nobody = "Nobody{} can" if proven else "I found nobody{} who can"
    if owner is None:
        if not able:
            return f"{nobody.format('')} add {task} to their route as things are.", ""
        names = listed((outcome.employee or "" for outcome in able), most=4)
        return f"{task} is undone, but {names} could take it as things are.", ""
    if not able:
        return (
            f"{owner} does {task}.",
            f"{nobody.format(' else')} add it to their route as things are.",
        )
    best = able[0]
    if best.travel > 0:
        body = (
            f"With anyone else, the day would have at least {more_or_less(best.travel, 'travel')}."
        )
        return f"{owner} is the cheapest choice for {task}.", body
    if best.travel == 0:
        return "It is a tie.", f"{best.employee} could do {task} for the same travel as {owner}."
    body = f"With {best.employee}, the day would have {more_or_less(best.travel, 'travel')}."
    return f"{owner} is not the cheapest choice for {task}.", body


def _prospect(draft: Draft, candidate: Candidate) -> str:
    outcome, reason = candidate.outcome, candidate.reason
    if outcome:
        return f"can take it ({effect(outcome.work, outcome.travel)})."
    if reason is None:
        return f"{_STATUSES[candidate.status].lower()}."
    if reason.lacks:
        return f"{lack_in_words(reason.lacks[0], candidate.employee)}."
    if reason.stranded:
        return cause(draft.router, reason, reason.task)
    if reason.short_by:
        return f"{minutes(reason.short_by)} short at best, given {binding_names(reason)}."
    return "no time for it, in any order."


def _visits_between(draft: Draft, slack: Slack) -> list[str]:
    """The visits that lie between the task and what limits it."""
    route, origin = draft.router.plan.route_of(slack.employee), slack.binds[0]
    if origin.who == slack.task:
        return []
    low, high = sorted((route.starts.get(origin.who, origin.at or 0), slack.start))
    visits = (v for v in route.visits if v.task not in (slack.task, origin.who))
    return [visit.task for visit in visits if low <= visit.start <= high]


def _move(move: Move) -> str:
    steps = [
        f"{giver} leaves {task} undone"
        if taker is None
        else f"{taker} takes {task}" + (f" from {giver}" if giver else "")
        for task, giver, taker in move.transfers
    ]
    return (
        listed(steps)
        or f"{listed(route.employee for route in move.routes)} takes a shorter way round"
    )
