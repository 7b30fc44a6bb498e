"""Whatever the assistant offers must be read back, on days with awkward names too."""

import re
from random import Random

import pytest

from assistant.catalogue import CATALOGUE, say
from assistant.language import forms
from assistant.language.completion import complete
from assistant.language.memory import Memory
from assistant.language.parser import Parser
from assistant.language.questions import (
    help_examples,
    name_employee,
    name_task,
    opening_questions,
    question_for,
    questions_about,
)
from assistant.language.requests import Show, Unreadable
from assistant.language.syntax.language import codes
from tests.language.days import AWKWARD_EMPLOYEES, AWKWARD_TASKS, awkward_day, day_of, tuesday
from tests.language.notation import converse
from tests.support import paper
from wsrp_engine.catalogue import speaking
from wsrp_engine.explain.reading import HOME, Reading
from wsrp_engine.model.edits import Change, edit_day


@pytest.fixture(params=codes())
def each_language(request):
    with speaking(request.param):
        yield request.param


def test_every_name_can_be_written_even_among_its_lookalikes(each_language):
    day, plan = day_of(AWKWARD_EMPLOYEES, AWKWARD_TASKS)
    parser = Parser(day)
    for task in AWKWARD_TASKS:
        line = {"en": "who does {}?", "fr": "qui fait {} ?"}[each_language]
        assert converse(parser, plan, line.format(name_task(day, task))) == Show("task", task)
    for name in AWKWARD_EMPLOYEES:
        line = say("form-show", employee=name_employee(day, name))
        assert converse(parser, plan, line) == Show("employee", name)


def test_plain_names_are_written_plainly():
    day, _ = day_of(["Zoë Martin", "Will"], ["T5", "12"])
    assert [name_task(day, task) for task in day.task_by_id] == ["T5", "task 12"]
    assert [name_employee(day, name) for name in day.employee_by_name] == ["Zoë Martin", '"Will"']


@pytest.mark.parametrize("seed", range(10))
def test_offered_questions_are_understood(seed, each_language):
    day, plan = awkward_day(Random(seed))
    task, undone, employee = day.tasks[0].id, day.tasks[-1].id, day.employees[1].name
    lines = [line for _, lines in help_examples(day, plan) for line in lines]
    assert len(lines) == sum(len(forms.templates(t)) for t in forms.HELP_TOPICS if t != "faults")
    lines += opening_questions(day, plan) + questions_about(day, plan, employee=employee)
    lines += questions_about(day, plan, task=task) + questions_about(day, plan, task=undone)
    lines += questions_about(day, plan, task=undone, employee=employee)
    parser = Parser(day)
    assert [line for line in lines if isinstance(converse(parser, plan, line), Unreadable)] == []


@pytest.mark.parametrize(("employees", "tasks"), [([], []), (["Ana"], []), (["Ana"], ["T1"])])
def test_a_day_with_few_names_is_offered_what_it_can_answer(employees, tasks):
    day, plan = day_of(employees, tasks, undone=0)
    lines = [line for _, lines in help_examples(day, plan) for line in lines]
    lines += opening_questions(day, plan)
    assert "What is undone?" in lines
    assert not any(isinstance(converse(Parser(day), plan, line), Unreadable) for line in lines)


def test_every_line_that_an_answer_suggests_is_understood(each_language):
    day, plan = tuesday()
    sources = CATALOGUE.messages(each_language).sources
    keys = [key for key in sources if key.startswith("try-")]
    assert len(keys) > 10
    values = {"task": "T9", "employee": "Alice", "number": 2}
    earlier = opening_questions(day, plan)[0]
    for key in keys:
        line = say(key, **{name: values[name] for name in re.findall(r"\$(\w+)", sources[key])})
        assert not isinstance(converse(Parser(day), plan, earlier, line), Unreadable), line


def random_reading(random, day, plan):
    employee = random.choice(day.employees).name
    own = plan.route_of(employee).tasks
    wish = random.choice(["assign", "assign", "replace", "move", "reorder"])
    fields = {"mode": random.choice(["why", "how"]), "wish": wish}
    fields["scope"] = (
        "reordered" if wish == "reorder" else random.choice(["order-kept", "reordered"])
    )
    if wish == "move":
        fields["task"] = own[0]
    elif wish == "reorder":
        fields["employee"] = employee
    else:
        fields["employee"] = random.choice([employee, employee, None])
        fields["task"] = random.choice([*plan.undone(day), None])
    if wish == "replace":
        fields["instead_of"] = random.choice([own[0], None])
    if wish != "reorder":
        places = [
            *[{}] * 4,
            {"after": own[1], "adjacent": random.random() < 0.5},
            {"before": own[1], "adjacent": random.random() < 0.5},
            {"after": HOME, "adjacent": True},
            {"before": HOME, "adjacent": True},
            {"starts": random.choice([(75, 75), (0, 719), (840, 1440), (600, 660)])},
        ]
        fields |= random.choice(places + [{"direction": "later"}] * (wish == "move"))
    fields["keep"] = tuple(dict.fromkeys(random.choices([*own, employee], k=random.randrange(3))))
    kinds = ["window", "duration", "shift", "level"]
    fields["forbid"] = tuple(random.sample(kinds, random.choice([0, 0, 1, 2])))
    fields["at_most"] = random.choice([None, None, 1, 15])
    fields["drift"] = random.choice([None, None, None, 30])
    placed = "after" in fields or "before" in fields or fields["scope"] == "order-kept"
    may_widen = wish == "assign" and fields["task"] and not placed
    return Reading(**fields, widen=bool(may_widen) and random.random() < 0.5)


@pytest.mark.parametrize("seed", range(20))
def test_a_reading_is_worded_as_a_line_that_reads_back_the_same(seed, each_language):
    random = Random(seed)
    day, plan = awkward_day(random) if seed % 4 else paper()
    parser = Parser(day)
    for _ in range(10):
        reading = random_reading(random, day, plan)
        line = question_for(reading, day if seed % 4 else None)
        assert getattr(converse(parser, plan, line), "reading", line) == reading, line


@pytest.mark.parametrize("seed", range(3))
def test_completions_begin_as_typed_and_are_understood(seed, each_language):
    day, plan = awkward_day(Random(seed)) if seed else paper()
    parser = Parser(day)
    _, memory = parser.read(opening_questions(day, plan)[0], plan, Memory())
    for form in forms.templates("completions"):
        text = form.split("{")[0][:-1].upper()
        lines = complete(parser, plan, text)
        assert 0 < len(lines) <= 8
        for line in lines[:2]:
            assert line.startswith(text)
            assert not isinstance(parser.read(line, plan, memory)[0], Unreadable), line


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("why isn't T2", "why isn't T27 done by Ellen?"),
        ("why wasn't task 15 done by a", "why wasn't task 15 done by alex?"),
        ("Why doesn’t Adam do T15 inst", "Why doesn’t Adam do T15 instead of T11?"),
        ("hand it over to Carl", "hand it over to Carlotta"),
    ],
)
def test_completion_finishes_the_name_and_the_form(text, first):
    day, plan = paper()
    assert complete(Parser(day), plan, text)[0] == first


@pytest.mark.parametrize("text", ["", "  ", "undo", "zzz", "why isn't T15 done by Ellen?"])
def test_nothing_is_added_to_an_empty_unknown_or_finished_line(text):
    day, plan = paper()
    assert complete(Parser(day), plan, text) == []


def test_the_opening_questions_prefer_short_tasks_that_someone_is_qualified_for():
    day, plan = tuesday()
    assert opening_questions(day, plan)[:2] == [
        "Why isn't T5 done by Alice?",
        "Why isn't T13 done?",
    ]
    day = day.replace(tasks=day.tasks[::-1])
    assert opening_questions(day, plan)[0] == "Why isn't T5 done by Alice?"


def test_a_plan_with_faults_is_soon_offered_the_question_about_them():
    day, plan = tuesday()
    faulty = edit_day(day, [Change(what="duration", who="T3", old=60, new=200)])
    line = opening_questions(faulty, plan)[1]
    assert converse(Parser(faulty), plan, line) == Show("faults")
    assert help_examples(faulty, plan)[0][1] == [line]
    assert line not in opening_questions(day, plan)
