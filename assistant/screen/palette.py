"""The two themes, and the colours that the pictures use in each."""

from functools import cache
from typing import Literal, NamedTuple

from textual.color import Color
from textual.theme import Theme

Tone = Literal["own", "faded", "asked", "new", "fault", "quiet", "faint", "plain"]


class Palette(NamedTuple):
    theme: Theme
    # None is red, amber or green, which mean a fault, the task asked about and a change.
    employees: tuple[str, ...]

    def colour(self, tone: Tone, employee: int | None = None) -> str:
        """`employee` is a position in the day's list."""
        theme, text = self.theme, self.theme.foreground
        own = text if employee is None else self.employees[employee % len(self.employees)]
        colour, fading = {
            "own": (own, 0),
            "faded": (own, 0.3),
            "asked": (theme.warning, 0),
            "new": (theme.success, 0),
            "fault": (theme.error, 0),
            "quiet": (text, 0.35),
            "faint": (text, 0.68),
            "plain": (text, 0),
        }[tone]
        return _blend(str(colour), str(theme.background), fading)


@cache
def _blend(colour: str, ground: str, share: float) -> str:
    return Color.parse(colour).blend(Color.parse(ground), share).hex


DARK = Palette(
    Theme(
        name="wsrp-dark",
        primary="#7aa2f7",
        accent="#7aa2f7",
        warning="#f5c451",
        success="#8fd67a",
        error="#ff6b7a",
        foreground="#d8dee9",
        background="#161a23",
        surface="#1d222e",
        panel="#272e3d",
    ),
    ("#7aa2f7", "#c79bf2", "#5cc8c2", "#d9a58b", "#f09ad0", "#7dd3fc", "#a9b1d6", "#b8bd8a"),
)
LIGHT = Palette(
    Theme(
        name="wsrp-light",
        primary="#2a5bd7",
        accent="#2a5bd7",
        warning="#a86400",
        success="#25792b",
        error="#c9243f",
        foreground="#232833",
        background="#fbfbf9",
        surface="#f0f1f2",
        panel="#e1e4ea",
        dark=False,
    ),
    ("#2a5bd7", "#7d3fc4", "#0b7a78", "#85543c", "#ad2f8b", "#13709e", "#535c85", "#666b2a"),
)


def palette_of(theme: Theme) -> Palette:
    return DARK if theme.dark else LIGHT
