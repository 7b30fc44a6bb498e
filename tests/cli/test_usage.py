from importlib.metadata import version

import pytest

from assistant.cli.arguments import COMMANDS
from assistant.cli.commands import files


def test_help_lists_every_command_and_each_has_its_own(wsrp):
    listing = wsrp("--help")
    assert listing.code == 0
    for name in COMMANDS:
        assert f"\n  {name} " in listing.out
        assert wsrp(f"{name} --help").out.startswith(f"usage: wsrp {name} ")


def test_version(wsrp):
    assert wsrp("--version") == (0, f"wsrp {version('wsrp-assistant')}\n", "")


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("chekc", "Did you mean check?"),
        ("day.json", "wsrp chat FILE"),
        ("--db", "expected one argument"),
        ("check", "INSTANCE"),
        ("check day.json", "holds no plan"),
        ("check absent.json plan.json", "absent.json"),
        ("check plan.json day.json", "this is a plan"),
        ("check day.json plan.json --lunch noon", "'noon'"),
        *((f"ask day.json --seconds {bad}", "--seconds") for bad in ("0", "-1", "nan", "inf", "x")),
        ("ask day.json --method guess", "--method"),
        ("ask", "Name a day"),
        ("ask --example friday", "friday"),
        ("ask --example paper --plan plan.json", "no other day or plan"),
        ("ask --resume last", "no session yet"),
        ("ask --resume last --lunch none", "its own day"),
        ("chat absent.json", "absent.json"),
        ("chat --plan plan.json", "Name a day"),
        ("chat day.json", "needs a terminal"),
        ("report day.json --json --csv", "Choose one"),
        ("convert day.json --plan plan.json", "--to vroom"),
        ("convert day.json --plan plan.json --to vroom -o plan.json", "is the input"),
        ("solve day.json -o plan.pdf", "must end in"),
        ("solve day.json -o nowhere/plan.json", "no folder"),
        ("replay 3", "no session '3'"),
        ("delete last", "no session yet"),
        ("history --db day.json", "not a database"),
        ("scenarios absent.toml", "absent.toml"),
    ],
)
def test_bad_input_gets_a_message_and_exit_2(wsrp, command, cause):
    result = wsrp(command)
    assert (result.code, result.out) == (2, "")
    assert cause in result.err


def test_a_fault_in_wsrp_is_a_message_too(wsrp, monkeypatch):
    monkeypatch.delenv("WSRP_DEBUG")
    monkeypatch.setattr(files, "check_plan", lambda *_: 1 / 0)
    result = wsrp("check day.json plan.json")
    assert result.code == 2
    assert "ZeroDivisionError" in result.err


def test_a_message_carries_no_terminal_code(wsrp):
    assert "\x1b" not in wsrp("solve day.json -o \x1b[2J.pdf").err


@pytest.mark.parametrize(
    ("words", "hint"),
    [
        ("ask day.json plan.json undo", "write --plan plan.json"),
        ("report day.json plan.json", "write --plan plan.json"),
        ("check day.json --plan plan.json", "without --plan"),
        ("ask why?", "--example tuesday"),
    ],
)
def test_a_day_or_plan_in_the_wrong_place_gets_a_hint(wsrp, words, hint):
    result = wsrp(words)
    assert (result.code, result.out) == (2, "")
    assert hint in result.err
