"""Every sentence comes from here: a folder of Fluent files for each language."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from functools import cached_property
from pathlib import Path
from threading import Lock
from typing import TYPE_CHECKING, Any, NamedTuple

from wsrp_engine.model.clock import DAY_END, seconds

if TYPE_CHECKING:
    from fluent.runtime import FluentBundle

    from wsrp_engine.model.day import Day

MESSAGES = Path(__file__).with_name("messages")
DEFAULT_LANGUAGE = "en"

_ENTRY = re.compile(r"^(-?[a-zA-Z][\w-]*) *=.*\n(?:(?:[ }].*)?\n)*", re.MULTILINE)
_BLANK = re.compile(r"\{ \$([\w-]+) \}")
_PLAIN = re.compile(r"[\w-]+ =((?:[^{}\n]|\{ \$[\w-]+ \})+)\n+")
_REFERENCE = re.compile(r"\{\s*(-?[a-zA-Z][\w-]*)")


class Voice(NamedTuple):
    language: str = DEFAULT_LANGUAGE
    # How many days the plan spans. With more than one, every time names its day.
    days: int = 1
    # Whose each shift is, where its own name does not say.
    persons: Mapping[str, str] = {}


_usual_voice = Voice()
_voice: ContextVar[Voice] = ContextVar("voice")


def voice() -> Voice:
    return _voice.get(_usual_voice)


def languages() -> list[str]:
    return sorted(folder.name for folder in MESSAGES.iterdir() if folder.is_dir())


def use_language(language: str) -> None:
    """For every thread of this process, outside `speaking`."""
    global _usual_voice
    _usual_voice = Voice(language)


@contextmanager
def speaking(
    language: str | None = None, days: int | None = None, persons: Mapping[str, str] | None = None
) -> Iterator[None]:
    usual = voice()
    persons = usual.persons if persons is None else persons
    token = _voice.set(Voice(language or usual.language, days or usual.days, persons))
    try:
        yield
    finally:
        _voice.reset(token)


def speaking_of(day: "Day", language: str | None = None) -> AbstractContextManager[None]:
    """With this day's times dated as they need, and its shifts called by their person."""
    persons = {
        shift: person
        for person, shifts in day.persons.items()
        for shift in shifts
        if not person.isdecimal() and person.casefold() not in shift.casefold()
    }
    return speaking(language, day.days, persons)


class Catalogue:
    def __init__(self, *roots: Path) -> None:
        self._roots = roots
        self._languages: dict[str, _Messages] = {}

    def messages(self, language: str) -> "_Messages":
        if language not in self._languages:
            self._languages[language] = _Messages(language, self._roots)
        return self._languages[language]

    def say(self, key: str, /, **arguments: object) -> str:
        """A number selects plurals and is written as the language writes it, with no grouping."""
        return self.messages(voice().language).format(key, arguments)


class _Messages:
    """Parsing a whole catalogue would slow every start, so a message is parsed when first used."""

    def __init__(self, language: str, roots: Iterable[Path]) -> None:
        self._language = language
        files = (path for root in roots for path in sorted((root / language).glob("*.ftl")))
        text = "".join(f"{path.read_text(encoding='utf-8')}\n" for path in files)
        self.sources = {entry[1]: entry[0] for entry in _ENTRY.finditer(text)}
        self._parsed: set[str] = set()
        self._lock = Lock()

    @cached_property
    def _bundle(self) -> "FluentBundle":
        from fluent.runtime import FluentBundle, resolver

        # Its guard against a hostile catalogue would refuse a long list of users' names.
        resolver.MAX_PART_LENGTH = 1 << 30
        functions: dict[str, Any] = {"ELIDE": _elided}
        return FluentBundle([self._language], functions, use_isolating=False)

    def format(self, key: str, arguments: dict[str, object]) -> str:
        """Importing Fluent takes a fifth of a short command, and most messages only fill blanks."""
        plain = _PLAIN.fullmatch(self.sources.get(key, ""))
        if plain and not any(type(value) is float for value in arguments.values()):
            return _BLANK.sub(lambda blank: str(arguments[blank[1]]), plain[1].strip(" "))
        return self.by_fluent(key, arguments)

    def by_fluent(self, key: str, arguments: dict[str, object]) -> str:
        from fluent.runtime.types import fluent_number

        with self._lock:
            self._parse(key)
        values = {
            name: fluent_number(value, useGrouping=False)  # type: ignore[arg-type]
            if type(value) in (int, float)
            else str(value)
            for name, value in arguments.items()
        }
        pattern = self._bundle.get_message(key).value
        assert pattern is not None
        text, errors = self._bundle.format_pattern(pattern, values)
        if errors:
            raise errors[0]
        return str(text)

    def _parse(self, key: str) -> None:
        from fluent.runtime import FluentResource

        if key in self.sources and key not in self._parsed:
            self._parsed.add(key)
            self._bundle.add_resource(FluentResource(self.sources[key]))
            for reference in _REFERENCE.findall(self.sources[key]):
                self._parse(reference)


def _elided(word: str, name: object) -> str:
    """In a message, `ELIDE("de", $name)` gives "de Bob" and "d'Alice"."""
    return f"{word[:-1]}'{name}" if re.match("(?i)[aàâeéèêiîoôu]", str(name)) else f"{word} {name}"


CATALOGUE = Catalogue(MESSAGES)
say = CATALOGUE.say


def at(time: float, dated: bool = True) -> str:
    """A clock time for a person, with its seconds if it has any, and its day if there are more."""
    day, second = divmod(seconds(time), DAY_END * 60)
    if day and not second and day == voice().days:
        day, second = day - 1, DAY_END * 60
    parts = {"hour": second // 3600, "minute": second // 60 % 60, "second": second % 60}
    text = say(
        "clock-exact" if second % 60 else "clock", **{k: f"{v:02d}" for k, v in parts.items()}
    )
    is_dated = dated and (day or voice().days > 1)
    return say("clock-on-day", time=text, day=day + 1) if is_dated else text


def between(start: float, end: float) -> str:
    """A span of clock times, which names a day only once if it lies within it."""
    in_one_day = start // DAY_END == end // DAY_END
    return say("clock-span", start=at(start, dated=not in_one_day), end=at(end))


def lasting(length: float, short: bool = False) -> str:
    """A length in minutes: "5 minutes" or, if `short`, "5 min". Odd seconds are spelt out."""
    whole, rest = divmod(abs(seconds(length)), 60)
    if rest:
        return say("length-exact" if whole else "length-seconds", minutes=whole, seconds=rest)
    return say("length-short" if short else "length", minutes=whole)


def listed(names: Iterable[str], most: int = 12, joint: str = "and") -> str:
    """`joint` is "and" or "or"."""
    names = list(names)
    if len(names) > most:
        names = [*names[: most - 1], say("list-more", count=len(names) - most + 1)]
    if len(names) < 2:
        return "".join(names)
    return say(f"list-{joint}", first=", ".join(names[:-1]), last=names[-1])


def named(kind: str, name: str) -> str:
    """A bare number would make "2 cannot do 2". `kind` is "task", "employee" or "skill"."""
    if kind == "employee" and (person := voice().persons.get(name)):
        key = "shift-numbered" if name.isdecimal() else "shift-named"
        return say(key, person=person, shift=name)
    return say(f"numbered-{kind}", number=name) if name.isdecimal() else name


def has_no_levels(skill: str, level: float) -> bool:
    """VROOM's skills are bare numbers, and "skill 2 level 1" would puzzle its users."""
    return skill.isdecimal() and level == 1


def skill_at(skill: str, level: int) -> str:
    name = named("skill", skill)
    return name if has_no_levels(skill, level) else say("skill-level", skill=name, level=level)
