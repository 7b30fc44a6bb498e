"""Seeded conversations of clock settings, news, wishes, `apply` and `undo`."""

import random

import pytest

from assistant.conversation.conversation import Conversation
from assistant.history.delta import Delta
from assistant.state import State
from tests import tiny
from tests.explain.mixed_days import mixed_day, mixed_plan
from tests.explain.random_days import random_day, random_plan
from wsrp_engine.formats import plan_json
from wsrp_engine.model.breaks import breaks_due, breaks_taken
from wsrp_engine.model.clock import clock
from wsrp_engine.model.day import Day
from wsrp_engine.model.itinerary import gaps_of
from wsrp_engine.model.past import past_of, settle
from wsrp_engine.model.plan import Plan

# The random days last under an hour. This moves them to the morning, where a time reads one way.
MORNING = 480


def morning_day(rng):
    day = random_day(rng, employees=3, tasks=9).model_dump(mode="json")
    for employee in day["employees"]:
        employee["shift"] = [MORNING + time for time in employee["shift"]]
        if rng.random() < 0.3:
            employee["max_tasks"] = 3
        if rng.random() < 0.2:
            employee["breaks"] = [{"duration": 2, "windows": [[MORNING + 15, MORNING + 40]]}]
    timed = [a for employee in day["employees"] for a in employee["appointments"]]
    for record in filter(None, [day["lunch"], *timed]):
        record["window"] = [MORNING + time for time in record["window"]]
    for task in day["tasks"]:
        task["windows"] = [[MORNING + a, MORNING + b] for a, b in task["windows"]]
    for place, row in enumerate(day["travel"]["minutes"]):
        row[place] = 0
    return Day.model_validate(day)


def random_line(rng, conversation):
    state = conversation.state.as_told
    task, name = rng.choice(state.day.tasks).id, f"E{rng.randrange(3)}"
    now = state.promises.now or MORNING + 8
    lines = {
        f"it is {clock(now + rng.randint(1, 9))} now": 5,
        "apply": 6 if conversation.offers else 1,
        "apply 2": 1,
        "undo": 2,
        "never mind": 0.5,
        f"can {name} do {task}?": 3,
        f"why is {task} undone?": 2,
        f"{task} is cancelled": 1,
        f"{name} is off sick": 0.6,
        f"{name} is running {rng.randint(2, 9)} minutes late": 2,
        f"{task} takes {rng.randint(2, 6)} minutes longer": 1,
        f"what if {task} is cancelled?": 0.5,
        f"pin {task}": 0.7,
        "can this plan be improved?": 1,
        f"from now on, without moving any visit by more than {rng.randint(2, 6)} minutes": 0.3,
        "from now on, no overtime": 0.2,
        "what changed?": 0.3,
        name: 0.3,
    }
    for route in state.plan.routes:
        for visit in past_of(state.day, route, state.promises.now).visits[-1:]:
            end = min(now, visit.start + rng.randint(1, 9))
            lines[f"{route.employee} finished {visit.task} at {clock(end)}"] = 0.4
    return rng.choices(list(lines), list(lines.values()))[0]


def lived(state, now):
    """For everyone at work: the visits and breaks begun by then, and where they are."""
    pasts = {
        employee.name: past_of(state.day, state.plan.route_of(employee.name), now)
        for employee in state.day.employees
    }
    return {
        name: (past.visits, lasting_breaks(state.day, name, past), past.place)
        for name, past in pasts.items()
    }


def lasting_breaks(day, name, past):
    """One of no length, at the moment that a delay starts, is taken before it and costs nothing."""
    due = breaks_due(day, day.employee_by_name[name])
    return {p.number: past.breaks.get(p.number) for p in due if p.duration}


def require_one_place_at_a_time(state):
    for route in state.plan.routes:
        gaps = gaps_of(state.day, route)
        if state.day.employee_by_name[route.employee].appointments:
            # A delay may make someone miss one, which the plan then has as a fault.
            continue
        pauses = breaks_taken(state.day, route)
        for gap in gaps[:-1]:
            rest = sum(
                b - a for _, a, b in pauses if gap.origin.end <= a < b <= gap.destination.start
            )
            assert gap.spare >= rest, (route, gap)


def require_limits_kept(before, after, offer):
    rules = before.day.house_rules
    assert not [fault for fault in after.check.faults if fault.rule in ("max_tasks", "once")]
    assert "shift" not in rules.forbid or not [c for c in offer.changes if "shift" in c.what]
    for task in after.plan.owner_of.keys() & before.plan.owner_of.keys():
        old, new = before.visit(task).start, after.visit(task).start
        if not offer.supposed and rules.drift is not None:
            assert abs(new - old) <= rules.drift
        if task in before.promises.pinned and not offer.supposed:
            assert new == old


def require_it_to_be_stored(opening, state):
    delta = Delta.model_validate_json(Delta.between(opening, state).model_dump_json())
    assert delta.applied_to(opening) == state
    assert Plan.model_validate_json(plan_json(state.plan)) == state.plan


def require_the_plan_to_be_followed(before, after):
    """Time alone moves no visit of a sound route. The breaks of someone idle are only supposed."""
    again = settle(after.day, after.plan, after.promises.now)
    broken = {fault.employee for fault in before.check.faults}
    for route in after.plan.routes:
        name = route.employee
        assert again.route_of(name).visits == route.visits
        if name not in broken:
            assert route.visits == before.plan.route_of(name).visits
            assert again.route_of(name) == route or not route.visits


def require_the_past_to_stand(before, after, kind):
    now, later = before.promises.now, after.promises.now
    was, has = lived(before.as_told, now), lived(after.as_told, later)
    if later > now:
        assert all(has[name][0][: len(was[name][0])] == was[name][0] for name in was)
        require_the_plan_to_be_followed(before, after)
        return
    # Only a report of progress, or news that is taken back, corrects what was thought to be so.
    edits = [*before.news.edits, *after.news.edits]
    is_progress = kind != "apply" and any(e.what in ("duration", "finished") for e in edits)
    is_progress |= any(edit.what == "late" and edit.minutes < 0 for edit in after.news.edits)
    if is_progress or (edits and kind in ("never-mind", "undo")):
        return
    for employee in after.as_told.day.employees:
        # Someone who is absent has no breaks.
        parts = 1 if employee.absent else 3
        assert has[employee.name][:parts] == was[employee.name][:parts]


@pytest.mark.parametrize("seed", range(30))
@pytest.mark.parametrize("is_mixed", [False, True])
def test_the_past_stands_and_nobody_is_in_two_places(seed, is_mixed):
    rng = random.Random(seed)
    if is_mixed:
        day = mixed_day(rng, employees=3, base=MORNING, breaks=True, **{"no shift": False})
        opening = State(day, mixed_plan(rng, day))
    else:
        day = morning_day(rng)
        opening = State(day, random_plan(rng, day, most=3))
    conversation = Conversation(opening, seconds=300)
    for _ in range(22):
        before, offers = conversation.state, conversation.offers
        line = random_line(rng, conversation)
        reply, after = conversation.ask(line), conversation.state
        assert reply.facts.get("error", {}).get("kind") in (None, "not-applicable"), reply.text
        assert ("news" in reply.facts) == bool(after.news.edits)
        require_it_to_be_stored(opening, after)
        if before.promises.now is not None:
            require_the_past_to_stand(before, after, reply.kind)
        if reply.kind == "apply" and offers:
            offer = offers[line == "apply 2"]
            require_limits_kept(before, after, offer)
            is_mended = offer.name == "repair" or not offer.supposed
            if is_mended and not (before.check.faults or is_mixed):
                require_one_place_at_a_time(after)


@pytest.mark.parametrize("then", [(), ("apply",)])
@pytest.mark.parametrize("name", ["T2", "Boiler"])
@pytest.mark.parametrize("line", ["why isn't {} done?", "who does {}?", "{} is cancelled"])
def test_a_cancelled_task_is_called_cancelled_and_not_unknown(line, name, then):
    day = tiny.road([tiny.employee("Ana")], [tiny.task("T1", 10, 30), tiny.task(name, 20, 30)])
    lines = (day, tiny.plan(Ana=f"T1 09:00, {name} 11:00"), f"{name} is cancelled", *then)
    assert tiny.talk(*lines, line.format(name)).text.startswith(f"{name} is cancelled.")
    assert tiny.talk(*lines, "who does T9?").text.startswith("This day has no task")


def test_an_offer_that_keeps_unrepaired_news_says_whose_route_is_left_broken():
    tasks = [tiny.task(name, 5, 30) for name in ("T1", "T2", "T3")]
    day = tiny.road([tiny.employee("Ann"), tiny.employee("Bob")], tasks)
    conversation = Conversation(State(day, tiny.plan(Ann="T1 08:05, T2 08:35")))
    conversation.ask("T1 takes 50 minutes")
    conversation.ask("can Bob do T3?")
    assert "leaves a fault in the route of Ann" in conversation.ask("apply").text
    conversation.ask("what is wrong with the plan?")
    assert "fault" not in conversation.ask("apply").text
    assert conversation.state.check.valid
