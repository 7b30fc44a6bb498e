"""The line, its suggestions, and answers that are slow, cancelled or broken."""

import threading
from dataclasses import replace

from textual import events

from assistant.screen.charts.drawing import Drawing
from assistant.screen.dialogs.menus import Menu
from tests.phrasing.test_order_of_offers import full_morning
from tests.screen.user import PATIENCE, QUESTION, chatting, session_on
from wsrp_engine.errors import Cancelled


def slow_session():
    """Gives its verdict, and then works on until it is cancelled or `go_on` is set."""
    session, go_on = session_on(), threading.Event()
    verdict, ask = session_on().conversation.ask(QUESTION), session.ask
    session.was_cancelled = threading.Event()

    def slowly(line, on_progress, cancel):
        on_progress(replace(verdict, paragraphs=verdict.paragraphs[:1], offers=(), partial=True))
        while not go_on.wait(0.01):
            if cancel.is_set():
                session.was_cancelled.set()
                raise Cancelled
        return ask(line, on_progress, cancel)

    session.ask = slowly
    return session, go_on


async def test_tab_completes_but_enter_asks_exactly_what_was_typed():
    async with chatting() as user:
        prompt = user.chat.prompt
        user.type("why isn't T5 done by Al")
        await user.press("tab")
        await user.until(lambda: prompt.value == "why isn't T5 done by Alice?")
        await user.press("ctrl+u")
        # T1 is also how T10 to T19 begin.
        await user.ask("show T1")
        assert user.exchanges[-1].line == "show T1"
        assert user.chat.pictures.selected == ("task", "T1")


async def test_up_recalls_and_down_comes_back_to_what_was_being_typed():
    async with chatting() as user:
        await user.ask("who does T1?")
        await user.ask("who does T2?")
        user.type("half a li")
        await user.press("up", "up", "up")
        await user.until(lambda: user.chat.prompt.value == "who does T1?")
        await user.press("down", "down")
        await user.until(lambda: user.chat.prompt.value == "half a li")


async def test_a_paste_is_kept_whole_on_one_line():
    async with chatting() as user:
        user.app.post_message(events.Paste("why isn't T5\ndone by Alice?"))
        await user.until(lambda: user.chat.prompt.value == "why isn't T5 done by Alice?")
        assert user.exchanges == []


async def test_help_and_suggestions_offer_this_days_names():
    async with chatting() as user:
        await user.click_on("Why isn't T5", user.chat.suggestions)
        await user.settled(1)
        assert user.chat.scene.focus.task == "T5"
        await user.press("f1")
        await user.until(lambda: isinstance(user.app.screen, Menu))
        await user.press("down", "enter")
        await user.until(lambda: user.chat.prompt.value == "How could Alice do T5?")


async def test_the_verdict_comes_first_and_lines_typed_meanwhile_are_answered_in_turn():
    session, go_on = slow_session()
    async with chatting(session) as user:
        user.type(f"{QUESTION}\napply 2\nwho does T5?\n")
        await user.until(lambda: len(user.exchanges) == 3)
        await user.sees("20 min", user.chat.pictures.drawing)
        go_on.set()
        await user.settled(3)
        lines = [turn.question for turn in session.history.turns(session.id)]
        assert lines == [QUESTION, "apply 2", "who does T5?"]
        await user.sees("11:50", user.chat.transcript)


async def test_escape_cancels_the_answer_and_the_apply_that_was_waiting_for_it():
    session, go_on = slow_session()
    async with chatting(session) as user:
        before = user.state
        user.type(f"{QUESTION}\napply\n")
        await user.until(lambda: len(user.exchanges) == 2 and user.chat.scene.focus.reason)
        await user.press("escape")
        await user.settled(2)
        assert all("Cancelled" in exchange.status for exchange in user.exchanges)
        assert (user.state, user.chat.scene.focus.reason, session.id) == (before, None, None)
        go_on.set()
        await user.ask_by("up", "up", "enter")
        assert len(user.chat.scene.options) == 2


async def test_quitting_stops_the_solver():
    session, _ = slow_session()
    async with chatting(session) as user:
        user.type(f"{QUESTION}\n")
        await user.until(lambda: user.chat.scene.focus.reason)
        await user.press("ctrl+q")
    assert session.was_cancelled.wait(PATIENCE)


async def test_neither_a_failed_answer_nor_a_failed_picture_ends_the_app(monkeypatch):
    session, show = session_on(), Drawing.show
    monkeypatch.setattr(
        Drawing, "show", lambda self, scene: show(self, None if scene.offers else scene)
    )
    async with chatting(session) as user:
        with monkeypatch.context() as broken:
            broken.setattr(session, "ask", lambda *_: 1 / 0)
            await user.ask(QUESTION)
            await user.sees("ZeroDivisionError")
        await user.ask(QUESTION)
        await user.sees("could not be drawn")
        await user.ask("apply")
        assert user.state.plan.owner_of["T5"] == "Alice"


async def test_notices_and_a_history_that_is_not_saving_are_shown(tmp_path):
    damaged = tmp_path / "damaged.db"
    damaged.write_text("not a database" * 100)
    async with chatting(session_on(history=damaged), notices=["[b]Lunch is assumed."]) as user:
        await user.sees("[b]Lunch is assumed.")
        await user.ask("who does T1?")
        await user.sees("Not saving")
        await user.press("ctrl+r")
        await user.sees("damaged.db")
        await user.press("enter", "tab", "f8", "escape")
        await user.until(lambda: user.app.screen is user.chat)


async def test_closing_a_dialog_twice_in_a_rush_closes_only_it():
    async with chatting() as user:
        await user.press("f1")
        await user.until(lambda: isinstance(user.app.screen, Menu))
        menu = user.app.screen
        menu.dismiss()
        menu.dismiss()
        await user.until(lambda: user.app.screen is user.chat)
        await user.ask("who does T1?")
        assert user.chat.pictures.selected == ("task", "T1")


async def test_a_last_resort_is_applied_only_after_a_yes():
    state = full_morning().state
    async with chatting(session_on(state.day, state.plan)) as user:
        await user.ask("why is T3 undone?")
        for keys, work in ((["enter"], 80), (["down", "enter"], 120)):
            user.type("apply gentlest\n")
            await user.sees("Apply it all the same?")
            await user.press(*keys)
            await user.until(lambda: not user.chat.queue.current)
            assert user.state.check.work == work
