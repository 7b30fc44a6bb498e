"""What the short notation of the wordings does not show: modes, memory and the data of edits."""

from itertools import permutations

import pytest

from assistant.language.memory import Memory
from assistant.language.parser import Parser
from assistant.language.requests import Save
from tests.language.days import day_of, desk
from tests.language.notation import brief, converse
from tests.support import paper
from wsrp_engine.model.day import Day, Lunch
from wsrp_engine.model.edits import Change, edit_day

DAY, PLAN = paper()
PARSER = Parser(DAY)


@pytest.mark.parametrize(
    ("lines", "mode"),
    [
        (["why can't Ellen do T15?"], "why"),
        (["can Ellen do T15?"], "why"),
        (["what would it take for Ellen to do T15?"], "how"),
        (["give T15 to Ellen"], "how"),
        (["why can't Ellen do T15?", "how?"], "how"),
        (["how could Ellen do T15?", "what about Adam?"], "how"),
        (["how could Ellen do T15?", "why not?"], "why"),
        (["how could Ellen do T15?", "what if T17 opened at 12:00?"], "what-if"),
    ],
)
def test_the_mode(lines, mode):
    assert converse(PARSER, PLAN, *lines).reading.mode == mode


@pytest.mark.parametrize(
    ("line", "widen"),
    [
        ("why isn't T15 done?", True),
        ("can Ellen do T15 with no overtime?", True),
        ("can Ellen do T15 in any order?", False),
        ("can Ellen do T15 first?", False),
        ("can Ellen do one more task?", False),
        ("can Ellen do T15 instead of T17?", False),
    ],
)
def test_only_a_plain_assignment_looks_across_the_team(line, widen):
    assert converse(PARSER, PLAN, line).reading.widen == widen


def test_pronouns_follow_what_an_answer_or_a_click_brought_up():
    memory = Memory().mention(task="T27").mention(employee="Adam")
    assert brief(PARSER.read("why can't he do it?", PLAN, memory)[0]) == "assign Adam T27"


def test_a_refused_line_leaves_the_last_wish_in_place():
    lines = ["can Ellen do T15?", "and Adam on Friday?", "no overtime"]
    assert brief(converse(PARSER, PLAN, *lines)) == "assign Ellen T15 no:shift"


def test_what_was_supposed_lasts_only_for_lines_that_continue_it():
    memory = Memory()
    for line in ("can Ellen do T15?", "what if T17 opened at 12:00?"):
        _, memory = PARSER.read(line, PLAN, memory)
    supposed = (Change(what="opens", who="T17", old=750, new=720),)
    assert PARSER.read("how?", PLAN, memory)[0].edits == supposed
    assert PARSER.read("how?", PLAN, memory.after_apply())[0].edits == ()
    assert PARSER.read("no overtime", PLAN, memory)[0].edits == ()
    assert PARSER.read("can Ellen do T15?", PLAN, memory)[0].edits == ()


def test_a_what_if_after_an_apply_is_not_about_the_wish_until_it_is_asked_again():
    _, memory = PARSER.read("can Ellen do T15?", PLAN, Memory())
    line, applied = "what if T15 took 20 minutes?", memory.after_apply()
    assert brief(PARSER.read(line, PLAN, applied)[0]) == "if T15 duration 20"
    _, memory = PARSER.read("what about Adam?", PLAN, applied)
    assert brief(PARSER.read(line, PLAN, memory)[0]) == "assign Adam T15 if T15 duration 20"


@pytest.mark.parametrize(
    ("line", "what", "window", "new"),
    [
        ("what if T1 opened at 7:30", "opens", 0, 450),
        ("what if T1 opened at 1pm", "opens", 1, 780),
        ("what if T1 closed at 12:30", "closes", 0, 750),
        ("what if T1's second window closed an hour later", "closes", 1, 1140),
    ],
)
def test_the_nearest_or_the_named_window_changes(line, what, window, new):
    day, plan = day_of(["Ana"], ["T1"], windows=[(480, 720), (840, 1080)])
    (change,) = converse(Parser(day), plan, line).edits
    assert (change.what, change.window, change.new) == (what, window, new)


def test_a_relative_change_to_one_of_several_windows_is_not_guessed():
    day, plan = day_of(["Ana"], ["T1"], windows=[(480, 720), (840, 1080)])
    assert converse(Parser(day), plan, "what if T1 closed an hour later").kind == "ambiguous"


def depot_day():
    return Day(
        travel={"places": ["depot", "Mill Lane"], "minutes": [[0, 9], [9, 0]]},
        employees=[{"name": "Ana", "home": "depot", "shift": (480, 1080), "skills": {"gas": 1}}],
        tasks=[{"id": "T1", "place": "depot", "duration": 20, "needs": {"hot water": 2}}],
    )


@pytest.mark.parametrize(
    ("line", "meaning"),
    [
        ("what if Ana had level 3 in gas", ("gas", 1, 3)),
        ("what if Ana had Hot Water 2", ("hot water", 0, 2)),
        ("what if Ana was qualified for T1", ("hot water", 0, 2)),
    ],
)
def test_a_level_is_raised_in_the_skill_that_is_meant(line, meaning):
    (change,) = converse(Parser(depot_day()), day_of([], [])[1], line).edits
    assert (change.skill, change.old, change.new) == meaning


def test_a_level_without_its_skill_is_of_their_only_one_or_else_is_asked_about():
    day, plan = desk()
    (change,) = converse(Parser(day), plan, "what if Chloe had level 3").edits
    assert (change.skill, change.old, change.new) == ("heating", 2, 3)
    assert converse(Parser(day), plan, "what if Bob had level 3").kind == "ambiguous"


@pytest.mark.parametrize("line", ["why doesn't 8 do 80?", "can 8 take 80", "8 takes job 80"])
def test_a_number_before_the_verb_is_the_employee_of_that_name(line):
    day, plan = day_of(["7", "8"], ["8", "9", "80"])
    assert brief(converse(Parser(day), plan, line)) == "assign 8 80"


def test_a_new_task_at_a_place_of_the_matrix():
    line = "what if a new gas job T9 comes in at mill lane, 45 minutes, before noon"
    edits = converse(Parser(depot_day()), day_of([], [])[1], line).edits
    task = edit_day(depot_day(), edits).task_by_id["T9"]
    assert (task.place, task.duration, task.needs) == ("Mill Lane", 45, {"gas": 1})
    assert task.windows == ((0, 720),)


@pytest.mark.parametrize("joint", [" ", ", "])
def test_the_parts_of_a_new_task_come_in_any_order(joint):
    details = ["of 45 minutes", "arrives", "at T5's address", "before 11:00"]
    orders = [("a new urgent task", *order) for order in permutations(details)]
    orders += permutations(["a new 45-minute job comes in", "at T5's address", "before 11:00"])
    for order in orders:
        request = converse(PARSER, PLAN, f"what if {joint.join(order)}")
        assert brief(request) == "if new 45 00:00-11:00", order
        assert request.edits[0].task.place == DAY.task_by_id["T5"].place


@pytest.mark.parametrize(
    ("line", "meaning"),
    [
        ("can Ana do T3 before lunch?", "assign Ana T3 at:00:00-12:59"),
        ("can Ana do T3 after her lunch?", "assign Ana T3 at:13:45-24:00"),
        ("can T2 be done after lunch?", "move T2 at:11:30-24:00"),
        ("can Cem do T3 after lunch?", "assign Cem T3 at:12:00-24:00"),
        ("can anyone do T3 before lunch?", "assign T3 at:00:00-12:29"),
        ("can Ana do T3 in the morning?", "assign Ana T3 at:00:00-11:59"),
        ("what if Ana is off after lunch?", "if Ana shift_end 13:45"),
    ],
)
def test_lunch_is_that_of_the_route_the_employee_or_the_day(line, meaning):
    day, plan = day_of(["Ana", "Ben", "Cem"], ["T1", "T2", "T3"])
    ana, ben, cem = day.employees
    early = Lunch(window=(660, 720), duration=30)
    people = ana, ben.model_copy(update={"lunch": early}), cem.model_copy(update={"lunch": None})
    day = day.replace(lunch=Lunch(window=(750, 870), duration=45), employees=people)
    plan = plan.with_routes([plan.route_of("Ana").model_copy(update={"lunch": 780})])
    assert brief(converse(Parser(day), plan, line)) == meaning


def test_coordinates_are_no_place_on_a_day_with_a_matrix():
    line = "what if a new task comes in at 48.1, 16.2"
    assert converse(Parser(depot_day()), day_of([], [])[1], line).kind == "unknown-name"


def test_a_supposed_task_can_be_asked_about():
    lines = ["what if an urgent task comes in at T5's address?", "can Adam do it?"]
    wish = converse(PARSER, PLAN, *lines)
    assert (wish.reading.task, wish.reading.employee) == ("NEW1", "Adam")
    assert wish.edits[0].task.place == DAY.task_by_id["T5"].place


@pytest.mark.parametrize(
    ("line", "target"),
    [
        ("please save the plan", None),
        ("save Tuesday", "Tuesday"),
        ('save as "My Plans/T5 v2"', "My Plans/T5 v2"),
        ("export it to ../Out.json.", "../Out.json"),
    ],
)
def test_a_file_name_is_kept_as_typed(line, target):
    assert converse(PARSER, PLAN, line) == Save(target)


@pytest.mark.parametrize(
    ("line", "fact"),
    [
        ("why don't Alex and Ellen swap T9 and T17?", "Adam does T9"),
        ("keep T3 at 14:00", "T3 starts at 11:02"),
        ("no overtime", "none has been asked"),
        ("can T15 be done earlier?", "T15 is not in the plan"),
    ],
)
def test_a_premise_that_no_request_could_carry_is_corrected(line, fact):
    refusal = converse(PARSER, PLAN, line)
    assert refusal.kind == "not-applicable"
    assert fact in refusal.message
