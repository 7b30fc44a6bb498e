"""The process behind one browser tab. A tab that is loaded again goes on with its session."""

import os
import threading
import time
from contextlib import suppress

from assistant.history.database import HistoryError
from assistant.history.session import Session
from assistant.screen.app import run_chat
from assistant.web.handover import Handover, take_over
from wsrp_engine.catalogue import use_language
from wsrp_engine.formats.files import write_atomically


def main() -> None:
    threading.Thread(target=_end_with, args=(os.getppid(),), daemon=True).start()
    given, folder = take_over()
    use_language(given.language)
    bookmark = folder / "session"
    session = _session(given, bookmark.read_text() if bookmark.exists() else given.session)
    session.on_saved = lambda number: write_atomically(bookmark, str(number).encode())
    run_chat(session, given.notices)


def _session(given: Handover, saved: int | str | None) -> Session:
    if saved is not None:
        # It may have been deleted since.
        with suppress(HistoryError):
            session = Session.resume(
                given.history, saved, seconds=given.seconds, method=given.method
            )
            named, legs = given.state.day.known_legs, session.conversation.state.day.known_legs
            if named and legs:
                # The history holds no server, but this command may have named one.
                legs.source, legs.owners = named.source, named.owners
            return session
    return Session.start(
        given.state,
        given.name,
        given.history,
        seconds=given.seconds,
        method=given.method,
        sources=given.sources,
    )


def _end_with(server: int) -> None:
    """Textual would wait for ever on the pipe of a server that was killed."""
    while os.getppid() == server:
        time.sleep(0.5)
    os._exit(1)


if __name__ == "__main__":
    main()
