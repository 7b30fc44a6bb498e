import pytest

from assistant.scripted.figures import differences
from assistant.scripted.running import run_scenario
from assistant.scripted.scenario import read_scenario, scenario_files
from tests.scripted.one_road import BLOCKED, DAY, PLAN, SCENARIOS
from wsrp_engine.errors import InputError

ONE_ROAD = f"day = '{DAY}'\nplan = '{PLAN}'\n"
A_STEP = '[[step]]\nask = "what are the totals?"\n'


@pytest.fixture
def run(tmp_path):
    def run(text, encoding="utf-8"):
        path = tmp_path / "mine.toml"
        path.write_bytes(text.encode(encoding))
        return run_scenario(*read_scenario(path, []))

    return run


@pytest.mark.parametrize("path", scenario_files([SCENARIOS]), ids=lambda path: path.stem)
def test_each_of_our_scenarios_passes(path, history_path):
    assert run_scenario(*read_scenario(path, [])) == []
    assert not history_path.exists()


@pytest.mark.parametrize(
    ("expectation", "problem"),
    [
        ("expect.fewest.minutes = 39", "fewest.minutes: expected 39, found 40"),
        ("expect.fewets.minutes = 40", 'fewets: expected {"minutes": 40}, found no such figure'),
        ("expect.fewest.travel = false", "fewest.travel: expected false, found 0"),
        ("expect.others = [{}]", "others: expected [{}], found []"),
        (
            "expect.team.handovers = [{to = 'Al'}]",
            'team.handovers[0].to: expected "Al", found "Ben"',
        ),
        ("says = ['lunch']", "the text does not say 'lunch'"),
        ("says = ['An']", "the text does not say 'An'"),
        ("never_says = ['ANA']", "the text says 'ANA'"),
    ],
)
def test_a_wrong_expectation_is_named(run, expectation, problem):
    (failure,) = run(f'{ONE_ROAD}{A_STEP}[[step]]\nask = "{BLOCKED}"\n{expectation}')
    assert (failure.step, failure.problems) == (2, (problem,))


def test_a_refused_line_fails_unless_that_is_expected(run):
    step = f'{ONE_ROAD}[[step]]\nask = "undo"\n'
    assert run(step)[0].problems[0].startswith("the line was refused")
    assert run(f"{step}expect.error.kind = 'not-applicable'") == []


def test_lunch_and_promises_shape_the_day(run):
    settings = 'lunch = "09:30-10:30/60"\npromises.pinned = ["T3"]\n'
    faults = '[[step]]\nask = "does the plan have faults?"\nexpect.faults = [{ rule = "lunch" }]\n'
    unpin = '[[step]]\nask = "unpin T3"\n'
    assert run(ONE_ROAD + settings + faults + unpin) == []


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_scenario_saved_on_windows_runs(run, encoding):
    text = f"{ONE_ROAD}{A_STEP}expect.totals.work = 270\n"
    assert run(text.replace("\n", "\r\n"), encoding) == []


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("day = ", "not valid TOML"),
        ("", "'step' is missing"),
        (f"{ONE_ROAD}step = []", r"no \[\[step\]\]"),
        (A_STEP, "either an example, or a day"),
        (f"format = 3\nnovelty = 1\n{ONE_ROAD}{A_STEP}", "needs a newer release"),
        (f"{ONE_ROAD}{A_STEP}expekt.work = 1", "nearest known key is 'expect'"),
        (f"seconds = 0\n{ONE_ROAD}{A_STEP}", "seconds"),
        (f"day = '{DAY}'\n{A_STEP}", "names no plan"),
        (f"day = 'absent.json'\n{A_STEP}", "absent.json: it cannot be read"),
        (f"day = '{{\"tasks\": []}}'\n{A_STEP}", "'employees' is missing"),
        (f"day = '{DAY}'\nplan = '{{}}'\n{A_STEP}", "both be paths"),
        (f"example = 'friday'\n{A_STEP}", "no example 'friday'"),
        (f"promises.pinned = ['T2']\n{ONE_ROAD}{A_STEP}", "promises.pinned"),
    ],
)
def test_a_bad_scenario_is_refused_with_its_name_and_the_cause(run, text, cause):
    with pytest.raises(InputError, match=f"mine.toml.*{cause}"):
        run(text)


def test_a_folder_with_no_scenario_is_refused(tmp_path):
    with pytest.raises(InputError, match="no scenario"):
        scenario_files([tmp_path])


def test_a_name_matches_however_its_accents_are_encoded():
    assert list(differences({"employee": "Zoe\u0308"}, {"employee": "Zo\xeb"})) == []
