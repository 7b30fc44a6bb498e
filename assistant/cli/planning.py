"""Making a plan while the user waits."""

from typing import TYPE_CHECKING

from assistant.cli.interrupts import cancelled_by_ctrl_c
from assistant.cli.progress import progress
from wsrp_engine.catalogue import speaking_of
from wsrp_engine.model.day import Day

if TYPE_CHECKING:
    from wsrp_engine.planning.planner import Planned

SECONDS_PER_PLAN = 30


def plan_with_progress(day: Day, seconds: float | None, exact: bool = False) -> "Planned":
    # A command that is given its plan never needs the planner.
    from wsrp_engine.planning.planner import make_plan

    with progress() as report, cancelled_by_ctrl_c() as cancel, speaking_of(day):
        return make_plan(
            day, seconds=seconds or SECONDS_PER_PLAN, exact=exact, on_progress=report, cancel=cancel
        )
