"""What holds when the search is wrong, or the process has used HiGHS already."""

import subprocess
import sys

import pytest

from tests.support import ROOT
from tests.tiny import employee, plan, road, task
from wsrp_engine import Reading, explain_wish
from wsrp_engine.errors import InternalError
from wsrp_engine.explain import choice


@pytest.mark.parametrize("error", [{"amount": 60}, {"amount": -60}, {"changes": -1}], ids=str)
def test_a_search_that_model_2_does_not_bear_out_is_an_internal_error(error, monkeypatch):
    def mistaken(*arguments):
        found = search(*arguments)
        figures = {name: getattr(found.pick, name) + by for name, by in error.items()}
        return found._replace(pick=found.pick._replace(**figures))

    search = choice.fewest
    monkeypatch.setattr(choice, "fewest", mistaken)
    day = road([employee("Ann")], [task("A", 30, 10, "08:00-08:30")])
    with pytest.raises(InternalError, match="Model 2 found"):
        explain_wish(day, plan(), Reading(wish="assign", task="A"), seconds=300)


def test_it_answers_after_highs_has_run_with_other_threads():
    program = """
import highspy
from assistant.examples import example
from wsrp_engine import Reading, explain_wish

other = highspy.Highs()
other.setOptionValue("output_flag", False)
other.setOptionValue("threads", 3)
other.maximize(other.addIntegral(lb=0, ub=3))
answer = explain_wish(*example(), Reading(wish="assign", employee="Alice", task="T5"), seconds=300)
print(answer.verdict, answer.proven)
"""
    done = subprocess.run([sys.executable, "-c", program], cwd=ROOT, capture_output=True, text=True)
    assert done.stdout.split() == ["blocked", "True"]
