"""Several days, loads, breaks and shipments on a small screen, and the screen in French."""

import pytest

from assistant.reply import Focus
from assistant.screen.charts.drawing import answer_rows
from assistant.screen.charts.pages import pages_of
from assistant.screen.details import demands
from assistant.screen.scene import Scene
from assistant.state import Offer, State
from tests.screen.user import chatting, session_on
from tests.tiny import employee, plan, road, task
from wsrp_engine.catalogue import speaking
from wsrp_engine.explain.answer import Reason
from wsrp_engine.model.clock import OPEN_END
from wsrp_engine.model.day import Day, Task
from wsrp_engine.model.edits import Change
from wsrp_engine.rules.limit import Excess


def three_days():
    shifts = {"Mon": "08:00-16:00", "Tue": "32:00-40:00", "Wed": "56:00-64:00"}
    tasks = [task(f"T{n}", 10 * n, 60) for n in range(1, 5)]
    day = road(
        [employee(name, shift=shift) for name, shift in shifts.items()],
        [*tasks, task("T5", 20, 60, "32:00-33:00")],
    )
    return day, plan(Mon="T1 09:00, T4 13:00", Tue="T2 33:00", Wed="T3 60:00")


def a_van():
    rest = {"duration": 30, "windows": [["12:00", "13:00"]], "name": "rest"}
    tasks = [
        task("A", 10, 60, delivery={"kg": 4}, customer="Mrs Roy", phone="555 0100"),
        task("P", 20, 60, pickup={"kg": 8}),
        task("D", 30, 60, delivery={"kg": 8}, picked_up_at="P"),
    ]
    day = road([employee("Omar", capacity={"kg": 10}, breaks=[rest])], tasks)
    return day, plan(Omar="A 08:10, P 10:00, D 14:00")


@pytest.mark.parametrize(
    ("spans", "pages"),
    [
        ([(490, 1000)], [(480, 1020)]),
        ([(1320, 1800)], [(1320, 1800)]),
        ([(480, 960), (3360, 3840)], [(480, 960), (3360, 3840)]),
        ([(480, 2400)], [(480, 1440), (1440, 2400)]),
        ([], [(0, 1440)]),
    ],
)
def test_a_night_is_one_page_and_an_empty_day_has_none(spans, pages):
    assert pages_of(spans) == pages


async def test_three_days_are_read_one_at_a_time():
    async with chatting(session_on(*three_days())) as user:
        schedule = user.chat.pictures.schedule
        await user.sees("Day 1 Day 2 Day 3", schedule)
        assert user.reads("T1", schedule)
        assert not user.reads("Tue", schedule)
        await user.press("f4")
        await user.sees("Tue", schedule)
        assert user.reads("T2", schedule)
        assert user.reads("T5", schedule)
        assert not user.reads("T1", schedule)
        await user.ask("show T3")
        await user.sees("Wed", schedule)
        await user.sees("Wed, 12:00-13:00 on day 3")


async def test_a_route_shows_its_load_its_break_and_its_shipment():
    async with chatting(session_on(*a_van())) as user:
        schedule = user.chat.pictures.schedule
        # A's 4 kg are off the van before P's 8 come aboard.
        await user.sees("Omar 8/10", schedule)
        (row,) = [line for line in user.lines(schedule) if "Omar" in line]
        assert row.index("↑P") < row.index("▒") < row.index("↓D")
        await user.ask("show P")
        await user.sees("shipment, delivered at D")
        await user.sees("then 8 of 10 aboard")
        await user.ask("show A")
        await user.sees("Mrs Roy, 555 0100", user.chat.pictures)


async def test_a_shift_with_no_end_and_no_home_is_drawn_as_far_as_its_visits():
    day = road([employee("Ann")], [task("T1", 0, 60), task("T2", 30, 60)])
    ann = day.employees[0].model_copy(update={"home": "anywhere", "shift": (0, OPEN_END)})
    routes = plan(Ann="T1 09:00:30, T2 11:00")
    async with chatting(session_on(day.replace(employees=(ann,)), routes)) as user:
        assert user.chat.pictures.schedule.pages == [(540, 720)]
        await user.ask("show Ann")
        await user.sees("shift at any time")


def test_an_excess_and_a_raised_limit_are_drawn():
    excess = Excess(what="capacity", needs=12, limit=10, load="kg")
    reason = Reason(kind="capacity", excesses=(excess,), employee="Omar", asked="A")
    change = Change(what="capacity", who="Omar", old=10, new=12, load="kg")
    offer = Offer(name="fewest", label="", changes=(change,))
    rows = answer_rows(Scene(State(*a_van()), Focus(("Omar",), None, reason), (offer,)))
    notes = [row.note for row in rows if row.note]
    assert notes == ["the van would carry 12 of its 10 (kg)", "capacity 10 → 12 (kg)"]


async def test_the_screen_speaks_its_sessions_language():
    with speaking("fr"):
        session = session_on()
    async with chatting(session) as user:
        for words in ("Planning", "Posez vos questions", "Aide", "Quitter"):
            await user.sees(words)
        await user.press("f1")
        await user.sees("lignes précédentes")
        await user.sees("Fermer")


async def test_an_answer_says_on_which_day_a_route_out_of_view_is():
    async with chatting(session_on(*three_days())) as user:
        await user.ask("can Wed do T1?")
        await user.sees("on day 1 (F4)", user.chat.pictures.drawing)


def test_a_skill_that_is_a_number_is_not_run_into_its_level():
    assert demands(
        Day(employees=(), tasks=()), Task(id="T", place="a", duration=5, needs={"2": 1, "gas": 3})
    ) == ["needs skill 2, gas 3"]
