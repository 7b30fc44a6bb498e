"""`wsrp ask` against answers worked out elsewhere, on days with a real solver's rules."""

import json

import pytest

from assistant.cli.main import main
from tests.explain.test_shared_cases import day_and_plan
from tests.support import SHARED, needs_shared
from wsrp_engine import check_plan, edit_day
from wsrp_engine.model.edits import LIMITS, Change
from wsrp_engine.model.plan import Route

FILES = sorted((SHARED / "real-days" / "vroom").rglob("*.json"))
# The expected costs were rounded leg by leg.
COST_SLACK = 2


def assert_figures(answer, expect):
    assert (answer["verdict"], answer["proven"]) == (expect["verdict"], True)
    if "cost" in expect:
        assert (answer["priority"], answer["tasks"]) == (expect["priority"], expect["tasks"])
        assert answer["cost"] == pytest.approx(expect["cost"], abs=COST_SLACK)
    if "rules" in expect:
        assert sorted(answer["reason"]["rules"]) in map(sorted, expect["rules"])
    if wanted := expect.get("fewest"):
        option = answer["options"]["fewest"]
        times = [change for change in option["changes"] if change["what"] not in LIMITS]
        found = {"limits": len(option["changes"]) - len(times), "changes": len(times)}
        found["minutes"] = sum(Change(**change).minutes for change in times)
        assert found == {key: wanted[key] for key in found}
        assert option["cost"] == pytest.approx(wanted["cost"], abs=COST_SLACK)
    elif "fewest" in expect:
        assert answer["options"]["fewest"] is None


@needs_shared
@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_every_case_gives_its_figures_and_is_proven(path, tmp_path, capsys):
    day, plan, cases = day_and_plan(path, tmp_path)
    files = [str(tmp_path / "instance.json"), "--plan", str(tmp_path / "plan.json")]
    questions = [case["question"] for case in cases]
    assert main(["ask", *files, "--json", "--seconds", "120", *questions]) == 0
    answers = map(json.loads, capsys.readouterr().out.splitlines())
    for answer, case in zip(answers, cases, strict=True):
        print(json.dumps(case))
        assert_figures(answer, case["expect"])
        for offer in filter(
            None, [answer, answer.get("team"), *answer.get("options", {}).values()]
        ):
            changed = edit_day(day, [Change(**change) for change in offer.get("changes", ())])
            routes = map(Route.model_validate, offer.get("routes", ()))
            assert check_plan(changed, plan.with_routes(routes)).faults == ()
