"""An employee leaves home no sooner than the shift starts, and is at the finish when it ends."""

from collections.abc import Iterator
from dataclasses import replace

from wsrp_engine.catalogue import between
from wsrp_engine.model.clock import exact, seconds
from wsrp_engine.model.day import Employee
from wsrp_engine.model.edits import Change
from wsrp_engine.rules.problem import ENDLESS, MINUTE, RouteProblem
from wsrp_engine.rules.rule import Adjustment, Allowance, Fault, Finished, Posing, Positions, Rule
from wsrp_engine.rules.travel import lateness


class Shift(Rule):
    kind = "time"

    def faults(self, finished: Finished) -> Iterator[Fault]:
        gaps, (opens, closes) = finished.gaps, finished.employee.shift
        for gap in [gaps[0], *gaps[1:][-1:]]:
            if gap.is_late:
                yield lateness(finished, "shift", gap)
        # An appointment outside the shift hides that end of the day from the test of lateness.
        windows = [appointment.window for appointment in finished.employee.appointments]
        hidden_start = any(end < opens for _, end in windows)
        hidden_end = any(start > closes for start, _ in windows)
        for task, stop in finished.visits if windows else ():
            if (hidden_start and stop.start < opens) or (hidden_end and stop.end > closes):
                spans = {"span": between(stop.start, stop.end), "shift": between(opens, closes)}
                yield finished.fault("shift", task.id, "fault-outside-shift", **spans)

    def pose(self, posing: Posing) -> None:
        opens, posing.end = map(seconds, posing.employee.shift)
        posing.start = opens if posing.past.ready is None else seconds(posing.past.ready)
        first, last = fixed_ends(posing.employee)
        for index, task in enumerate(posing.tasks if first >= 0 or last < ENDLESS else ()):
            length = seconds(posing.employee.duration_of(task) + posing.employee.setup_of(task))
            posing.narrow(index, first, last - length)

    def route_rows(self, model: Positions) -> None:
        problem, amounts = model.problem, model.amounts
        model.leaves += [model.time(problem.start) - amounts["shift_start", -1], *model.ends]
        model.arrives += [*model.starts, model.time(problem.end) + amounts["shift_end", -1]]

    def loosen(self, problem: RouteProblem, allowance: Allowance) -> RouteProblem:
        if "shift" not in allowance.kinds or allowance.employee.name in allowance.keep:
            return problem
        opens, closes = map(seconds, allowance.employee.shift)
        first, last = fixed_ends(allowance.employee)
        earlier = max(0, opens - max(allowance.first, first))
        later = max(0, min(allowance.last, last) - closes)
        return replace(
            problem, start_earlier=earlier // MINUTE * MINUTE, end_later=later // MINUTE * MINUTE
        )

    def change(self, employee: Employee, adjustment: Adjustment) -> Change | None:
        what, amount, _, _ = adjustment
        if what not in ("shift_start", "shift_end"):
            return None
        old = employee.shift[what == "shift_end"]
        new = exact(old + amount if what == "shift_end" else old - amount)
        return Change(what=what, who=employee.name, old=old, new=new)

    def lift(self, problem: RouteProblem) -> RouteProblem:
        return replace(problem, start=0, end=ENDLESS)


def fixed_ends(employee: Employee) -> tuple[int, int]:
    """The shift's ends, where an appointment beyond one would let work slip past it."""
    opens, closes = employee.shift
    windows = [appointment.window for appointment in employee.appointments]
    return (
        seconds(opens) if any(end < opens for _, end in windows) else -ENDLESS,
        seconds(closes) if any(start > closes for start, _ in windows) else ENDLESS,
    )
