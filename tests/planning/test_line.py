import random

import pytest

from tests.explain.random_days import random_day, random_plan
from tests.planning.tiny import with_oddities
from wsrp_engine.model.totals import travel_of
from wsrp_engine.planning.crew import Crew
from wsrp_engine.planning.districts import District
from wsrp_engine.planning.network import Network
from wsrp_engine.rules.checker import route_faults
from wsrp_engine.search.router import Router


@pytest.mark.parametrize("seed", range(60))
def test_openings_agree_with_timing_the_task_in_every_gap(seed):
    rng = random.Random(seed)
    day = random_day(rng, tasks=9)
    day = with_oddities(rng, day) if seed % 2 else day
    plan = random_plan(rng, day)
    undone = [day.task_by_id[task] for task in plan.undone(day)]
    crew = Crew.as_planned(Network(Router(day, plan), District(day.employees, undone)))
    for line in crew.lines.values():
        assert line.cost == 60 * travel_of(day, plan.route_of(line.worker.name))
        for task in crew.undone.tolist():
            gaps = range(len(line.stops) + 1)
            tries = [line.with_stops((*line.stops[:g], task, *line.stops[g:])) for g in gaps]
            valid = [t.cost for t in tries if t.is_valid and line.worker.qualified[task]]
            assert valid == [each.cost for each in tries if each.route()]
            assert line.takes(task) == bool(valid)
            if valid:
                assert line.openings.cost[task] == line.with_task(task).cost == min(valid)
                assert not route_faults(day, line.with_task(task).route())
