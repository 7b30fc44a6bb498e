"""A run of phrases in its context. Its methods take the notation of the tables."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from assistant.language.frames.tables import Frame, tables
from assistant.language.refusal import Refusal
from assistant.language.resolve.context import Context
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Item, Kind


@dataclass(frozen=True)
class Clause:
    phrases: tuple[Phrase, ...]
    context: Context

    def __iter__(self) -> Iterator[Phrase]:
        return iter(self.phrases)

    def __len__(self) -> int:
        return len(self.phrases)

    def __add__(self, more: Iterable[Phrase]) -> "Clause":
        return self.of([*self, *more])

    @cached_property
    def tags(self) -> frozenset[str]:
        return frozenset(phrase.tag for phrase in self)

    def is_marked(self, phrase: Phrase, mark: str) -> bool:
        return bool(self.context.marks[mark](phrase, self))

    def holds(self, fact: str) -> bool:
        return bool(self.context.facts[fact](self))

    def fits(self, condition: str) -> bool:
        return tables().notation.test(condition)(self)

    def takes(self, selector: str, phrase: Phrase) -> bool:
        return tables().notation.selector(selector).takes(phrase, self)

    def all(self, selector: str) -> list[Phrase]:
        takes = tables().notation.selector(selector).takes
        return [phrase for phrase in self if takes(phrase, self)]

    def items(self, selector: str) -> list[Item]:
        return [item for phrase in self.all(selector) for item in phrase.values]

    def frame(self, table: str) -> Frame | None:
        """What the table makes of it. A row that refuses it raises."""
        frame = tables().decide(table, self)
        if frame is None or frame.kind != "refuse":
            return frame
        if frame.name == "stray":
            raise self.stray(frame.about)
        raise Refusal(frame.name, *self.words(self.all(frame.about)))

    def decided(self, table: str) -> Frame:
        """For a table whose last row always holds."""
        frame = self.frame(table)
        assert frame is not None
        return frame

    def of(self, phrases: Iterable[Phrase]) -> "Clause":
        return Clause(tuple(phrases), self.context)

    def within(self, context: Context) -> "Clause":
        return Clause(self.phrases, context)

    def without(self, selector: str) -> "Clause":
        unwanted = self.all(selector)
        return self.of(phrase for phrase in self if phrase not in unwanted)

    def recast(self, tags: Mapping[Phrase, str]) -> "Clause":
        return self.of(replace(p, tag=tags[p]) if p in tags else p for p in self)

    def cut(self, at: int) -> tuple["Clause", "Clause"]:
        return self.of(self.phrases[:at]), self.of(self.phrases[at:])

    def split(self, selector: str) -> list["Clause"]:
        parts: list[list[Phrase]] = [[]]
        for phrase in self:
            if self.takes(selector, phrase):
                parts.append([])
            else:
                parts[-1].append(phrase)
        return [self.of(part) for part in parts if part]

    def stray(self, allowed: str) -> Refusal:
        return self.misplaced(self.without(f"{allowed} <light>") or self)

    def require_only(self, allowed: str) -> None:
        if not self.fits(f"only({allowed})"):
            raise self.stray(allowed)

    def misplaced(self, phrases: Iterable[Phrase]) -> Refusal:
        return Refusal("misplaced-words", *self.words(phrases))

    def words(self, phrases: Iterable[Phrase]) -> list[str]:
        """As they were typed, with neighbours joined."""
        line = self.context.line
        spans: list[tuple[int, int]] = []
        for start, end in sorted((phrase.start, phrase.end) for phrase in phrases):
            if spans and not line[spans[-1][1] : start].strip():
                spans[-1] = spans[-1][0], max(end, spans[-1][1])
            else:
                spans.append((start, end))
        return list(dict.fromkeys(line[start:end] for start, end in spans))

    @cached_property
    def tasks(self) -> list[str]:
        """Those that it names outright, each once. Pronouns are left out."""
        return list(dict.fromkeys(map(self.context.task, self.items("task:named"))))

    @cached_property
    def employees(self) -> list[str]:
        items = self.items("employee:named person.for")
        return list(dict.fromkeys(map(self.employee, items)))

    def employee(self, item: Item | None = None) -> str:
        """A person with several shifts stands for the one that has a task of this clause."""
        context = self.context
        name = context.employee(item)
        if name not in context.day.persons:
            return name
        named = self.items("task:named drop:named <anchored>:named")
        owners = (context.owner(context.task(task)) for task in reversed(named))
        shifts = context.day.shifts_of(name)
        return next((shift for shift in owners if shift and shift in shifts), name)

    def the_task(self) -> str | None:
        """The one task that it names or, failing that, points to."""
        if len(self.tasks) > 1:
            raise Refusal("several-tasks", *self.tasks)
        return self.tasks[0] if self.tasks else self.context.task() if self.fits("task") else None

    def the_employee(self) -> str | None:
        if len(self.employees) > 1:
            raise Refusal("several-employees", *self.employees)
        if self.employees:
            return self.employees[0]
        return self.employee() if self.fits("employee") else None

    def task_of(self, phrase: Phrase) -> str:
        return self.context.task(next(iter(phrase.values), None))


def sole(names: Iterable[str]) -> str | None:
    """With several, no pronoun is safe."""
    distinct = set(names)
    return distinct.pop() if len(distinct) == 1 else None


def bare(tag: str, beside: Phrase) -> Phrase:
    """A phrase that the line implies without saying it."""
    return Phrase(tag, beside.start, beside.end)


def naming(tag: str, beside: Phrase, kind: Kind, name: str) -> Phrase:
    item = Item(beside.start, beside.end, frozenset({kind}), {kind: (name,)})
    return Phrase(tag, beside.start, beside.end, (item,))
