"""Why a field-service plan is as it is, and the least change to its data that would alter that.

The names in `__all__` are the public API. Every module under this package is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from wsrp_engine.errors import Cancelled, InputError, NotApplicable, WsrpError
    from wsrp_engine.explain.answer import Answer
    from wsrp_engine.explain.inquiry import explain_wish
    from wsrp_engine.explain.reading import Reading
    from wsrp_engine.formats import load, write_day, write_plan
    from wsrp_engine.model.day import Day
    from wsrp_engine.model.edits import edit_day
    from wsrp_engine.model.plan import Plan, Promises
    from wsrp_engine.planning.planner import make_plan
    from wsrp_engine.rules.checker import check_plan

__all__ = [
    "Answer",
    "Cancelled",
    "Day",
    "InputError",
    "NotApplicable",
    "Plan",
    "Promises",
    "Reading",
    "WsrpError",
    "check_plan",
    "edit_day",
    "explain_wish",
    "load",
    "make_plan",
    "write_day",
    "write_plan",
]

# Imported on first use, so that checking a plan does not load a solver.
_MODULES = {
    "errors": ("Cancelled", "InputError", "NotApplicable", "WsrpError"),
    "explain.answer": ("Answer",),
    "explain.inquiry": ("explain_wish",),
    "explain.reading": ("Reading",),
    "formats": ("load", "write_day", "write_plan"),
    "model.day": ("Day",),
    "model.edits": ("edit_day",),
    "model.plan": ("Plan", "Promises"),
    "rules.checker": ("check_plan",),
    "planning.planner": ("make_plan",),
}


def __getattr__(name: str) -> object:
    for module, names in _MODULES.items():
        if name in names:
            return getattr(import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
