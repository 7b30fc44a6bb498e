"""What makes a day long, and how it could be shared."""

from assistant.catalogue import say
from assistant.phrasing.draft import Draft
from assistant.phrasing.tasks import windows_of
from assistant.phrasing.together import handovers_in_words
from assistant.phrasing.words import phrase, sentences
from assistant.reply import Focus
from wsrp_engine.catalogue import at, between, lasting, listed
from wsrp_engine.model.clock import seconds
from wsrp_engine.model.itinerary import trips_of
from wsrp_engine.questions.balance import Aim, Balance, Relief
from wsrp_engine.questions.outing import Outing, outing_of
from wsrp_engine.rules.rule import stop_name

_AMOUNTS = ("work", "travel", "appointments", "breaks", "waiting")


def tell_balance(draft: Draft, found: Balance, aim: Aim) -> Focus:
    name, about, over = found.employee, found.about, aim.over
    measure = found.day.length if about == "day" else found.day.travel
    lead = _figure(found.day, about)
    if over is not None and measure <= over:
        draft.say("verdict", say("balance-not-over", what=lead, length=_long(over)))
        return Focus((name,))
    causes = _why_long(draft, found) if about == "day" else _why_far(draft, found, over)
    lead = f"{lead}." if aim.person else say(f"balance-most-{about}", what=lead)
    draft.say("verdict", lead, sentences(*causes, _against_the_others(found)))
    for fault in found.faults:
        draft.say("warning", say("show-fault"), f"{fault.message}.")
    for place, relief in enumerate(found.reliefs):
        _offer(draft, found, relief, "balance-unmoved" if place else "balance")
    is_alone = len(draft.router.staff) < 2
    closing = "alone" if is_alone else "unproven" if found.reliefs else f"none-{about}"
    notes = sentences(
        say(f"balance-judged-{draft.router.day.objective}") if found.reliefs else "",
        say(f"balance-{closing}"),
        "" if found.complete else say("balance-out-of-time"),
    )
    draft.say("note", body=notes)
    if found.faults:
        draft.suggest_about("try-next-faults")
    draft.suggest_about("try-next-day", employee=name)
    return Focus((name,))


def _offer(draft: Draft, found: Balance, relief: Relief, name: str) -> None:
    steps = handovers_in_words(relief.handovers)
    body = say("balance-pass", steps=steps) if steps else say("balance-rearrange")
    draft.remedy(name, say(f"offer-{name}"), body, relief, detailed=False)
    router, told = draft.router, []
    for new in relief.days:
        old = outing_of(router.day, router.plan.route_of(new.employee))
        key = "balance-instead" if old.length else "balance-was-idle"
        was = _span(old) if found.about == "day" else _long(old.travel)
        now = (
            _figure(new, found.about)
            if new.length
            else phrase("balance-idle", employee=new.employee)
        )
        if old.length and now == _figure(old, found.about):
            key = "balance-same"
        told.append(say(key, now=now, was=was))
    draft.say("detail", body=sentences(*told))
    moved = [
        phrase("moved-one", task=visit.task, old=at(due), new=at(visit.start))
        for route in relief.routes
        for visit in route.visits
        if (due := router.planned[visit.task]) != visit.start
    ]
    draft.say("detail", body=f"{listed(moved, most=6)}." if moved else say("balance-no-move"))


def _figure(outing: Outing, about: str) -> str:
    if about == "day":
        return phrase("balance-out", employee=outing.employee, span=_span(outing))
    return phrase("balance-travels", employee=outing.employee, length=_long(outing.travel))


def _span(outing: Outing) -> str:
    return f"{between(outing.start, outing.end)} ({_long(outing.length)})"


def _long(length: float) -> str:
    """A day is easier to picture in hours."""
    hours, rest = divmod(seconds(length), 3600)
    if hours < 2:
        return lasting(length, short=True)
    text = say("balance-hours", hours=hours)
    return f"{text} {lasting(rest / 60, short=True)}" if rest else text


def _why_long(draft: Draft, found: Balance) -> list[str]:
    day, workday = draft.router.day, draft.router.workday(found.employee)
    amounts = sorted(((getattr(found.day, kind), kind) for kind in _AMOUNTS), reverse=True)
    uses = (say(f"balance-use-{kind}", length=_long(amount)) for amount, kind in amounts if amount)
    told = [say("balance-uses", uses=listed(uses))] if amounts[0][0] else []
    opens, closes = workday.employee.shift
    first, last = (day.task_by_id[task] for task in (workday.tasks[0], workday.tasks[-1]))
    for end, task in (("first", first), ("last", last)) if found.day.waiting else ():
        is_narrow = all(opens < a or b < closes for a, b in task.windows)
        if task.windows and is_narrow and first is not last:
            hours = say(f"demand-window-{day.windows_bound}", windows=windows_of(day, task))
            told.append(phrase(f"balance-{end}", task=task.id, hours=hours))
    return told


def _why_far(draft: Draft, found: Balance, over: float | None) -> list[str]:
    gaps = trips_of(draft.router.day, draft.router.plan.route_of(found.employee))
    longest = max(gaps, key=lambda gap: gap.travel)
    ends = {"origin": stop_name(longest.origin), "stop": stop_name(longest.destination)}
    told = [say("balance-longest-trip", length=_long(longest.travel), **ends)]
    if found.direct and (found.any_fits is False or found.direct > (over or found.direct)):
        told.append(say("balance-direct", length=_long(found.direct)))
    if found.any_fits is False:
        told.append(say("balance-none-fits"))
    return told


def _against_the_others(found: Balance) -> str:
    usual = "" if found.usual is None else say("balance-usual", length=_long(found.usual))
    count = len(found.idle)
    return sentences(
        usual, phrase("balance-no-task", employees=found.idle, count=count) * bool(count)
    )
