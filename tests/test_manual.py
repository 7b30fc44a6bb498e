"""The README and the pages on answers and on Python say what the program does."""

import re
import shlex
import shutil

import pytest

from assistant.cli.main import main
from assistant.conversation.conversation import Conversation
from assistant.examples import example
from assistant.state import State
from tests.support import EXAMPLES, ROOT, paper
from tests.tiny import talk

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(name):
    return (ROOT / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    targets = re.findall(r"\]\((?!https:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_answer_that_is_shown_is_the_one_given():
    question, shown = re.search(
        r"```answer (.*?)\n(.*?)```", text_of("docs/answers.md"), re.S
    ).groups()
    assert " ".join(talk(*paper(), question).text.split()).startswith(" ".join(shown.split()))


def test_the_python_example_runs(monkeypatch):
    monkeypatch.chdir(ROOT)
    names = {}
    exec(re.search(r"```python\n(.*?)```", text_of("docs/python.md"), re.S)[1], names)
    assert names["check"].valid


def test_the_readmes_first_lines_are_answered():
    conversation = Conversation(State(*example()), seconds=300)
    cells = re.findall(r"^\| (`.*?`) \|", text_of("README.md"), re.M)
    kinds = [conversation.ask(line).kind for cell in cells for line in re.findall("`(.*?)`", cell)]
    assert kinds == ["wish", "wish", "what-if", "apply", "undo", "save"]


def test_the_readmes_commands_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for part in ("problem", "solution"):
        shutil.copy(EXAMPLES / f"vans.{part}.json", f"{part}.json")
    lines = re.findall(r"^wsrp (?!chat)(.*)", text_of("README.md"), re.M)
    assert [main(shlex.split(line, comments=True)) for line in lines] == [0] * 7
