"""Questions about long routes, from the published days beside the checkout."""

import json
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from benchmarks.files import SHARED, vroom_case
from benchmarks.questions import another_task
from wsrp_engine.budget import Budget
from wsrp_engine.explain.reading import Reading
from wsrp_engine.formats import load
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan, Route
from wsrp_engine.route.sequence import timed_sequence
from wsrp_engine.search.order import cheapest_order
from wsrp_engine.search.prices import Prices
from wsrp_engine.search.router import Router

_LONG = 15
_FLAGS: dict[str, dict[str, Any]] = {"ortec": {"unit": "seconds"}, "PR01": {"rounding": "exact"}}


class Question(NamedTuple):
    source: str
    day: Day
    plan: Plan
    reading: Reading
    # What is known of the answer from elsewhere.
    expect: dict[str, Any]


def given_questions() -> Iterator[Question]:
    for path in sorted((SHARED / "real-days" / "long").glob("*.json")):
        cases = json.loads(path.read_text(encoding="utf-8"))
        is_published = "instance" not in cases
        day, plan = (
            _published(SHARED / "data" / cases["source"]) if is_published else vroom_case(cases)
        )
        for case in cases["cases"]:
            # The files say V2 and J6 where a solution says 2 and 6.
            names = {k: case["reading"][k][is_published:] for k in ("employee", "task")}
            yield Question(path.stem, day, plan, Reading(wish="assign", **names), case["expect"])


def drawn_questions(count: int, seed: int) -> Iterator[Question]:
    """From every published day: one more task for a long route, or for the longest that it has."""
    data = SHARED / "data"
    for path in [*sorted(data.glob("vrplib/*.vrp")), *sorted(data.glob("ortec/*.txt"))]:
        day, plan = _published(path)
        random, longest = Random(f"{seed} {path.name}"), max(len(r.visits) for r in plan.routes)
        routes = [route for route in plan.routes if len(route.visits) >= min(_LONG, longest)]
        for route in random.choices(routes, k=count):
            task = another_task(random, day, route)
            reading = Reading(wish="assign", employee=route.employee, task=task)
            yield Question(path.stem.removeprefix("ORTEC-VRPTW-ASYM-"), day, plan, reading, {})


def tour_questions() -> Iterator[Question]:
    """Each asks for the last visit, from a valid order of the others that ignores travel."""
    folder = SHARED / "data" / "tsptw"
    rows = (line.split("|") for line in (folder / "README.md").read_text("utf-8").splitlines())
    for name, optimum in ((r[1], r[2]) for r in rows if len(r) > 2 and r[2].isdecimal()):
        day = _tour_day(folder / f"{name}.txt")
        *others, asked = day.task_by_id
        plan = Plan(routes=(_heedless(day, others),))
        reading = Reading(mode="how", wish="assign", employee="1", task=asked)
        yield Question(name, day, plan, reading, {"travel": int(optimum)})


def _published(path: Path) -> tuple[Day, Plan]:
    """Without the caveats, under which nothing is called settled however well it was searched."""
    flags = _FLAGS.get(path.parent.name) or _FLAGS.get(path.stem, {})
    loaded = load(path, path.with_suffix(".sol"), **flags)
    assert loaded.plan
    return loaded.day.replace(caveats=()), loaded.plan


def _tour_day(path: Path) -> Day:
    size, *numbers = (round(float(word)) for word in path.read_text("utf-8").split())
    rows = [numbers[row * size : (row + 1) * size] for row in range(size)]
    shift, *windows = zip(numbers[size * size :: 2], numbers[size * size + 1 :: 2], strict=True)
    tasks = [
        {"id": str(node), "place": str(node), "duration": 0, "windows": [window]}
        for node, window in enumerate(windows, start=1)
    ]
    return Day.model_validate(
        {
            "employees": [{"name": "1", "home": "0", "shift": shift}],
            "tasks": tasks,
            "travel": {"places": list(map(str, range(size))), "minutes": rows},
            "windows_bound": "start",
            "objective": "tasks",
        }
    )


def _heedless(day: Day, tasks: list[str]) -> Route:
    problem = Router(day, Plan(routes=())).workday("1").problem(tasks)
    order = cheapest_order(problem, Prices(), Budget(60), cutoff=1).order
    assert order
    return timed_sequence(day, "1", [tasks[index] for index in order], {})
