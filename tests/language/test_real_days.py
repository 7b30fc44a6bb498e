"""What only real days have: several days, shifts, shipments, loads, customers and news."""

import pytest

from assistant.language.memory import Memory
from assistant.language.parser import Parser
from assistant.language.questions import help_examples
from assistant.language.requests import Delay
from tests.language.days import desk
from tests.language.notation import brief, converse
from wsrp_engine.catalogue import speaking
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

HERE = (48, 16)


def build(employees, tasks, routes):
    day = Day(
        employees=[{"home": HERE, "shift": ("08:00", "17:00"), **e} for e in employees],
        tasks=[{"place": HERE, "duration": 30, **task} for task in tasks],
    )
    visits = {name: [{"task": t, "start": s} for t, s in r.items()] for name, r in routes.items()}
    return Parser(day), Plan(routes=[{"employee": e, "visits": v} for e, v in visits.items()])


def read(world, lines, code="en"):
    with speaking(code, world[0].day.days):
        return converse(*world, *lines.split(" >> "))


THREE_DAYS = build(
    [
        {"name": "Ana"},
        {"name": "Ben", "shift": ("32:00", "41:00")},
        {"name": "Cem", "shift": ("46:00", "54:00")},
    ],
    [{"id": "T1"}, {"id": "T2", "windows": [("33:00", "36:00")]}, {"id": "T3"}],
    {"Ana": {"T1": "09:00"}, "Ben": {"T2": "33:00"}},
)


@pytest.mark.parametrize(
    ("code", "lines", "meaning"),
    [
        ("en", "can T3 be done at 26:15?", "assign T3 at:26:15"),
        ("en", "can T3 be done at 9:00 on day 2?", "assign T3 at:33:00"),
        ("en", "on day 2, can T3 be done at 9:00?", "assign T3 at:33:00"),
        ("en", "can T3 be done on day 2?", "assign T3 at:24:00-48:00"),
        ("en", "can T3 be done in the morning of day 3?", "assign T3 at:48:00-59:59"),
        (
            "en",
            "can T3 be done between 22:00 on day 2 and 02:00 on day 3",
            "assign T3 at:46:00-50:00",
        ),
        ("en", "can T3 be done on day 4?", "refused"),
        ("en", "can T3 be done at 80:00?", "refused"),
        ("en", "can Ben do T3 at 10:00:30?", "assign Ben T3 at:34:00:30"),
        ("en", "can Cem do T3 at 02:00?", "assign Cem T3 at:50:00"),
        ("en", "can T2 be done at 11:00?", "move T2 at:35:00"),
        ("en", "can T3 be done at 10:00?", "refused"),
        ("en", "can T3 be done at 10:00? >> day 2", "assign T3 at:34:00"),
        ("en", "what if T2 closed at 13:00?", "if T2 closes 37:00"),
        ("en", "what if Cem worked until 07:00?", "if Cem shift_end 55:00"),
        ("en", "it is 10:00 on day 2", "setclock 2040"),
        ("en", "it is 10:00 now", "refused"),
        ("en", "can T1 be done after T2?", "move T1 at:33:30-72:00"),
        ("fr", "on peut faire T3 à 26h15 ?", "assign T3 at:26:15"),
        ("fr", "on peut faire T3 à 09h00m30s le jour 2 ?", "assign T3 at:33:00:30"),
        ("fr", "Ben peut faire T3 le jour 2 ?", "assign Ben T3 at:24:00-48:00"),
    ],
)
def test_a_time_is_on_the_day_that_is_named_or_that_alone_fits(code, lines, meaning):
    assert brief(read(THREE_DAYS, lines, code)) == meaning


SHIFTS = build(
    [
        {"name": "Tomas (1)", "person": "Tomas", "number": 1, "shift": ("07:00", "10:00")},
        {"name": "Tomas (2)", "person": "Tomas", "number": 1, "shift": ("15:00", "19:00")},
    ],
    [{"id": "T1"}, {"id": "T2"}, {"id": "T3"}],
    {"Tomas (1)": {"T1": "08:00"}, "Tomas (2)": {"T2": "16:00"}},
)


@pytest.mark.parametrize(
    ("lines", "meaning"),
    [
        ("can Tomas do T3?", "assign Tomas T3"),
        ("can vehicle 1 do T3?", "assign Tomas T3"),
        ("can Tomas (2) do T3?", "assign Tomas (2) T3"),
        ("can Tomas do T3 after T2?", "assign Tomas (2) T3 after:T2"),
        ("can Tomas do T3 instead of T1?", "replace Tomas (1) T3 for:T1"),
        ("can Tomas do T3? >> and first?", "assign Tomas T3 right-after:home"),
        ("can Tomas do T3 without changing Tomas", "assign Tomas T3 keep:Tomas (1),Tomas (2)"),
        ("why does Tomas do T2?", "whoelse T2 Tomas (2)"),
        ("when could Tomas do T3?", "slots T3 Tomas"),
        ("Tomas is off sick", "if Tomas (1) absent, Tomas (2) absent"),
        ("what if Tomas worked until 20:00?", "refused"),
        ("what if Tomas worked until 20:00? >> 2", "if Tomas (2) shift_end 20:00"),
        ("show tomas >> the first one", "show employee Tomas (1)"),
    ],
)
def test_a_person_stands_for_all_their_shifts_unless_one_is_needed(lines, meaning):
    assert brief(read(SHIFTS, lines)) == meaning


DELIVERIES = build(
    [
        {"name": "Omar", "capacity": {"kg": 100, "pallets": 4}, "max_distance": 50_000},
        {"name": "Rui", "capacity": {"0": 10, "1": 3}},
    ],
    [
        {"id": "Boiler", "number": 7, "customer": "Marie Lefèvre"},
        {"id": "Mill", "number": 7},
        {"id": "Bakery", "number": 7, "picked_up_at": "Mill"},
        {"id": "pickup 8", "customer": "Monday Motors"},
        {"id": "delivery 8", "picked_up_at": "pickup 8", "customer": "Paul Lefèvre"},
        {"id": "T9", "customer": "Rui"},
    ],
    {},
)


@pytest.mark.parametrize(
    ("code", "lines", "meaning"),
    [
        ("en", "why is job 7 unassigned?", "assign Boiler"),
        ("en", "why is pickup 7 unassigned?", "assign Mill"),
        ("en", "can Omar do delivery 7?", "assign Omar Bakery"),
        ("en", "can Omar pick up shipment 8?", "assign Omar pickup 8"),
        ("fr", "Omar peut faire la livraison 8 ?", "assign Omar delivery 8"),
        ("fr", "pourquoi l'enlèvement 7 n'est pas fait ?", "assign Mill"),
        ("en", "can Rui go to marie lefevre?", "assign Rui Boiler"),
        ("en", "can Omar do Mrs Lefèvre?", "refused"),
        ("en", "can Omar do Mrs Lefèvre? >> Boiler", "assign Omar Boiler"),
        ("en", "can Omar do Monday Motors?", "assign Omar pickup 8"),
        ("en", "what can Omar do Monday?", "refused"),
        ("en", "what if Omar's van held 150 kg?", "if Omar capacity 150"),
        ("en", "what if Omar could drive 80 km?", "if Omar max_distance 80000"),
        ("en", "what if Omar could do 9 jobs?", "refused"),
    ],
)
def test_shipments_customers_and_limits(code, lines, meaning):
    assert brief(read(DELIVERIES, lines, code)) == meaning


@pytest.mark.parametrize(
    ("code", "line", "loads"),
    [
        ("en", "what if Omar's van held 15?", ["kg", "pallets"]),
        ("en", "what if Rui's van held 15?", ["0", "1"]),
        ("fr", "et si le camion de Rui contenait 15 ?", ["0", "1"]),
    ],
)
def test_each_of_several_kinds_of_load_is_offered(code, line, loads):
    offered = read(DELIVERIES, line, code).suggestions
    assert [read(DELIVERIES, choice, code).edits[0].load for choice in offered] == loads


@pytest.mark.parametrize("code", ["en", "fr"])
@pytest.mark.parametrize("world", [THREE_DAYS, SHIFTS, DELIVERIES], ids=["days", "shifts", "loads"])
def test_the_help_of_such_a_day_is_understood(world, code):
    with speaking(code):
        lines = [line for _, topic in help_examples(world[0].day, world[1]) for line in topic]
    assert [line for line in lines if brief(read(world, line, code)) == "refused"] == []


DESK = Parser(desk()[0]), desk()[1]


@pytest.mark.parametrize(
    ("code", "lines", "news"),
    [
        ("en", "T8 is cancelled", True),
        ("en", "cancel T8", True),
        ("en", "Bob is off sick, can Alice do T9?", True),
        ("en", "Bob is off sick, what would you do?", True),
        ("en", "Bob is off sick >> and Alice too", True),
        ("en", "Alice finishes at 4, can she do T5?", True),
        ("en", "what if T8 is cancelled?", False),
        ("en", "what if Bob is off sick >> and Alice too", False),
        ("en", "could Alice stay until 6?", False),
        ("en", "T8 is cancelled?", False),
        ("en", "can we cancel T3 to fit T5", False),
        ("en", "can Alice do T5 if T11 opened at 8?", False),
        ("fr", "Bob est malade", True),
        ("fr", "et si Bob est malade", False),
        ("fr", "Alice peut rester jusqu'à 18h ?", False),
    ],
)
def test_a_statement_is_news_and_a_supposition_is_not(code, lines, news):
    assert read(DESK, lines, code).news == news


@pytest.mark.parametrize(
    ("code", "line", "delays"),
    [
        ("en", "Alice is running 30 minutes late", (Delay("Alice", 30),)),
        ("fr", "Alice a une demi-heure de retard", (Delay("Alice", 30),)),
        ("en", "Alice starts 30 minutes later", ()),
    ],
)
def test_a_delay_is_told_from_a_later_shift(code, line, delays):
    request = read(DESK, line, code)
    assert (brief(request), request.delays) == ("if Alice shift_start 08:30", delays)


TWO_DAYS = build(
    [
        {"name": "Omar (1)", "person": "Omar"},
        {"name": "Omar (2)", "person": "Omar", "shift": ("32:00", "41:00")},
        {"name": "Ana"},
    ],
    [{"id": "T1", "priority": 3}, {"id": "T2", "priority": 7}],
    {},
)


@pytest.mark.parametrize(
    ("line", "now", "meaning"),
    [
        ("Omar is off sick on day 2", None, "if Omar (2) absent"),
        ("Omar is off sick on day 1", 2000, "if Omar (1) absent"),
        ("Omar is off sick today", 2000, "if Omar (2) absent"),
        ("Omar is off today", 500, "if Omar (1) absent"),
        ("Omar is off sick today", None, "refused"),
        ("Ana is off sick on day 2", None, "refused"),
        ("Ana is off sick today", 2000, "refused"),
        ("Ana is off sick today", None, "if Ana absent"),
        ("on day 2 Omar starts 30 minutes later", None, "if Omar (2) shift_start 32:30"),
    ],
)
def test_news_of_one_day_changes_only_the_shift_of_that_day(line, now, meaning):
    parser, plan = TWO_DAYS
    with speaking("en", parser.day.days):
        assert brief(parser.read(line, plan, Memory(), now)[0]) == meaning


@pytest.mark.parametrize(
    ("line", "now", "starts"),
    [
        ("can Omar do T1 today?", 2000, (1440, 2880)),
        ("can Omar do T1 today?", 500, (0, 1440)),
        ("can Omar do T1 at 10:00 today?", 2000, (2040, 2040)),
        ("can Omar do T1?", 2000, None),
    ],
)
def test_a_wish_for_today_is_for_the_day_of_the_clock(line, now, starts):
    parser, plan = TWO_DAYS
    with speaking("en", parser.day.days):
        assert parser.read(line, plan, Memory(), now)[0].reading.starts == starts
        assert "clock is not set" in parser.read("can Omar do T1 today?", plan, Memory())[0].message


@pytest.mark.parametrize(
    ("world", "line", "priority"),
    [
        (TWO_DAYS, "an urgent 60-minute job comes in at task 1's address", 7),
        (TWO_DAYS, "a new emergency at T1's address", 7),
        (TWO_DAYS, "a new job comes in at T1's address, it is urgent", 7),
        (TWO_DAYS, "a new job comes in at T1's address", 0),
        (DESK, "an urgent job comes in at T1's address", 0),
    ],
)
def test_an_urgent_job_gets_the_highest_priority_of_the_day(world, line, priority):
    assert read(world, line).edits[0].task.priority == priority


def test_a_tie_between_numbered_employees_does_not_leave_bare_numbers():
    world = build([{"name": "1"}, {"name": "2"}], [{"id": "T1"}], {})
    assert "1 and 2" not in read(world, "who is the busiest").message


def test_the_busiest_person_is_counted_over_all_their_shifts():
    parser, plan = build(
        [
            {"name": "Omar (1)", "person": "Omar"},
            {"name": "Omar (2)", "person": "Omar", "shift": ("32:00", "41:00")},
            {"name": "Ana"},
        ],
        [{"id": f"T{number}"} for number in range(7)],
        {
            "Omar (1)": {"T0": "09:00", "T1": "10:00"},
            "Omar (2)": {"T2": "33:00", "T3": "34:00"},
            "Ana": {"T4": "09:00", "T5": "10:00", "T6": "11:00"},
        },
    )
    question = parser.read("who has the most jobs?", plan, Memory())[0]
    assert question.message.startswith("That is Omar, over several shifts.")
    assert len(question.suggestions) == 2
    assert brief(parser.read("who has the fewest jobs?", plan, Memory())[0]) == "show employee Ana"
