"""Rules whose parts may come in any order, for a line that the ordinary rules do not cover.

    gist topic.review: <this-plan> & <verdict> & [<overall>] & {rate | score} & !<asking>

Each part must be found, unless it is in `[ ]` or `{ }`, and may come again unless it captures. One
after `!` must be nowhere. Every other word must be of the class `<padding>`, so none goes unseen.
"""

from dataclasses import dataclass

from assistant.language.syntax.patterns import Captures, Notation, Pattern, Text


@dataclass(frozen=True)
class Gist:
    tags: tuple[str, ...]
    parts: tuple[Pattern, ...]
    barred: tuple[Pattern, ...]
    padding: Pattern

    @classmethod
    def compile(cls, tags: tuple[str, ...], source: str, notation: Notation) -> "Gist":
        parts = [part.strip() for part in source.split("&")]
        return cls(
            tags,
            tuple(notation.compile(part) for part in parts if part[0] != "!"),
            tuple(notation.compile(part[1:]) for part in parts if part[0] == "!"),
            notation.named("<padding>"),
        )

    def match(self, text: Text) -> Captures | None:
        """What it captures, if it accounts for every item."""
        needed = {part for part in self.parts if not part.optional}
        if any(text.keys.isdisjoint(part.first) for part in needed):
            return None
        if any(part.match(text, at) for part in self.barred for at in range(len(text.items))):
            return None
        # For each place, the sets of parts that can have been found on the way to it.
        reached: dict[int, dict[frozenset[Pattern], Captures]] = {0: {frozenset(): ()}}
        for at in range(len(text.items)):
            for found, captures in reached.get(at, {}).items():
                for part in (*self.parts, self.padding):
                    for end, more in part.match(text, at).items():
                        if end > at and not (more and part in found):
                            seen = found | {part} if more or part in needed else found
                            reached.setdefault(end, {}).setdefault(seen, captures + more)
        whole = reached.get(len(text.items), {})
        return next((captures for found, captures in whole.items() if needed <= found), None)
