"""What keeps tasks undone, for the chat and for the report."""

from assistant.catalogue import say
from assistant.phrasing.draft import Draft
from assistant.phrasing.tasks import levels, of_kind
from assistant.phrasing.together import offer_together
from assistant.phrasing.words import capitalised, clauses, heading, names, sentences
from assistant.reply import Focus
from wsrp_engine.catalogue import lasting, listed, skill_at
from wsrp_engine.model.day import Day
from wsrp_engine.questions.bottlenecks import Bottleneck, Bottlenecks
from wsrp_engine.questions.shortages import Shortage
from wsrp_engine.questions.together import Together

_MOST_GROUPS = 10
_MOST_SHORTAGES = 4


def tell_bottlenecks(draft: Draft, found: Bottlenecks, fitting: Together | None) -> Focus:
    lead = capitalised(say("show-undone", count=found.undone))
    if not found.undone:
        draft.say("verdict", lead, say("blocks-enough"))
        draft.suggest_about("try-next-improve")
        return Focus()
    draft.say("verdict", lead, totals_in_words(draft.router.day, found))
    list_groups(draft, found)
    draft.say("note", body=sentences(most_helpful(found), what_is_open(found)))
    if fitting and fitting.done:
        draft.say("note", say("blocks-fit-together", count=len(fitting.done)))
        offer_together(draft, fitting)
    draft.suggest_about("try-next-together")
    for group in found.bottlenecks[:2]:
        key = "try-next-slots" if group.detail == "window" else "try-next-why-undone"
        draft.suggest_about(key, group.tasks[0])
    return Focus()


def list_groups(draft: Draft, found: Bottlenecks) -> None:
    for group in found.bottlenecks[:_MOST_GROUPS]:
        draft.say("item", heading(title_of(group)), f"{names('task', group.tasks, most=8)}.")
    if rest := found.bottlenecks[_MOST_GROUPS:]:
        draft.say("item", body=say("blocks-more", count=sum(len(g.tasks) for g in rest)))


def title_of(group: Bottleneck) -> str:
    if group.needs:
        cause = say("blocks-needs", levels=listed(levels(group.needs)))
    elif len(group.rules) > 1:
        rules = (say("blocks-rule", rule=rule) for rule in group.rules)
        cause = say("blocks-several", rules=listed(rules))
    else:
        cause = say("blocks-cause", cause=group.detail or group.cause)
    is_sure = group.proven or group.cause == "unknown"
    return say(
        "blocks-title" if is_sure else "blocks-unproven", cause=cause, count=len(group.tasks)
    )


def totals_in_words(day: Day, found: Bottlenecks) -> str:
    """Empty unless the team's totals alone show that something must stay undone."""
    told = [_shortage(day, total) for total in found.shortages[:_MOST_SHORTAGES]]
    return say("blocks-totals", totals=clauses(told)) if told else ""


def most_helpful(found: Bottlenecks) -> str:
    """What is free comes first. Short of that, a tie is told as one."""
    known = [group for group in found.bottlenecks if group.cause != "unknown"]
    if not known:
        return ""
    count = len(known[0].tasks)
    tied = known[:1] if known[0].cause == "nothing" else [g for g in known if len(g.tasks) == count]
    remedies = dict.fromkeys(
        listed(say("blocks-help", cause=c) for c in (g.detail or g.cause, *g.rules[1:]))
        for g in tied
    )
    key = "blocks-equally-helpful" if len(remedies) > 1 else "blocks-most-helpful"
    return say(key, remedy=clauses(remedies), count=count)


def what_is_open(found: Bottlenecks) -> str:
    is_partial = any(not group.proven and group.rules for group in found.bottlenecks)
    return sentences(
        say("blocks-each-alone") if found.undone > 1 else "",
        say("blocks-partial") if is_partial else "",
    )


def _shortage(day: Day, total: Shortage) -> str:
    if total.what != "time":
        text = say(f"shortage-{total.what}", needed=total.needed, available=total.available)
        kinds = max(len(employee.capacity) for employee in day.employees)
        return of_kind(text, total.load, kinds)
    hours = {"needed": lasting(total.needed), "available": lasting(total.available)}
    if total.skill is None or total.level is None:
        return say("shortage-time", **hours)
    return say("shortage-skill", needs=skill_at(total.skill, total.level), **hours)
