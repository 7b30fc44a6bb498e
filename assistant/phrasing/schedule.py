"""Why a visit is so late, or so early."""

from assistant.catalogue import say
from assistant.phrasing.draft import Draft
from assistant.phrasing.lateness import what_pulls, what_pushes
from assistant.phrasing.wishes import warn_if_unproven
from assistant.phrasing.words import capitalised, phrase
from assistant.reply import Focus
from wsrp_engine.catalogue import at, lasting
from wsrp_engine.model.clock import DAY_END
from wsrp_engine.model.day import Day
from wsrp_engine.questions.schedule import Slack


def tell_slack(draft: Draft, slack: Slack) -> Focus:
    day, task, name, way = draft.router.day, slack.task, slack.employee, slack.direction
    if way == "later" and (not slack.binds or slack.limit > day.days * DAY_END):
        lead = phrase("slack-unbounded", task=task, time=at(slack.start))
        draft.say("verdict", lead, say("slack-no-deadline"))
        return Focus((name,), task)
    draft.say("verdict", _verdict(slack), _limit(day, slack))
    if slack.retimed:
        body = phrase("slack-starts", task=task, time=at(slack.limit))
        draft.remedy("retimed", say("offer-retimed"), body, slack.retimed)
    if slack.reordered:
        start = at(slack.reordered.routes[0].starts[task])
        body = phrase(f"slack-furthest-{way}", employee=name, time=start)
        draft.remedy("elsewhere", say("offer-elsewhere"), body, slack.reordered)
    elif slack.proven:
        draft.say("note", body=phrase(f"slack-no-order-{way}", employee=name, time=at(slack.limit)))
    warn_if_unproven(draft, slack.proven)
    draft.suggest_about("try-next-who-else", task)
    return Focus((name,), task)


def _verdict(slack: Slack) -> str:
    words = {"task": slack.task, "employee": slack.employee, "time": at(slack.start)}
    if slack.limit == slack.start:
        return phrase(f"slack-none-{slack.direction}", **words)
    if (slack.limit < slack.start) == (slack.direction == "earlier"):
        gain = lasting(slack.start - slack.limit)
        return phrase(f"slack-some-{slack.direction}", **words, length=gain)
    return phrase("slack-broken", **words)


def _limit(day: Day, slack: Slack) -> str:
    task, name, limit = slack.task, slack.employee, at(slack.limit)
    if slack.direction == "later":
        why = capitalised(what_pulls(day, slack.binds, task, name))
        return say("slack-must-start", why=why, time=limit)
    if (slack.binds[0].what, slack.binds[0].who) == ("opens", task):
        return say("slack-opens", time=limit)
    return phrase("slack-not-before", employee=name, time=limit, because=what_pushes(slack.binds))
