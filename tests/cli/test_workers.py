"""The report's processes: none outlives its time, or the report."""

import os
import signal
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import pytest

from assistant.report import workers
from assistant.report.explaining import Setting
from tests.cli.unreliable import Unreliable
from tests.scripted.one_road import one_road
from tests.support import ROOT

REPORT = """
import sys
from functools import partial
from pathlib import Path
from assistant.cli.main import main
from assistant.report import survey, workers
from tests.cli.unreliable import Unreliable

survey._TASKS_PER_PROCESS, survey._cores = 1, lambda: 2
explainer = partial(Unreliable, {"T6": "hangs"}, Path.cwd())
survey.explain_in_workers = partial(workers.explain_in_workers, explainer=explainer)
sys.exit(main("report day.json --plan plan.json --csv --seconds 100".split()))
"""


def test_a_worker_that_dies_or_hangs_loses_only_its_own_task(tmp_path, monkeypatch):
    monkeypatch.setattr(workers, "_FIRST_GRACE", 1)
    explainer = partial(Unreliable, {"T1": "dies", "T2": "hangs"}, tmp_path)
    setting = Setting(one_road(), 0.5, "auto", "en")
    rows = workers.explain_in_workers(setting, ["T1", "T2", "T6"], 2, explainer)
    why = {row.task: row.why for row in rows}
    assert ("was lost" in why["T1"], "time ran out" in why["T2"], why["T6"]) == (True, True, "done")


@pytest.mark.skipif(sys.platform != "linux", reason="sends signals")
@pytest.mark.parametrize("ending", ["SIGINT", "SIGKILL"])
def test_the_workers_end_with_the_report(folder, ending):
    with subprocess.Popen(
        [sys.executable, "-c", REPORT],
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as run:
        assert any("Explained 1 of 2" in line for line in run.stderr)
        while not Path("T6").exists():
            time.sleep(0.02)
        run.send_signal(getattr(signal, ending))
        # A worker holds these pipes too, so they end only when it has.
        out, _ = run.communicate(timeout=30)
    if ending == "SIGINT":
        rows = [line.split(",")[:3:2] for line in out.splitlines()[1:]]
        assert (run.returncode, rows) == (130, [["T2", "none"], ["T6", "not-explained"]])
