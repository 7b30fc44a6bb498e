from dataclasses import replace

import pytest

from assistant.cli import reading
from wsrp_engine.formats import load

FLAGS = {
    "date": "2026-03-03",
    "shift": "08:00-17:00",
    "depot": "-33.9,18.4",
    "osrm": "http://127.0.0.1:5000",
    "geocoder": "http://127.0.0.1:8080",
    "zone": "Europe/Paris",
    "unit": "seconds",
    "rounding": "round",
}


@pytest.mark.parametrize("command", ["ask", "report", "check", "solve", "convert"])
def test_the_flags_reach_the_reader_whose_notes_go_to_standard_error(wsrp, monkeypatch, command):
    given = {}

    def reader(instance, plan, on_progress, all_legs, **flags):
        """It asks no server, and finds a plan in the day's own file."""
        given.update(flags)
        on_progress("Asking for roads", 0.5)
        return replace(load(instance, "plan.json"), notes=("Left out 2 cancelled rows.",))

    monkeypatch.setattr(reading, "load", reader)
    words = [word for name, value in FLAGS.items() for word in (f"--{name}", value)]
    result = wsrp(f"{command} day.json", *words)
    assert (result.code, given) == (0, FLAGS)
    assert result.err.startswith("50% Asking for roads\nLeft out 2 cancelled rows.\n")
    assert "No plan was given" not in result.err


@pytest.mark.parametrize("source", ["--example paper", "--resume last"])
def test_a_flag_that_would_be_ignored_is_refused(wsrp, source):
    result = wsrp(f"ask {source} --date 2026-03-03 help")
    assert result.code == 2
    assert "--date" in result.err
