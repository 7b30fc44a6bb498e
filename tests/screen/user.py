"""Someone at the keyboard, who waits for things to happen and never for a fixed time."""

import asyncio
import time
from contextlib import asynccontextmanager
from dataclasses import dataclass

from textual import events
from textual.pilot import Pilot

from assistant.examples import example
from assistant.history.session import Session
from assistant.screen.app import ChatApp
from assistant.screen.talk.transcript import Exchange
from assistant.state import State

SMALL, LARGE = (80, 24), (180, 50)
QUESTION = "why wasn't task 5 done by Alice?"
# Only a test that is failing ever waits this long.
PATIENCE = 60


def session_on(day=None, plan=None, history=None):
    day, plan = (day, plan) if day else example()
    return Session.start(State(day, plan), day.name or "A day", history)


@dataclass
class User:
    app: ChatApp
    pilot: Pilot

    @property
    def chat(self):
        return self.app.chat

    @property
    def state(self):
        return self.chat.session.conversation.state

    @property
    def exchanges(self):
        return [exchange for exchange in self.chat.query(Exchange) if exchange.line]

    def lines(self, widget=None):
        """What is on the screen, or on the part of it that a widget covers."""
        strips = self.app.screen._compositor.render_strips()
        x, y, right, bottom = (widget or self.app.screen).region.corners
        return [strip.crop(x, right).text for strip in strips[y:bottom]]

    def reads(self, text, widget=None):
        """Whether these words are in view, however they are wrapped."""
        letters = (c for line in self.lines(widget) for c in line if not "▀" <= c <= "▟")
        return "".join(text.split()) in "".join("".join(letters).replace("│", "").split())

    async def until(self, condition):
        deadline = time.monotonic() + PATIENCE
        while not condition():
            assert time.monotonic() < deadline, "\n".join(self.lines())
            await asyncio.sleep(0.01)

    async def sees(self, text, widget=None):
        await self.until(lambda: self.reads(text, widget))

    async def press(self, *keys):
        await self.pilot.press(*keys)

    def type(self, text):
        """All at once, as over a slow link. A new line is Enter."""
        for character in text:
            key = ("enter", "\r") if character == "\n" else (character, character)
            self.app.post_message(events.Key(*key))

    async def ask(self, line):
        before = len(self.exchanges)
        self.type(f"{line}\n")
        await self.settled(before + 1)

    async def ask_by(self, *keys):
        before = len(self.exchanges)
        await self.press(*keys)
        await self.settled(before + 1)

    async def settled(self, exchanges):
        await self.until(lambda: len(self.exchanges) >= exchanges and not self.chat.queue.current)
        await self.still()

    async def still(self):
        """Until the layout and the scrolling that follow an answer are over."""
        shown = None
        while shown != (shown := self.lines()):
            await self.pilot.wait_for_scheduled_animations()

    async def click_on(self, text, widget, times=1):
        await self.sees(text, widget)
        await self.still()
        y, line = next((y, line) for y, line in enumerate(self.lines(widget)) if text in line)
        await self.pilot.click(widget, offset=(line.index(text), y), times=times)


@asynccontextmanager
async def chatting(session=None, size=SMALL, notices=()):
    app = ChatApp(session or session_on(), notices)
    async with app.run_test(size=size, notifications=True) as pilot:
        user = User(app, pilot)
        await user.until(lambda: app.focused is app.chat.prompt)
        yield user
