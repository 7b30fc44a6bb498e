import pytest
from markdown_it import MarkdownIt

from assistant.history.export import as_markdown, write_scenario
from assistant.scripted.running import run_scenario
from assistant.scripted.scenario import read_scenario
from assistant.state import State
from tests.scripted.one_road import BLOCKED, one_road, session_with
from wsrp_engine.model.plan import Promises

MARKUP = [
    "<script>alert(1)</script> &amp;",
    "![x](a.png) [y](b) <mailto:z>",
    "**bold** _it_ `code` ~~gone~~ back\\",
    "1. one | two ##",
    "--- ''''' \"\"\"",
]


def with_a_task_named(name):
    state = one_road()
    task = state.day.tasks[1].model_copy(update={"id": name})
    return State(state.day.replace(tasks=(task, *state.day.tasks)), state.plan)


def test_markdown_holds_each_question_and_its_answer(history_path):
    session = session_with(history_path, BLOCKED, "")
    markdown = as_markdown(session.history, 1)
    assert markdown.startswith("# One road\n")
    assert f"\n## {BLOCKED}\n" in markdown
    assert "T2 closes at 12:10" in markdown


@pytest.mark.parametrize("name", MARKUP)
def test_users_text_stays_text_in_markdown(history_path, name):
    lines = ("what is undone?", f"\x1b[2J\n{name}")
    session = session_with(history_path, *lines, state=with_a_task_named(name), name=name)
    markdown = as_markdown(session.history, 1)
    tokens = MarkdownIt("js-default", {"html": True}).parse(markdown)
    parts = [part for token in tokens for part in token.children or ()]
    assert {part.type for part in parts} == {"text", "strong_open", "strong_close"}
    assert [part.content for part in parts].count(name) == 2
    assert "\x1b" not in markdown


@pytest.mark.parametrize("name", MARKUP)
def test_a_scenario_holds_the_very_day_whatever_its_names(history_path, tmp_path, name):
    named = with_a_task_named(name)
    state = State(named.day, named.plan, Promises(pinned=("T1",), now=500))
    session = session_with(history_path, "what is undone?", f"\x1b\n{name}", state=state, name=name)
    write_scenario(session.history, 1, tmp_path / "out.toml")
    scenario, read = read_scenario(tmp_path / "out.toml", [])
    assert read == state
    assert scenario.step[0].expect["undone"] == [name, "T2", "T6"]
    assert run_scenario(scenario, read) == []
