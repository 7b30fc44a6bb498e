"""A benchmark is only as good as its questions and its baseline."""

from itertools import islice

import pytest

from benchmarks.baseline import races
from benchmarks.days import full_plan, long_route_day, regional_day
from benchmarks.questions import TEMPLATES, readings
from benchmarks.timing import ask
from tests.support import paper
from wsrp_engine.rules.checker import check_plan


@pytest.mark.parametrize("template", TEMPLATES)
def test_each_template_is_seeded_and_asks_for_something_new(template):
    day, plan = paper()
    first, again = (list(islice(readings(day, plan, template, seed=1), 8)) for _ in range(2))
    assert first == again
    assert any(asked.answer.verdict != "already" for asked in ask(day, plan, first))


def test_the_published_model_gives_the_gentlest_options_figures():
    day = regional_day(employees=2, tasks=30)
    # Longer tasks make routes short enough for the published model to finish at once.
    day = day.replace(tasks=tuple(t.model_copy(update={"duration": 130}) for t in day.tasks))
    assert [race.agrees for race in islice(races(day, full_plan(day), seed=0), 4)] == [True] * 4


def test_generated_days_repeat_and_their_plans_are_valid_and_full():
    day = regional_day(employees=30, tasks=600)
    plan = full_plan(day)
    assert day == regional_day(employees=30, tasks=600) != regional_day(30, 600, seed=1)
    assert check_plan(day, plan).valid
    assert len(plan.routes) == 30
    assert plan.undone(day)


@pytest.mark.parametrize("visits", [15, 40])
def test_a_long_route_is_about_as_long_as_asked(visits):
    day = long_route_day(visits)
    plan = full_plan(day)
    assert check_plan(day, plan).valid
    assert abs(len(plan.owner_of) - visits) <= 3
