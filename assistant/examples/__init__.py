"""The days that come with wsrp, each with its plan.

"tuesday" is made up: four technicians around Nantes. So is "vans", a VROOM problem in Lyon with
pyvroom's solution. "paper" is the worked example (Tables 2 and 3) of Lerouge, Gicquel, Mousseau and
Ouerdane, "Counterfactual Explanations for Workforce Scheduling and Routing Problems", ICORES 2023,
doi:10.5220/0011639900003396, with its misprints corrected.
"""

from importlib.resources import as_file, files
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from wsrp_engine.model.day import Day
    from wsrp_engine.model.plan import Plan

NAMES = ("tuesday", "paper", "vans")


def example(name: str = "tuesday") -> tuple["Day", "Plan"]:
    """One of `NAMES`. Raises `InputError` for any other name."""
    # The command line reads NAMES for its help, which should not wait for pydantic.
    from wsrp_engine.errors import InputError
    from wsrp_engine.model.day import Day
    from wsrp_engine.model.plan import Plan

    if name not in NAMES:
        raise InputError(f"There is no example {name!r}. Choose {' or '.join(NAMES)}.")
    if name == "vans":
        return _from_vroom(name)
    folder = files(__name__)
    return (
        Day.model_validate_json((folder / f"{name}.day.json").read_bytes()),
        Plan.model_validate_json((folder / f"{name}.plan.json").read_bytes()),
    )


def _from_vroom(name: str) -> tuple["Day", "Plan"]:
    from wsrp_engine.formats import load

    problem, solution = (
        files(__name__) / f"{name}.{part}.json" for part in ("problem", "solution")
    )
    with as_file(problem) as problem_path, as_file(solution) as solution_path:
        loaded = load(problem_path, solution_path)
    assert loaded.plan
    return loaded.day.replace(name=name), loaded.plan
