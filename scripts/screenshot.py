"""Write the README's screenshot: the bundled day, after its first question.

Run it from the top of the project: python scripts/screenshot.py [FILE]
"""

import asyncio
import os
import re
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from assistant.examples import example
from assistant.history.session import Session
from assistant.screen.app import ChatApp
from assistant.state import State

QUESTION = "why wasn't task 5 done by Alice?"
SIZE = (160, 46)
TARGET = Path(__file__).parent.parent / "docs" / "images" / "chat.svg"


async def screenshot(history: Path) -> str:
    day, plan = example()
    app = ChatApp(Session.start(State(day, plan), str(day.name), history))
    async with app.run_test(size=SIZE) as pilot:
        await pilot.press(*QUESTION, "enter")
        while not app.chat.scene.options or app.chat.queue.current:
            await pilot.pause()
        # The panes share out the height after the answer has been laid out.
        shots = [""]
        while len(shots) < 3 or len(set(shots[-3:])) > 1:
            await pilot.pause(0.1)
            shots.append(app.export_screenshot(simplify=True))
    return shots[-1]


def self_contained(svg: str) -> str:
    """Without the web font, which a README's image may not fetch."""
    svg = re.sub(r"\s*@font-face \{.*?\}", "", svg, flags=re.DOTALL)
    # At this size these fonts are one cell wide, even in a viewer that does not stretch text.
    svg = svg.replace("Fira Code", "DejaVu Sans Mono, Menlo").replace("size: 20px", "size: 20.26px")
    return svg.replace("<svg ", '<svg xml:space="preserve" ', 1)


def main() -> None:
    os.environ.pop("NO_COLOR", None)
    os.environ["WSRP_THEME"] = "dark"
    with TemporaryDirectory() as folder:
        svg = asyncio.run(screenshot(Path(folder) / "history.db"))
    target = Path(sys.argv[1]) if sys.argv[1:] else TARGET
    target.write_text(self_contained(svg), encoding="utf-8")


if __name__ == "__main__":
    main()
