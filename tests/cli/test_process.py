"""What only a real process shows: imports, pipes, signals and encodings."""

import json
import os
import signal
import subprocess
import sys

import pytest

WSRP = [sys.executable, "-m", "assistant"]
ASK = [*WSRP, "ask", "day.json", "--plan", "plan.json"]
PIPES = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}

pytestmark = pytest.mark.usefixtures("folder")


def packages_imported_by(*commands):
    script = (
        "import sys; from assistant.cli.main import main\n"
        f"assert not any(main(command.split()) for command in {commands})\n"
        "print(*sys.modules, file=sys.stderr)"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    return set(run.stderr.split())


def test_start_up_imports_only_what_the_command_needs():
    heavy = {"pulp", "highspy", "numpy", "textual", "sqlite_utils", "rich", "pandas", "jinja2"}
    assert not packages_imported_by("--help", "ask --help") & {*heavy, "pydantic", "fluent"}
    assert not packages_imported_by("check day.json plan.json", "convert day.json") & heavy
    assert not packages_imported_by("ask --example paper help") & {"pulp", "textual", "pandas"}


@pytest.mark.skipif(os.name != "posix", reason="sends a signal")
def test_each_answer_comes_before_the_next_line_and_ctrl_c_is_quiet():
    def heed_ctrl_c():
        # A test run in the background inherits the order to ignore it.
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with subprocess.Popen([*ASK, "--json"], preexec_fn=heed_ctrl_c, **PIPES) as run:
        for task, employee in (("T1", "Ana"), ("T4", "Ben")):
            run.stdin.write(f"who does {task}?\n".encode())
            run.stdin.flush()
            assert json.loads(run.stdout.readline())["employee"] == employee
        run.send_signal(signal.SIGINT)
        assert (run.wait(), run.stderr.read()) == (130, b"wsrp: Interrupted.\n")


def test_a_reader_that_has_gone_ends_it_quietly():
    with subprocess.Popen([*WSRP, "convert", "day.json"], **PIPES) as run:
        run.stdout.close()
        assert (run.wait(), run.stderr.read()) == (141, b"")


def test_a_terminal_without_utf_8_still_gets_words_and_a_file_is_utf_8(folder, monkeypatch):
    for path in (folder / "day.json", folder / "plan.json"):
        path.write_bytes(path.read_bytes().replace(b"Ana", "Åsa 李".encode()))
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    check = [*WSRP, "check", "day.json", "plan.json", "--lunch", "09:30-10:30/60"]
    assert b"?sa ?: there is no room" in subprocess.run(check, capture_output=True).stdout
    day = json.loads(subprocess.check_output([*WSRP, "convert", "day.json"]))
    assert day["employees"][0]["name"] == "Åsa 李"


def test_piped_questions_are_utf_8_whatever_the_system_says(folder, monkeypatch):
    for path in (folder / "day.json", folder / "plan.json"):
        path.write_bytes(path.read_bytes().replace(b"Ana", "Nguyễn".encode()))
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    question = "why isn't T2 done by Nguyễn?"
    answer = json.loads(subprocess.check_output([*ASK, "--json"], input=question.encode()))
    assert (answer["question"], answer["reading"]["employee"]) == (question, "Nguyễn")
