"""The engine against answers worked out elsewhere, on the paper's day and on real ones."""

import json

import pytest

from tests.explain.judging import assert_routes_hold, figures
from tests.support import SHARED, needs_shared
from wsrp_engine.explain.inquiry import explain_wish
from wsrp_engine.explain.reading import Reading
from wsrp_engine.formats import load

FILES = [path for path in sorted((SHARED / "cases").rglob("*.json")) if path.stem != "wording"]


def day_and_plan(path, folder):
    cases = json.loads(path.read_text())
    files = []
    for key in ("instance", "plan"):
        if isinstance(cases[key], str):
            files.append(path.parent / cases[key])
        else:
            files.append(folder / f"{key}.json")
            files[-1].write_text(json.dumps(cases[key]))
    loaded = load(*files, lunch=cases.get("lunch"))
    return loaded.day, loaded.plan, cases["cases"]


def as_in_the_cases(found):
    parts = {k: as_in_the_cases(v) if isinstance(v, dict) else v for k, v in found.items()}
    assert not parts.pop("limits", 0)
    if gain := parts.pop("gain", None):
        parts |= {"work": gain[1] / 60, "travel": -gain[2] / 60}
    return parts


@needs_shared
@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_every_case_gives_its_figures_and_is_proven(path, tmp_path):
    day, plan, cases = day_and_plan(path, tmp_path)
    for case in cases:
        expect = case["expect"]
        reading = Reading(**case["reading"], widen="team" in expect)
        answer = explain_wish(day, plan, reading, seconds=120)
        data = answer.as_json()
        assert answer.proven, case["question"]
        assert as_in_the_cases(figures(answer)) == {
            key: value for key, value in expect.items() if key not in ("reason", "team")
        }
        for part in ("reason", "team"):
            assert expect.get(part, {}).items() <= data.get(part, {}).items(), case["question"]
        assert_routes_hold(day, plan, answer)
