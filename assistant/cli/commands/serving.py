"""`wsrp serve`."""

import asyncio
import os
import sys
import threading
import webbrowser
from argparse import Namespace
from importlib.util import find_spec
from pathlib import Path

from assistant.catalogue import say
from assistant.cli import console
from assistant.cli.commands.talking import begin, open_for_chat
from assistant.web.handover import Handover, handing_over
from wsrp_engine.errors import InputError


def serve(args: Namespace) -> int:
    if find_spec("textual_serve") is None:
        raise InputError(say("web-needs-extra"))
    from assistant.web.server import ChatServer, listen

    with listen(args.port) as listener:
        handover = _handover(args)
        server = ChatServer(listener, handover.name)
        with handing_over(handover) as folder:

            def announce() -> None:
                console.note(say("web-serving"))
                print(server.link, flush=True)
                if not args.no_browser and _has_a_desktop():
                    _open_in_browser(server.link, folder)

            asyncio.run(server.run(announce))
    return 0


def _handover(args: Namespace) -> Handover:
    opening = open_for_chat(args)
    session = begin(opening, args)
    if opening:
        opening.tell()
    conversation = session.conversation
    return Handover(
        state=conversation.state,
        name=session.name,
        history=session.history.path,
        seconds=conversation.seconds,
        method=conversation.method,
        sources=session.sources,
        language=session.language,
        notices=opening.notices if opening else [],
        session=session.id,
    )


def _has_a_desktop() -> bool:
    """Without one, Python would start a text browser over this terminal."""
    has_display = sys.platform != "linux" or bool({"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ))
    return has_display and sys.stdout.isatty()


def _open_in_browser(link: str, private: Path) -> None:
    """Through a file, since other users can read the arguments that a browser is started with."""
    page = private / "open.html"
    page.write_text(f'<meta http-equiv="refresh" content="0; url={link}">', encoding="utf-8")
    threading.Thread(target=webbrowser.open, args=(page.as_uri(),), daemon=True).start()
