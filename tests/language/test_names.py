"""Names and ids of every shape, slips in them, and the ones that must not be guessed."""

import pytest

from assistant.language.parser import Parser
from tests.language.days import day_of
from tests.language.notation import brief, converse
from wsrp_engine.catalogue import speaking


def read(employees, tasks, *lines):
    day, plan = day_of(employees, tasks)
    return converse(Parser(day), plan, *lines)


@pytest.mark.parametrize(
    "written",
    ["T5", "t5", "t 5", "T-05", "5", "#5", "task 5", "task5", "job #5", "task no. 5", "task five"],
)
def test_ways_to_write_an_id(written):
    assert brief(read(["Ana"], ["T1", "T5"], f"why can't Ana do {written}?")) == "assign Ana T5"


@pytest.mark.parametrize(
    ("task", "written"),
    [
        ("5", "T5"),
        ("5", "task 5"),
        ("WO-2024-001", "wo 2024 001"),
        ("WO-17", "job 17"),
        ("boiler repair", "the Boiler Repair"),
        ("boiler repair", "task boiler repair"),
        ("Müller & Söhne", "muller & sohne"),
        ("first", 'task "first"'),
        ("10452", "10452"),
        ("A5", "a5"),
    ],
)
def test_ids_of_any_shape(task, written):
    assert read(["Ana"], ["X", task], f"can Ana do {written}").reading.task == task


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("José García", "jose garcia"),
        ("José García", "Jose"),
        ("José García", "Mr Garcia"),
        ("José García", "Jose Gracia"),
        ("Zoë O'Brien", "O’Brien"),
        ("Zoë O'Brien", "obrien"),
        ("Jean-Luc", "jean luc"),
        ("Tech 12", "tech 12"),
        ("Tech 12", "technician 12"),
        ("3", "vehicle 3"),
        ("Carlotta", "Carlota"),
        ("Alice", "Alcie"),
        ("李明", "李明"),
        ("Will", "Will"),
        ("Will", "will"),
        ("May", "may"),
        ("Don", "don"),
        ("Hope Long", "hope"),
        ("Chase", "chase"),
    ],
)
def test_names_of_any_shape(name, written):
    for line in ("why can't {} do T2?", "why isn't T2 done by {}", "give T2 to {}"):
        assert read(["Ana", name], ["T1", "T2"], line.format(written)).reading.employee == name


@pytest.mark.parametrize(
    ("line", "meaning"),
    [
        ("why will T2 not be done?", "assign T2"),
        ("will T2 fit anywhere?", "assign T2"),
        ("why will Will not do T2?", "assign Will T2"),
        ("why won't will do T2?", "assign Will T2"),
        ("Will can't do T2?", "assign Will T2"),
        ("May Will do T2?", "assign Will T2"),
        ("why don't we give T2 to Don", "assign Don T2"),
        ("can Max do T2, max 10 minutes?", "assign Max T2 max:10"),
        ("what if will is sick", "if Will absent"),
    ],
)
def test_names_that_are_also_words(line, meaning):
    assert brief(read(["Will", "May", "Max", "Don"], ["T1", "T2"], line)) == meaning


@pytest.mark.parametrize("stranger", ["Zoe", "zoe", "Will", "Allen", "theo", "Bea", "Ellen Smith"])
def test_a_stranger_is_never_taken_for_a_word_or_a_colleague(stranger):
    for line in ("why isn't T2 done by {}?", "why can't {} do T2?"):
        assert read(["Ellen", "Ben"], ["T1", "T2"], line.format(stranger)).kind == "unknown-name"


@pytest.mark.parametrize("written", ["T51", "task 51", "51", "J15", "T15b"])
def test_an_id_is_never_mended(written):
    assert read(["Ana"], ["T1", "T15"], f"why can't Ana do {written}?").kind == "unknown-name"


@pytest.mark.parametrize(
    ("answer", "name"),
    [
        ("Ann Lee", "Ann Lee"),
        ("lee", "Ann Lee"),
        ("I meant Ann Day", "Ann Day"),
        ("the second one", "Ann Day"),
        ("1", "Ann Lee"),
    ],
)
def test_an_ambiguous_name_is_settled_by_the_next_line(answer, name):
    day = ["Ann Lee", "Ann Day"], ["T1", "T2"]
    question = "why can't Ann do T2, keeping the order?"
    asked = read(*day, question)
    assert (asked.kind, len(asked.suggestions)) == ("ambiguous", 2)
    assert brief(read(*day, question, answer)) == f"assign {name} T2 kept"


def test_two_ambiguities_are_settled_one_after_the_other():
    day = ["Maria", "Marie"], ["A5", "B5"]
    assert read(*day, "can Mari do task 5?", "B5").kind == "ambiguous"
    assert brief(read(*day, "can Mari do task 5?", "B5", "Marie")) == "assign Marie B5"


def test_another_question_lets_an_ambiguity_lapse():
    day = ["Ann Lee", "Ann Day"], ["T1", "T2"]
    assert brief(read(*day, "can Ann do T2?", "help", "Ann Lee")) == "show employee Ann Lee"


def test_a_number_that_may_be_a_task_or_an_hour_is_asked_about():
    day = ["Ana"], ["T11", "T12", "T13"]
    question = "can Ana do T13 before 12?"
    assert read(*day, question).kind == "ambiguous"
    assert brief(read(*day, question, "T12")) == "assign Ana T13 before:T12"
    assert brief(read(*day, question, "12:00")) == "assign Ana T13 at:00:00-11:59"
    assert brief(read(*day, "can Ana do 13 before 12?")) == "assign Ana T13 before:T12"
    assert brief(read(*day, "can Ana do T13 before 10?")) == "assign Ana T13 at:00:00-09:59"


def test_a_near_name_is_offered_and_can_be_accepted():
    day = ["Carlotta"], ["T1", "T2"]
    assert read(*day, "can Carl do T2?").suggestions[0] == "can Carlotta do T2?"
    assert brief(read(*day, "can Carl do T2?", "yes")) == "assign Carlotta T2"


@pytest.mark.parametrize(
    ("code", "name", "lines"),
    [
        ("fr", "Ben", ["Ana a 30 minutes de retard", "Ben est malade"]),
        ("fr", "Ben", ["Ana a 30 minutes de retard", "ben est malade"]),
        ("en", "Buddy", ["Ana is 30 minutes late", "Buddy is sick"]),
    ],
)
def test_a_name_that_is_also_an_idle_word_is_not_passed_over(code, name, lines):
    with speaking(code):
        assert brief(read(["Ana", name], ["T1", "T2"], *lines)) == f"if {name} absent"
