"""The names of keys. A binding's description is a message, put into words when it is shown."""

from dataclasses import replace
from typing import TypeVar

from textual.binding import ActiveBinding
from textual.content import Content
from textual.screen import Screen

from assistant.catalogue import say

Result = TypeVar("Result")

# For the help. The catalogue has each as "key | what it does".
_USES = (
    *("earlier", "suggestions", "complete", "options", "apply", "undo", "save", "cancel", "scroll"),
    *("select", "zoom", "filter", "map", "day", "days", "history", "theme", "quit"),
)


class TranslatedScreen(Screen[Result]):
    @property
    def active_bindings(self) -> dict[str, ActiveBinding]:
        """Bindings are made on import, before the language is known."""
        return {key: _translated(active) for key, active in super().active_bindings.items()}


def key_table() -> Content:
    """In two columns."""
    rows = [say(f"key-help-{use}").split(" | ") for use in _USES]
    key_width, use_width = (max(map(len, column)) + 2 for column in zip(*rows, strict=True))
    keys = [
        Content.assemble((key.ljust(key_width), "bold $primary"), use.ljust(use_width))
        for key, use in rows
    ]
    half = len(keys) // 2
    return Content("\n").join(a + b.rstrip() for a, b in zip(keys[:half], keys[half:], strict=True))


def _translated(active: ActiveBinding) -> ActiveBinding:
    binding = active.binding
    if not binding.description.startswith("key-"):
        return active
    return active._replace(binding=replace(binding, description=say(binding.description)))
