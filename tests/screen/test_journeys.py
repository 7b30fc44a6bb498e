"""From opening a day to finding the session again, on the smallest screen."""

from assistant.examples import example
from assistant.screen.dialogs.review import Review
from assistant.screen.dialogs.sessions import Sessions
from tests.screen.user import LARGE, QUESTION, chatting, session_on
from tests.support import SHARED, needs_shared
from wsrp_engine.formats import load


async def sees_verdict_remedy_and_picture(user):
    paragraphs = user.exchanges[-1].paragraphs
    for role in ("verdict", "remedy"):
        await user.sees(next(p.text for p in paragraphs if p.role == role), user.chat.transcript)
    await user.sees(f"{user.chat.scene.focus.reason.short_by} min", user.chat.pictures.drawing)


async def applies_saves_and_resumes(user, folder, restarted):
    await user.ask_by("ctrl+y")
    await user.ask_by("ctrl+s")
    saved = load(*(next(folder.glob(f"*.{kind}.json")) for kind in ("day", "plan")))
    assert (
        saved.plan.owner_of
        == user.state.plan.owner_of
        != restarted.conversation.state.plan.owner_of
    )


async def finds_it_again(restarted, state):
    async with chatting(restarted) as user:
        await user.press("ctrl+r", "enter")
        await user.until(lambda: user.chat.session is not restarted)
        await user.sees("Saved.")
        assert (user.state.day.tasks, user.state.plan.owner_of) == (
            state.day.tasks,
            state.plan.owner_of,
        )
        await user.ask_by("ctrl+z")
        assert user.state.plan.owner_of == restarted.conversation.state.plan.owner_of


async def test_a_new_user_asks_sees_why_applies_saves_and_comes_back(tmp_path):
    restarted = session_on()
    async with chatting() as user:
        await user.sees("Why isn't T5 done by Alice?")
        await user.ask_by("down", "enter")
        await sees_verdict_remedy_and_picture(user)
        await user.sees("T5 closes 12:00")
        await user.press("right")
        await user.sees("closes 12:00 → 12:20")
        assert "T5" not in user.state.plan.owner_of
        await applies_saves_and_resumes(user, tmp_path, restarted)
        assert user.state.day.task_by_id["T5"].windows == ((600, 740),)
        await user.sees("2 undone")
    await finds_it_again(restarted, user.state)


@needs_shared
async def test_the_same_on_a_real_day_with_a_faulty_plan(tmp_path):
    data = SHARED / "data"
    real = load(
        data / "workbooks/InstanceRomaniaV3.xlsx", data / "plans/course/RomaniaV3-faulty.txt"
    )
    restarted = session_on(real.day, real.plan)
    async with chatting(session_on(real.day, real.plan)) as user:
        await user.sees(f"{len(user.state.check.faults)} faults")
        await user.ask_by("down", "enter")
        await sees_verdict_remedy_and_picture(user)
        await applies_saves_and_resumes(user, tmp_path, restarted)
    await finds_it_again(restarted, user.state)


async def test_a_large_screen_shows_everything_at_once_and_survives_shrinking():
    async with chatting(session_on(*example("paper")), LARGE) as user:
        await user.ask("why wasn't task 15 done by Ellen?")
        pictures = user.chat.pictures
        await sees_verdict_remedy_and_picture(user)
        await user.sees("Carlotta", pictures.schedule)
        await user.sees("T15", pictures.map)
        await user.pilot.resize_terminal(20, 6)
        await user.pilot.resize_terminal(80, 24)
        await sees_verdict_remedy_and_picture(user)


async def test_options_are_chosen_by_mouse_and_outlast_a_glance_at_the_plan():
    async with chatting(size=LARGE) as user:
        await user.ask(QUESTION)
        await user.click_on(user.chat.scene.options[1].label, user.chat.transcript)
        await user.until(lambda: user.chat.scene.chosen == 1)
        await user.ask("who does T3?")
        assert user.chat.pictures.selected == ("task", "T3")
        await user.ask_by("ctrl+y")
        assert user.exchanges[-1].line == "apply 2"
        assert user.chat.scene.options == []


async def test_pins_and_the_clock_are_shown():
    async with chatting() as user:
        await user.ask("keep T19 at its time")
        await user.ask("it is 11:00 now")
        for text in ("•T19", "▼11:00", "1 pinned", "now 11:00"):
            await user.sees(text)


async def test_history_is_searched_stepped_through_and_pruned():
    first, second = session_on(), session_on(*example("paper"))
    for line in ("what is undone?", QUESTION, "apply"):
        first.ask(line)
    second.ask("who does T1?")
    async with chatting() as user:
        await user.press("ctrl+r")
        await user.until(lambda: isinstance(user.app.screen, Sessions))
        sessions = user.app.screen
        await user.until(lambda: [s.id for s in sessions.found] == [second.id, first.id])
        user.type("Diego")
        await user.until(lambda: [s.id for s in sessions.found] == [first.id])
        await user.press("tab")
        await user.until(lambda: isinstance(user.app.screen, Review))
        for text in ("2 of 3", "20 min", "3 undone"):
            await user.sees(text)
        await user.press("right")
        await user.sees("2 undone")
        await user.press("escape", "f8")
        await user.sees("again")
        assert len(first.history.sessions()) == 2
        await user.press("f8")
        await user.until(lambda: not sessions.found)
        assert [s.id for s in first.history.sessions()] == [second.id]
