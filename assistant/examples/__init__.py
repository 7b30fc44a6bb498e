"""The days that come with wsrp, each with its plan.

"tuesday" is made up: four technicians around Nantes. "paper" is the worked example (Tables 2 and 3)
of Lerouge, Gicquel, Mousseau and Ouerdane, "Counterfactual Explanations for Workforce Scheduling
and Routing Problems", ICORES 2023, doi:10.5220/0011639900003396, with its misprints corrected.
"""

from importlib.resources import files
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from wsrp_engine.model.day import Day
    from wsrp_engine.model.plan import Plan

NAMES = ("tuesday", "paper")


def example(name: str = "tuesday") -> tuple["Day", "Plan"]:
    """One of `NAMES`. Raises `InputError` for any other name."""
    # The command line reads NAMES for its help, which should not wait for pydantic.
    from wsrp_engine.errors import InputError
    from wsrp_engine.model.day import Day
    from wsrp_engine.model.plan import Plan

    if name not in NAMES:
        raise InputError(f"There is no example {name!r}. Choose {' or '.join(NAMES)}.")
    folder = files(__name__)
    return (
        Day.model_validate_json((folder / f"{name}.day.json").read_bytes()),
        Plan.model_validate_json((folder / f"{name}.plan.json").read_bytes()),
    )
