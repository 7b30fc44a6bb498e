"""What worked against release 8ee0ed2, and what users stored with it, still works."""

import json
import shutil
from pathlib import Path

import pytest

from assistant.cli.arguments import COMMANDS
from assistant.history.export import as_markdown
from assistant.history.session import Session
from assistant.history.store import History
from assistant.scripted.replay import replay
from assistant.scripted.running import run_scenario
from assistant.scripted.scenario import read_scenario
from tests.releases.public_api import REQUIRED, described
from wsrp_engine import check_plan, load

RELEASE = Path(__file__).with_name("8ee0ed2")
FILES = RELEASE / "files"


def recorded(name):
    return json.loads((RELEASE / name).read_text(encoding="utf-8"))


SESSIONS, CHECKS = recorded("figures.json").values()


def is_corrected(question, figure):
    """At 10:00 Chloe is two minutes from T23, and the release sent her to T1 from her last stop."""
    return question == "what if Bob is off sick?" and figure.startswith("left_over.fewest.")


@pytest.fixture
def history(history_path):
    shutil.copy(RELEASE / "history.db", history_path)
    return History(history_path)


def totals(check):
    return [check.work, check.travel]


def test_its_history_is_listed_searched_and_exported(history):
    listed = {info.name: info.turns for info in history.sessions()}
    assert listed == {name: session["lines"] for name, session in SESSIONS.items()}
    assert [match.session for match in history.search("Bob sick")] == [3]
    assert as_markdown(history, 4).count("\n## ") == SESSIONS["vroom"]["lines"]


@pytest.mark.parametrize("name", SESSIONS)
def test_its_sessions_resume_with_their_offers_and_undo_to_the_start(history, name):
    was = SESSIONS[name]
    session = Session.resume(history.path, was["id"])
    state = session.conversation.state
    assert totals(state.check) == was["totals"]
    assert state.promises.model_dump(mode="json", include={"pinned", "now"}) == was["promises"]
    for line, expected in was["then"]:
        assert session.ask(line).facts["totals"].items() >= expected.items()
    assert (session.conversation.can_undo, session.warning) == (False, None)
    assert len(history.turns(was["id"])) == was["lines"] + len(was["then"])


@pytest.mark.parametrize("name", SESSIONS)
def test_its_sessions_replay(history, name):
    turns = list(replay(history.load(SESSIONS[name]["id"])))
    assert len(turns) == SESSIONS[name]["lines"]
    differing = {(turn.question, d.figure) for turn in turns for d in turn.differences}
    assert [entry for entry in differing if not is_corrected(*entry)] == []


@pytest.mark.parametrize("name", SESSIONS)
def test_its_scenarios_pass(name):
    failures = run_scenario(*read_scenario(RELEASE / "scenarios" / f"{name}.toml", []))
    assert [
        (f.question, p) for f in failures for p in f.problems if not is_corrected(f.question, p)
    ] == []


@pytest.mark.parametrize("path", sorted(FILES.glob("*.day.*")), ids=lambda path: path.name)
def test_its_days_open_whole_with_its_plans_in_every_format(path):
    name = path.name.split(".")[0]
    plans = sorted(FILES.glob(f"{name}.plan.*"))
    assert len(plans) == 4
    as_json = load(FILES / f"{name}.day.json", FILES / f"{name}.plan.json")
    for plan in plans:
        loaded = load(path, plan)
        check = check_plan(loaded.day, loaded.plan)
        assert [check.valid, *totals(check)] == CHECKS[name]
        assert (loaded.day, loaded.plan) == (as_json.day, as_json.plan)


def test_its_template_opens():
    loaded = load(FILES / "template.xlsx")
    assert (len(loaded.day.employees), len(loaded.day.tasks), loaded.warnings) == (2, 2, ())


def test_the_vroom_files_that_it_read_have_the_same_totals():
    loaded = load(FILES / "vroom-problem.json", FILES / "vroom-solution.json")
    check = check_plan(loaded.day, loaded.plan)
    assert [check.valid, *totals(check)] == CHECKS["from-vroom"]


def test_its_commands_keep_their_flags():
    for name, flags in recorded("commands.json").items():
        assert set(flags) <= set(COMMANDS[name].arguments.split())


def test_its_public_api_has_only_grown():
    present = described()
    for path, was in recorded("api.json").items():
        now = present[path]
        for part in {"attributes", "bases"} & was.keys():
            assert set(was[part]) - set(now[part]) == set(), path
        assert set(now.get("required", ())) <= set(was.get("required", ())), path
        if "parameters" in was:
            assert now["positional"][: len(was["positional"])] == was["positional"], path
            assert now["parameters"].items() >= was["parameters"].items(), path
            added = now["parameters"].keys() - was["parameters"].keys()
            assert REQUIRED not in [now["parameters"][name] for name in added], path
