"""The engine against the paper's Model 2, on blocked "in any order" questions."""

import time
from collections.abc import Iterator
from typing import NamedTuple

from benchmarks.published_model2 import solve_as_published
from benchmarks.questions import readings
from benchmarks.timing import SECONDS, Asked, ask
from wsrp_engine.budget import Budget
from wsrp_engine.explain.allowance import Licence
from wsrp_engine.explain.way import Way
from wsrp_engine.explain.ways import ways_of
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan
from wsrp_engine.search.router import Router


class Race(NamedTuple):
    ours: Asked
    # The baseline's time, which is the limit where it did not finish.
    seconds: float
    # Whether its figures are those of our gentlest option; None where it did not finish.
    agrees: bool | None


def races(day: Day, plan: Plan, seed: int) -> Iterator[Race]:
    """Endless. Only where time is the reason, since the paper's model cannot raise a level."""
    for asked in ask(day, plan, readings(day, plan, "Q5", seed)):
        reading, reason = asked.answer.reading, asked.answer.reason
        if reason and reason.kind == "time" and not reason.stranded:
            [way] = ways_of(Router(day, plan), reading, Budget(SECONDS)).ways
            problem = Licence.of_gentlest(reading).pose(way)
            started = time.perf_counter()
            best = solve_as_published(problem, Budget(SECONDS))
            seconds = min(SECONDS, time.perf_counter() - started)
            yield Race(asked, seconds, None if best is None else _agrees(asked, way, best))


def _agrees(asked: Asked, way: Way, best: tuple[int, ...]) -> bool:
    option = asked.answer.options.gentlest if asked.answer.options else None
    if option is None:
        return not best or best[0] > 0
    travel = option.travel - way.cost_offset // 60
    return best == (0, option.cut, option.largest, len(option.changes), travel)
