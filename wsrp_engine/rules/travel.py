"""There is time for each trip, and for the setup of a visit at another place than the last stop."""

from collections.abc import Iterator
from dataclasses import replace

from wsrp_engine.catalogue import at, lasting
from wsrp_engine.model.itinerary import Gap
from wsrp_engine.rules.problem import Legs, RouteProblem
from wsrp_engine.rules.rule import Broken, Fault, Finished, Posing, Positions, Rule, stop_name


class Travel(Rule):
    kind = "time"

    def faults(self, finished: Finished) -> Iterator[Fault]:
        for gap in finished.gaps:
            if gap.destination.task and gap.origin.kind != "home" and gap.is_late:
                yield lateness(finished, "travel", gap)

    def pose(self, posing: Posing) -> None:
        from wsrp_engine.rules.legs import legs_of

        posing.legs = legs_of(posing)

    def gap_rows(self, model: Positions, gap: int) -> None:
        room = model.arrives[gap] - model.leaves[gap]
        for run, is_here in model.runs[gap]:
            room -= model.time(run.duration) * is_here
        model.require(room >= model.along(model.problem.legs.straight, gap))

    def lift(self, problem: RouteProblem) -> RouteProblem:
        none = 0 * problem.legs.travel
        return replace(problem, legs=Legs(none, problem.legs.cost, none, none))


def lateness(finished: Finished, rule: Broken, gap: Gap) -> Fault:
    origin, stop = gap.origin, gap.destination
    return finished.fault(
        rule,
        stop.task or origin.task,
        "fault-late-home" if stop.kind == "finish" else "fault-late",
        stop=stop_name(stop),
        due=at(stop.start),
        origin=stop_name(origin),
        arrival=at(origin.end + gap.travel),
        late=lasting(gap.spare, short=True),
    )
