"""No change first, then windows and shifts, then the last resorts."""

import json

import pytest

from assistant.conversation.conversation import Conversation
from assistant.conversation.saving import Saver
from assistant.history.session import Session
from assistant.language.requests import Limits, WhatIf
from assistant.state import State
from tests.scripted.one_road import one_road, session_with
from tests.tiny import employee, plan, road, task
from wsrp_engine import load
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import Absence
from wsrp_engine.model.house_rules import HouseRules


def shop(employees, tasks, **routes):
    """Everything is at one place, and everyone works from 08:00 to 10:00."""
    day = Day.model_validate(
        {
            "travel": {"places": ["shop"], "minutes": [[0]]},
            "employees": [{"home": "shop", "shift": [480, 600]} | each for each in employees],
            "tasks": [{"place": "shop"} | each for each in tasks],
        }
    )
    return Conversation(State(day, plan(**routes)))


def full_morning(**first):
    tasks = [
        {"id": "T1", "duration": 40},
        {"id": "T2", "duration": 40},
        {"id": "T3", "duration": 60},
    ]
    return shop([{"name": "Ann", **first}], tasks, Ann="T1 08:00, T2 08:40")


def test_overtime_comes_before_giving_up_and_that_before_shortening():
    reply = full_morning().ask("why is T3 undone?")
    assert [offer.name for offer in reply.offers] == ["fewest", "giving-up", "gentlest"]
    assert reply.as_json()["last_resorts"] == ["gentlest"]
    assert "3. Last resort:" in reply.text


def test_a_limit_is_raised_only_after_all_else():
    reply = full_morning(max_tasks=2, shift=[480, 720]).ask("why is T3 undone?")
    assert reply.offers[0].name == "giving-up"
    assert reply.facts["giving_up"]["work"] == 20
    assert reply.offers[1].is_last_resort


@pytest.mark.parametrize(("edition", "work"), [(1, 120), (2, 140)])
def test_an_older_conversation_applies_what_it_did(edition, work):
    conversation = full_morning()
    conversation.edition = edition
    conversation.ask("why is T3 undone?")
    line = "apply 2" if edition == 1 else "apply"
    assert conversation.ask(line).facts["totals"]["work"] == work


def test_the_task_itself_is_offered_another_slot_where_the_options_trouble_others():
    tasks = [
        {"id": "T1", "duration": 60, "windows": [[480, 540]]},
        {"id": "T2", "duration": 20, "windows": [[470, 500]]},
    ]
    reply = shop([{"name": "Ann"}], tasks, Ann="T1 08:00").ask("why is T2 undone?")
    assert reply.facts["options"]["fewest"]["changes"][0]["who"] == "T1"
    assert reply.facts["slot"]["changes"] == [
        {"what": "closes", "who": "T2", "from": 500, "to": 560}
    ]
    assert "Another slot: Ann can do T2 at 09:00" in reply.text


def test_a_level_is_raised_for_whoever_lacks_the_least():
    day = road(
        [employee("Ann", 10, skills={"gas": 1}), employee("Bo", 50, skills={"gas": 3})],
        [task("T1", 10, 30, needs={"gas": 4})],
    )
    conversation = Conversation(State(day, plan()))
    reply = conversation.ask("why is T1 undone?")
    assert reply.facts["options"]["fewest"]["employee"] == "Ann"
    assert [(c.who, c.old, c.new) for c in reply.offers[0].changes] == [("Bo", 3, 4)]


def test_after_an_absence_leaving_a_task_undone_comes_before_training():
    people = [{"name": "Ann", "skills": {"gas": 1}}, {"name": "Bo"}]
    conversation = shop(people, [{"id": "T1", "duration": 30, "needs": {"gas": 1}}], Ann="T1 08:00")
    first, second, *_ = conversation.ask("Ann is off sick").offers
    assert (first.name, second.is_last_resort) == ("repair", True)


@pytest.mark.parametrize("as_a_rule", [False, True])
def test_drift_limits_a_repair(as_a_rule):
    state = one_road()
    free = Conversation(state).answer(WhatIf((Absence(who="Ben"),))).facts["repair"]
    assert max(abs(visit["to"] - visit["from"]) for visit in free["moved"]) > 10
    if as_a_rule:
        state = State(state.day.replace(house_rules=HouseRules(drift=10)), state.plan)
    limits = Limits() if as_a_rule else Limits(drift=10)
    reply = Conversation(state).answer(WhatIf((Absence(who="Ben"),), limits=limits))
    assert reply.facts["repair"]["undone"]
    for offer in reply.offers:
        after = offer.applied_to(state)
        both = after.plan.owner_of.keys() & state.plan.owner_of.keys()
        assert all(abs(after.visit(t).start - state.visit(t).start) <= 10 for t in both)


def test_news_rules_and_the_past_survive_the_history_and_a_saved_plan(tmp_path):
    lines = ("from now on, no overtime", "it is 12:55 now", "Ben is running 9 minutes late")
    session = session_with(tmp_path / "history.db", *lines)
    resumed = Session.resume(tmp_path / "history.db", "last")
    assert resumed.conversation.state == session.conversation.state
    assert "13:09 instead of 13:00" in [resumed.ask(s) for s in ("apply", "what changed?")][1].text
    loaded = load(*resumed.ask(f"save {tmp_path / 'noon'}").facts["saved"].values())
    state = resumed.conversation.state
    assert (loaded.plan, loaded.day.house_rules) == (state.plan, HouseRules(forbid=("shift",)))
    assert loaded.plan.route_of("Ben").waypoints[-1].delay == 9


def test_the_day_is_saved_for_vroom_with_the_plan_as_steps(tmp_path):
    conversation = Conversation(one_road(), saver=Saver("road"))
    conversation.ask(f"save as vroom {tmp_path / 'back.json'}")
    vehicles = json.loads((tmp_path / "back.json").read_text())["vehicles"]
    assert [sum(step["type"] == "job" for step in v["steps"]) for v in vehicles] == [2, 2]
    assert conversation.ask(f"save as vroom {tmp_path / 'back.json'}").facts["overwrite"]
    assert conversation.ask("never mind").facts == {"saved": None}


def test_a_limit_that_both_options_raise_is_offered_once():
    tasks = [{"id": name, "duration": 10, "delivery": {"kg": 6}} for name in ("T1", "T2")]
    conversation = shop([{"name": "Ann", "capacity": {"kg": 10}}], tasks, Ann="T1 08:00")
    reply = conversation.ask("can Ann do T2?")
    assert [offer.name for offer in reply.offers if offer.shown] == ["fewest"]
    assert reply.text.count("holds 12") == 1
    assert conversation.ask("apply gentlest").facts["totals"]["work"] == 20
