"""Why a visit is so late, or so early."""

from assistant.language.questions import name_task
from assistant.phrasing.causes import what_pulls, what_pushes
from assistant.phrasing.draft import Draft
from assistant.phrasing.wishes import warn_if_unproven
from assistant.phrasing.words import capitalised, minutes
from assistant.reply import Focus
from wsrp_engine.model.clock import clock
from wsrp_engine.questions.schedule import Slack


def tell_slack(draft: Draft, slack: Slack) -> Focus:
    task, name, limit = slack.task, slack.employee, clock(slack.limit)
    draft.say("verdict", _verdict(slack), _limit(slack))
    if slack.retimed:
        draft.remedy("retimed", "In this order", f"{task} starts at {limit}", slack.retimed)
    if slack.reordered:
        start = clock(slack.reordered.routes[0].starts[task])
        furthest = "earliest" if slack.direction == "earlier" else "latest"
        body = f"the {furthest} that {name} can start it is {start}"
        draft.remedy("elsewhere", "In another order", body, slack.reordered)
    elif slack.proven:
        body = f"No other order of {name}'s tasks starts it {slack.direction} than {limit}."
        draft.say("note", body=body)
    warn_if_unproven(draft, slack.proven)
    draft.suggest([f"who else could do {name_task(draft.router.day, task)}?"])
    return Focus((name,), task)


def _verdict(slack: Slack) -> str:
    starts, is_earlier = (
        f"{slack.task} starts at {clock(slack.start)}",
        slack.direction == "earlier",
    )
    if slack.limit == slack.start:
        return f"{starts}, as {'early' if is_earlier else 'late'} as it can in this order."
    if (slack.limit < slack.start) == is_earlier:
        gain = minutes(abs(slack.start - slack.limit))
        return f"{starts}, but could be up to {gain} {slack.direction}."
    return f"{starts} in the plan, which is a time that {slack.employee} cannot keep."


def _limit(slack: Slack) -> str:
    task, limit = slack.task, clock(slack.limit)
    if slack.direction == "later":
        return f"{capitalised(what_pulls(slack.binds, task))}, it must start by {limit}."
    because = what_pushes(slack.binds)
    if (slack.binds[0].what, slack.binds[0].who) == ("opens", task):
        return f"Its window opens at {limit}."
    return f"{slack.employee} cannot be there before {limit}, because {because}."
