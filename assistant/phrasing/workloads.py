"""Why someone waits, or has little to do."""

from assistant.catalogue import say
from assistant.phrasing.causes import cause
from assistant.phrasing.draft import Draft
from assistant.phrasing.lateness import what_pushes
from assistant.phrasing.remedies import offer_options, taking
from assistant.phrasing.wishes import warn_if_unproven
from assistant.phrasing.words import hours, phrase, second_length, sentences
from assistant.reply import Focus
from wsrp_engine.catalogue import at, lasting, listed
from wsrp_engine.explain.answer import Answer
from wsrp_engine.model.clock import OPEN_END
from wsrp_engine.questions.workload import Idleness, Wait, Workload

Span = tuple[float, float]


def tell_idleness(draft: Draft, idleness: Idleness, asked: Span | None) -> Focus:
    name, waits, router, tasks = idleness.employee, idleness.waits, draft.router, idleness.busy_with
    busy = phrase("idle-busy", employee=name, tasks=tasks) if tasks else ""
    draft.suggest_about("try-next-day", employee=name)
    if not waits:
        draft.say("verdict", *_not_idle(draft, name, asked, busy))
        return Focus((name,))
    pause = "breaks" if router.day.employee_by_name[name].breaks else "lunch"
    for wait in waits:
        key = "idle-spare" if wait.end < OPEN_END else "idle-endless"
        span = hours(wait.start, wait.end)
        lead = phrase(key, employee=name, length=lasting(wait.idle), hours=span)
        body = sentences(_why_waiting(wait), _other_uses(wait, pause))
        draft.say("verdict" if wait is waits[0] else "note", lead, body)
    if busy and asked:
        draft.say("note", body=say("idle-partly", busy=busy))
    if idleness.filling:
        _tell_more_work(draft, idleness.filling, "then")
        warn_if_unproven(draft, idleness.filling.proven)
    elif not router.plan.undone(router.day):
        draft.say("note", body=say("idle-nothing-undone"))
    return Focus((name,))


def tell_workload(draft: Draft, load: Workload) -> Focus:
    name = load.employee
    draft.say("verdict", _amount(load), _rest_of_the_shift(draft, load))
    if not load.undone:
        draft.say("note", body=say(f"workload-judged-{draft.router.day.objective}"))
    elif load.adding:
        if 0 < load.qualified_for < load.undone:
            share = {"count": load.qualified_for, "all": load.undone}
            draft.say("note", body=phrase("workload-qualified", employee=name, **share))
        _tell_more_work(draft, load.adding, "ever")
    if over := load.taking_over:
        giver = draft.router.plan.owner_of[over.task or ""]
        body = phrase("workload-take-over", task=over.task, employee=giver)
        draft.remedy("colleague", say("offer-take-over"), body, over)
    elif load.proven and load.usual_work is not None:
        draft.say("note", body=phrase("workload-no-take-over", employee=name))
    warn_if_unproven(draft, load.proven)
    return Focus((name,))


def _amount(load: Workload) -> str:
    length, usual = lasting(load.work), load.usual_work
    amount = phrase("workload-amount", employee=load.employee, count=load.tasks, length=length)
    if usual is None:
        return f"{amount}."
    key = "workload-below" if load.work < usual else "workload-not-below"
    return say(key, amount=amount, usual=second_length(usual, load.work))


def _rest_of_the_shift(draft: Draft, load: Workload) -> str:
    shift = draft.router.day.employee_by_name[load.employee].shift
    if shift[1] >= OPEN_END:
        return say("workload-endless")
    uses = {"travel": load.travel, "appointments": load.appointments}
    parts = [say(f"workload-use-{use}", length=lasting(n)) for use, n in uses.items() if n]
    parts.append(say("workload-use-spare", length=lasting(load.idle)))
    return say("workload-shift", hours=hours(*shift), uses=listed(parts))


def _not_idle(draft: Draft, name: str, asked: Span | None, busy: str) -> tuple[str, str]:
    employee = draft.router.day.employee_by_name[name]
    start, end = employee.shift
    if asked and (asked[1] <= start or asked[0] >= end):
        return phrase("idle-off", employee=name), say("idle-shift", hours=hours(start, end))
    lead = phrase(
        "idle-not" if asked else "idle-never", employee=name, hours=asked and hours(*asked)
    )
    pause = say("some-breaks", count=1) if employee.breaks else say("binding-lunch")
    return lead, say("idle-rest" if busy else "idle-all", busy=busy, pause=pause)


def _why_waiting(wait: Wait) -> str:
    if wait.ends_the_day:
        return say("wait-last" if wait.end < OPEN_END else "wait-endless")
    if wait.before is None:
        return say("wait-appointment", time=at(wait.end))
    planned = {"task": wait.before, "time": at(wait.end)}
    if wait.earliest is None or wait.earliest > wait.end:
        return phrase("wait-planned", **planned)
    if wait.earliest < wait.end:
        return phrase("wait-needless", **planned, earliest=at(wait.earliest))
    return phrase("wait-forced", task=wait.before, because=what_pushes(wait.binds))


def _other_uses(wait: Wait, pause: str) -> str:
    lengths = {"travel": wait.travel, pause: wait.lunch}
    uses = [
        say(f"wait-use-{use}", length=lasting(n, short=True)) for use, n in lengths.items() if n
    ]
    return say("wait-uses", uses=listed(uses)) if uses and wait.end < OPEN_END else ""


def _tell_more_work(draft: Draft, answer: Answer, when: str) -> None:
    outcome, reason = answer.outcome, answer.reason
    if outcome:
        draft.remedy("as-is", say("merit-work"), say("filling", what=taking(outcome)), outcome)
    elif reason is None:
        draft.say("note", say(f"filling-not-found-{when}"))
    elif reason.lacks and reason.lacks[0].task == reason.asked:
        draft.say("note", phrase("unqualified-employee-undone", employee=reason.employee))
    else:
        # The nearest miss of a wish for a set time is mostly that time, which explains nothing.
        why = "" if answer.reading.starts else cause(draft.router, reason)
        draft.say("note", say(f"filling-none-{when}"), why)
    if answer.options:
        offer_options(draft, answer.options, answer.reading)
