"""Selecting, filtering and zooming; the map; and days that are large or oddly named."""

import pytest
from rich.cells import cell_len

from assistant.examples import example
from assistant.screen.charts import schedule as schedule_module
from assistant.screen.dialogs.full_map import FullMap
from assistant.screen.dialogs.menus import Menu
from tests.screen.user import LARGE, QUESTION, SMALL, chatting, session_on
from wsrp_engine.model.day import Day, Employee, Task
from wsrp_engine.model.plan import Plan, Route, Visit


async def test_keys_select_a_task_and_ask_about_it():
    async with chatting() as user:
        await user.press("f2")
        await user.until(lambda: user.chat.pictures.selected == ("employee", "Alice"))
        await user.press("right", "right", "down")
        # T9 is Bob's visit nearest in time to Alice's second.
        await user.sees("T9 · Bob, 09:12-10:12")
        await user.press("enter")
        await user.until(lambda: isinstance(user.app.screen, Menu))
        await user.ask_by("enter")
        assert user.exchanges[-1].line == "Who else could do T9?"
        await user.until(lambda: user.app.focused is user.chat.prompt)


async def test_the_mouse_selects_and_typing_goes_back_to_the_line():
    async with chatting(size=LARGE) as user:
        pictures = user.chat.pictures
        for text, pane, subject in (
            ("T16", pictures.schedule, ("task", "T16")),
            ("Chloe", pictures.schedule, ("employee", "Chloe")),
            ("T13", pictures.map, ("task", "T13")),
        ):
            await user.click_on(text, pane)
            await user.until(lambda subject=subject: pictures.selected == subject)
            assert all(text in line for line in user.chat.suggestions.lines)
        await user.ask("who does T2?")
        assert user.exchanges[-1].line == "who does T2?"


async def test_filter_and_zoom():
    async with chatting() as user:
        schedule = user.chat.pictures.schedule
        await user.press("ctrl+f")
        user.type("undone")
        await user.until(lambda: [s.name for s in schedule.subjects] == ["T5", "T13", "T25"])
        user.type("!")
        await user.sees("Nothing matches")
        await user.press("enter", "down", "right", "plus", "minus", "slash", "ctrl+u")
        user.type("t16\n")
        await user.until(lambda: user.chat.pictures.selected == ("employee", "Diego"))
        await user.press("plus", "plus", "right", "right", "right")
        await user.sees("13:30", schedule)
        assert user.reads("T16", schedule)
        assert not user.reads("T4", schedule)
        await user.press("escape")
        await user.until(lambda: len(schedule.subjects) == 7)


async def test_the_full_map_previews_options():
    async with chatting() as user:
        await user.ask(QUESTION)
        await user.press("f3")
        await user.until(lambda: isinstance(user.app.screen, FullMap))
        await user.sees("T5")
        await user.press("right", "w")
        await user.sees(user.chat.scene.options[1].label)


async def test_a_day_without_coordinates_has_no_map():
    day = Day(
        employees=[Employee(name="Ann", home="a", shift=(480, 600))],
        tasks=[Task(id="T1", place="a", duration=30)],
        travel={"places": ["a"], "minutes": [[0]]},
    )
    async with chatting(session_on(day, Plan(routes=())), LARGE) as user:
        await user.sees("Details")
        await user.press("f3")
        assert user.app.screen is user.chat
        assert not user.reads("Map")


async def test_only_the_rows_in_view_of_a_large_day_are_built(monkeypatch):
    built, build = set(), schedule_module.route_row
    monkeypatch.setattr(
        schedule_module,
        "route_row",
        lambda state, name, *rest: built.add(name) or build(state, name, *rest),
    )
    people = [Employee(name=f"E{n}", home=(47, n / 500), shift=(480, 1020)) for n in range(500)]
    tasks = [Task(id=f"T{n}", place=(47, n / 10_000), duration=30) for n in range(10_000)]
    routes = [
        Route(employee=f"E{n}", visits=[Visit(task=f"T{n * 20}", start=600)]) for n in range(500)
    ]
    session = session_on(Day(employees=people, tasks=tasks), Plan(routes=routes))
    async with chatting(session, LARGE) as user:
        await user.ask("show E400")
        await user.sees("T8000", user.chat.pictures.schedule)
        await user.press("f2")
        await user.until(lambda: user.app.focused is user.chat.pictures.schedule)
        await user.press("end")
        await user.sees("T9999", user.chat.pictures.schedule)
        assert len(built) < 150


@pytest.mark.parametrize("size", [SMALL, LARGE])
async def test_names_stay_text(size):
    names = {
        "Alice": "[/b]Al",
        "Bob": "\x1b[31mBo\x07",
        "Chloe": "山田太郎" * 40,
        "Diego": "[@click=quit]D",
    }
    names |= {"T5": "[/]T5", "T8": "作業八", "T3": "e\u0301\x9b3", "Tuesday": "[/i]\x1b]0;x\x07"}
    day, plan = (record.model_dump_json() for record in example())
    for old, new in names.items():
        escaped = "".join(f"\\u{ord(character):04x}" for character in new)
        day, plan = (text.replace(f'"{old}"', f'"{escaped}"') for text in (day, plan))
    session = session_on(Day.model_validate_json(day), Plan.model_validate_json(plan))
    async with chatting(session, size) as user:
        await user.sees("[/b]Al")
        await user.ask_by("down", "enter")
        await user.sees("[/]T5", user.chat.pictures.drawing)
        for keys in (
            "right",
            "f3",
            "escape f2 down",
            "down enter",
            "escape f1",
            "escape ctrl+r",
            "tab",
        ):
            await user.press(*keys.split())
            lines = user.lines()
            assert all(line.isprintable() for line in lines), keys
            assert {cell_len(line) for line in lines} == {size[0]}, keys
        await user.sees("[/]T5")


async def test_the_theme_follows_the_terminal_and_switches(monkeypatch):
    monkeypatch.setenv("COLORFGBG", "0;15")
    async with chatting() as user:
        assert not user.app.current_theme.dark
        await user.press("ctrl+t")
        await user.until(lambda: user.app.current_theme.dark)
