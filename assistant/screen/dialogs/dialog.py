"""What all that opens over the chat has in common."""

from typing import TypeVar

from textual.await_complete import AwaitComplete
from textual.screen import ModalScreen

from assistant.screen.keys import TranslatedScreen

Result = TypeVar("Result")


class Dialog(ModalScreen[Result], TranslatedScreen[Result]):
    def dismiss(self, result: Result | None = None) -> AwaitComplete:
        """Two quick keys may both ask for this, and Textual fails on the second."""
        return super().dismiss(result) if self.app.screen is self else AwaitComplete()
