"""What many test modules need: the paper's example, and the material kept outside the project."""

from pathlib import Path

import pytest

from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

ROOT = Path(__file__).parent.parent
SHARED = ROOT.parent / "shared"
EXAMPLES = ROOT / "assistant" / "examples"

needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="../shared is absent: its real days have no licence to be shipped"
)


def paper():
    return (
        Day.model_validate_json((EXAMPLES / "paper.day.json").read_bytes()),
        Plan.model_validate_json((EXAMPLES / "paper.plan.json").read_bytes()),
    )
