"""`python -m benchmarks.long_routes`: one more task on a long route, beside CP-SAT."""

import argparse
import gc
import statistics
import sys
import time
from collections.abc import Iterator, Sequence
from importlib import import_module
from importlib.util import find_spec
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from benchmarks.files import ABSENT, SHARED
from benchmarks.long_days import Question, drawn_questions, given_questions, tour_questions
from benchmarks.report import Target, print_header, print_machine, print_row, print_targets
from benchmarks.timing import duration, peak_megabytes
from wsrp_engine.budget import Budget
from wsrp_engine.explain.allowance import Licence
from wsrp_engine.explain.answer import Answer
from wsrp_engine.explain.inquiry import explain_wish
from wsrp_engine.explain.way import Way
from wsrp_engine.explain.ways import ways_of
from wsrp_engine.model.edits import LIMITS
from wsrp_engine.model.roads import COST_PARTS
from wsrp_engine.rules.checker import check_plan
from wsrp_engine.search.router import Router

if TYPE_CHECKING:
    from benchmarks.cp_sat import Settled

_SECONDS = 5
_SECONDS_FOR_A_TOUR = 4


class Race(NamedTuple):
    question: Question
    way: Way
    answer: Answer
    seconds: float
    theirs: "Settled"
    their_seconds: float

    @property
    def they_settle(self) -> bool:
        return bool(self.theirs.is_possible) or self.theirs.fewest is not None

    @property
    def offers_a_way(self) -> bool:
        """Or proves that no allowed change is enough."""
        options = self.answer.options
        return bool(self.answer.outcome or (options and options.fewest)) or self.answer.proven

    @property
    def is_false(self) -> bool:
        answer, theirs, expect = self.answer, self.theirs, self.question.expect
        is_possible = answer.outcome is not None
        if "verdict" not in answer.settled:
            return False
        if theirs.is_possible not in (None, is_possible):
            return True
        if expect.get("verdict", answer.verdict) != answer.verdict:
            return True
        if answer.outcome:
            return theirs.cost is not None and not self._costs(answer.outcome.cost, theirs.cost)
        option = answer.options.fewest if answer.options else None
        if theirs.fewest is None or "fewest" not in answer.settled:
            return False
        if not (option and theirs.fewest):
            return bool(option) != bool(theirs.fewest)
        figures = sum(change.what not in LIMITS for change in option.changes), option.minutes
        return figures != theirs.fewest[:2] or not self._costs(option.cost, theirs.fewest[2])

    def _costs(self, ours: float | None, theirs: int) -> bool:
        return round((ours or 0) * COST_PARTS) == theirs + self.way.cost_offset


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--questions", type=int, default=4, help="drawn from each day")
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    print_machine()
    if not SHARED.is_dir() or not find_spec("ortools"):
        print(f'Skipped: {ABSENT}, or the extra "benchmark" is not installed.')
        return 0
    # The engine imports PuLP on first use, which is no part of any one question.
    import_module("wsrp_engine.explain.options")
    questions = [*given_questions(), *drawn_questions(arguments.questions, arguments.seed)]
    gc.freeze()
    return print_targets([*_tours(), *_races(questions)])


def _timed(question: Question, seconds: float) -> tuple[Answer, float]:
    started = time.perf_counter()
    answer = explain_wish(question.day, question.plan, question.reading, seconds=seconds)
    return answer, time.perf_counter() - started


def _tours() -> Iterator[Target]:
    print_header("Published tours", "Tour", "Least travel", "Ours", "Proven", "Time")
    reached = proven = 0
    for question in tour_questions():
        answer, seconds = _timed(question, _SECONDS_FOR_A_TOUR)
        plan = question.plan.with_routes(answer.outcome.routes if answer.outcome else ())
        check, least = check_plan(question.day, plan), question.expect["travel"]
        reached += check.valid and not plan.undone(question.day) and check.travel == least
        proven += answer.proven
        print_row(question.source, least, check.travel, answer.proven, duration(seconds))
    goal = f"Tours, {_SECONDS_FOR_A_TOUR} s each: all 12 optima reached, and 10 proven"
    yield Target(goal, f"{reached} reached, {proven} proven", reached == 12 and proven >= 10)


def _race(question: Question) -> Race | None:
    """None where the employee may not do the task, which leaves nothing to search."""
    from benchmarks.cp_sat import settle

    [way] = ways_of(Router(question.day, question.plan), question.reading, Budget(60)).ways
    if way.bars:
        return None
    answer, seconds = _timed(question, _SECONDS)
    loose = Licence.of_fewest(question.reading).pose(way)
    started = time.perf_counter()
    theirs = settle(way.problem, loose, Budget(_SECONDS))
    return Race(question, way, answer, seconds, theirs, time.perf_counter() - started)


def _races(questions: Sequence[Question]) -> Iterator[Target]:
    columns = "Stops", "Questions", "Verdicts", "`fewest`", "All proven", "Median"
    print_header(f"{_SECONDS} s each", "Day", *columns, "CP-SAT settles", "Its median")
    races: list[Race] = []
    for source, own in groupby(sorted(questions, key=_source), _source):
        if new := list(filter(None, map(_race, own))):
            print_row(source, *_cells(new))
            races += new
    print_row("All", *_cells(races))
    verdicts = sum("verdict" in race.answer.settled for race in races)
    yield _share("Verdicts settled", verdicts, len(races))
    theirs = [race for race in races if race.theirs.fewest is not None]
    fewest = sum("fewest" in race.answer.settled for race in theirs)
    yield _share("`fewest` settled, of those that CP-SAT settles", fewest, len(theirs))
    helpful, false = sum(r.offers_a_way for r in races), sum(r.is_false for r in races)
    yield Target(
        "Each gets a way or an option", f"{helpful} of {len(races)}", helpful == len(races)
    )
    yield Target("Nothing settled is false", f"{false} false", not false)
    ratio = _median(race.their_seconds for race in races) / _median(race.seconds for race in races)
    goal = "The whole answer 3 times faster than CP-SAT's verdict and `fewest` (median)"
    yield Target(goal, f"{ratio:.1f} times", ratio >= 3)
    slowest, megabytes = max(race.seconds for race in races), peak_megabytes()
    yield Target(f"The limit of {_SECONDS} s holds", duration(slowest), slowest <= _SECONDS * 1.05)
    yield Target("The process stays under 1 GB", f"{megabytes} MB", megabytes < 1000)


def _cells(races: Sequence[Race]) -> list[object]:
    stops = [len(race.way.tasks) for race in races]
    return [
        f"{min(stops)} to {max(stops)}",
        len(races),
        *(sum(part in race.answer.settled for race in races) for part in ("verdict", "fewest")),
        sum(race.answer.proven for race in races),
        duration(_median(race.seconds for race in races)),
        sum(race.they_settle for race in races),
        duration(_median(race.their_seconds for race in races)),
    ]


def _share(what: str, count: int, total: int) -> Target:
    return Target(f"{what}: 85%", f"{count} of {total}", count >= 0.85 * total)


def _median(seconds: Iterator[float]) -> float:
    return statistics.median(seconds)


def _source(question: Question) -> str:
    return question.source


if __name__ == "__main__":
    sys.exit(main())
