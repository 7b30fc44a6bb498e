"""Why a line was not read."""

from dataclasses import dataclass
from typing import Literal

from assistant.catalogue import say
from assistant.language.requests import Unreadable
from wsrp_engine.catalogue import listed

_LONGEST_QUOTATION = 60
_MOST_LISTED = 8

_Kind = Literal["not-understood", "ambiguous", "unknown-name", "not-applicable"]
# Any other cause is "not-understood".
_KINDS: dict[_Kind, str] = {
    "unknown-name": "unknown-task unknown-employee unknown-place",
    "ambiguous": "ambiguous who-writes which-window which-skill which-load which-shift which-day "
    "cap-of-one-kind tied extreme-shifts which-today",
    "not-applicable": "no-wish-yet not-planned not-theirs not-at-that-time same-route back "
    "no-such-position no-such-window no-such-time no-such-limit qualified-already not-so no-redo "
    "no-priorities two-at-once no-shift-then",
}


@dataclass(frozen=True)
class Choice:
    """One meaning of an ambiguous line: its label, and the line reworded to say only that."""

    label: str
    line: str


class Refusal(Exception):
    """Its message is `unread-` and the cause. `words` are the user's own, or names."""

    def __init__(
        self, cause: str, *words: str, choices: tuple[Choice, ...] = (), **details: object
    ) -> None:
        super().__init__(cause)
        self.cause, self.words, self.choices, self.details = cause, words, choices, details

    @property
    def kind(self) -> _Kind:
        kinds = (kind for kind, causes in _KINDS.items() if self.cause in causes.split())
        return next(kinds, "not-understood")

    def as_request(self, suggestions: tuple[str, ...] = ()) -> Unreadable:
        quoted = [say("unread-quotation", words=_shortened(w)) for w in self.words]
        message = say(
            f"unread-{self.cause}",
            quoted=listed(quoted, _MOST_LISTED),
            names=listed(map(_shortened, self.words), _MOST_LISTED),
            choices=listed((choice.label for choice in self.choices), _MOST_LISTED, "or"),
            **self.details,
        )
        return Unreadable(self.kind, message, suggestions)


def _shortened(text: str) -> str:
    shown = "".join(c if c.isprintable() else " " for c in text)
    return shown if len(shown) <= _LONGEST_QUOTATION else f"{shown[:_LONGEST_QUOTATION]}…"
