"""Every kind of request on seeded random days: it is answered, and what it offers holds."""

import json
import random
import re

import pytest

from assistant.conversation.conversation import Conversation
from assistant.language import requests
from assistant.state import State
from tests.explain.random_days import random_day, random_plan, random_reading
from wsrp_engine.errors import WsrpError
from wsrp_engine.model.day import Task
from wsrp_engine.model.edits import Absence, Arrival, Cancellation, Change
from wsrp_engine.model.past import past_of
from wsrp_engine.model.plan import Promises


def random_state(rng, broken):
    day = random_day(rng, employees=3, tasks=10)
    plan = random_plan(rng, day, most=4, broken=broken)
    pinned = tuple(task for task in plan.owner_of if rng.random() < 0.08)
    now = rng.randint(5, 50) if rng.random() < 0.25 else None
    return State(day, plan, Promises(pinned=pinned, now=now))


def random_edit(rng, day):
    task, employee = rng.choice(day.tasks), rng.choice(day.employees)
    closes, end = task.windows[0][1], employee.shift[1]
    return rng.choice(
        [
            Absence(who=employee.name),
            Cancellation(who=task.id),
            Arrival(task=Task(id="New", place=task.place, duration=rng.randint(1, 15))),
            Change(what="duration", who=task.id, old=task.duration, new=rng.randint(1, 20)),
            Change(what="closes", who=task.id, old=closes, new=closes + rng.randint(-4, 20)),
            Change(what="shift_end", who=employee.name, old=end, new=end + rng.randint(-9, 20)),
        ]
    )


def random_requests(rng, state):
    day, plan = state.day, state.plan
    task, other = rng.sample(list(day.task_by_id), 2)
    planned = rng.choice([*plan.owner_of, task])
    name = rng.choice(day.employees).name
    edits = tuple(random_edit(rng, day) for _ in range(rng.randint(1, 2)))
    widened = random_reading(rng, day, plan).model_copy(
        update={"wish": "assign", "task": task, "scope": "reordered", "widen": True}
        | dict.fromkeys(["after", "before", "direction", "instead_of"])
    )
    return [
        requests.Wish(random_reading(rng, day, plan)),
        requests.Wish(widened),
        requests.Wish(random_reading(rng, day, plan), edits),
        requests.WhatIf(edits),
        requests.Swap(planned, other),
        requests.WhoElse(task),
        requests.WhyThen(planned, rng.choice(["earlier", "later"])),
        requests.WhyIdle(name, rng.choice([None, (20, 35)])),
        requests.WhyLittleWork(name),
        requests.Improve(),
        requests.Slots(task, rng.choice([None, name])),
        requests.Balance(rng.choice([None, name]), rng.choice(["day", "travel"])),
        rng.choice(
            [
                requests.Bottlenecks(),
                requests.Review(),
                requests.Together(tuple(plan.undone(day)[:2])),
            ]
        ),
        requests.Roster(rng.choice(["off", "working", "free"]), rng.choice([None, (20, 25)])),
        requests.WhatIf(edits, news=True, limits=requests.Limits(drift=rng.randint(0, 5))),
        requests.WhatIf((), news=True, delays=(requests.Delay(name, rng.randint(1, 9)),)),
        requests.Finished(planned, rng.randint(10, 40)),
        requests.SetRules(requests.Limits(keep=(task,), forbid=("shift",), drift=3)),
        requests.Changes(),
        requests.NeverMind(),
        requests.Show("task", task),
        requests.Show("employee", name),
        requests.Show(rng.choice(["undone", "totals", "faults", "promises"])),
    ]


def faults_of(state):
    return {(fault.employee, fault.rule, fault.task) for fault in state.check.faults}


def held_visits(state, promises, but):
    return {
        (route.employee, visit)
        for route in state.plan.routes
        if route.employee not in but
        for begun in [past_of(state.day, route, promises.now).visits]
        for visit in (*begun, *(v for v in route.visits[len(begun) :] if v.task in promises.pinned))
    }


@pytest.mark.parametrize("seed", range(40))
def test_every_offer_is_valid_and_keeps_the_promises(seed):
    rng = random.Random(seed)
    state = random_state(rng, broken=rng.choice([0, 0, 0.3]))
    conversation = Conversation(state, seconds=300)
    for request in random_requests(rng, state):
        try:
            reply = conversation.answer(request)
        except WsrpError as refusal:
            assert str(refusal).endswith(".")
            continue
        assert json.loads(json.dumps(reply.as_json()))["text"] == reply.text
        assert not re.search(r"None|\{|\.\.|  \.|-\d+:\d\d:|-\d+ minutes", reply.text), reply.text
        shown = [(offer.changes, offer.routes) for offer in reply.offers if offer.shown]
        assert len(set(shown)) == len(shown), reply.text
        for offer in reply.offers:
            after = offer.applied_to(state)
            if not offer.supposed:
                assert faults_of(after) <= faults_of(state), (request, offer.name)
                # A repair writes down when the visits of a route that ran late really began.
                late = {name for name, _, _ in faults_of(state) if offer.name == "repair"}
                was, held = (held_visits(s, state.promises, late) for s in (state, after))
                assert held == was, (request, offer.name)
            elif reply.kind == "what-if" and "cannot be mended" not in reply.text:
                assert faults_of(after) <= faults_of(state), (request, offer.name)
            if offer.name == "repair":
                repair = reply.facts["repair"]
                assert after.check.work - state.check.work == repair["work"]
                assert after.check.travel - state.check.travel == repair["travel"]


@pytest.mark.parametrize("seed", range(25))
def test_undo_restores_the_day_exactly_to_any_depth(seed):
    rng = random.Random(seed)
    conversation = Conversation(random_state(rng, broken=0.1), seconds=300)
    states = []
    for _ in range(5):
        task, name = rng.choice(conversation.state.day.tasks).id, f"E{rng.randrange(3)}"
        line = rng.choice(
            [f"why doesn't {name} do {task}?"] * 3
            + [f"what if {task} is cancelled?", f"what if {name} is off sick?"]
        )
        before = conversation.state
        if offers := conversation.ask(line).offers:
            assert conversation.state is before
            assert (
                conversation.ask(f"apply {rng.randint(1, sum(o.shown for o in offers))}").kind
                == "apply"
            )
            states.append(before)
    while states:
        assert conversation.ask("undo").facts["totals"]["work"] == states[-1].check.work
        assert conversation.state == states.pop()
    assert conversation.ask("undo").facts["error"]["kind"] == "not-applicable"
