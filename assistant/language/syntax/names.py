"""Finding the day's tasks, customers, employees, skills, loads and places in a line."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from assistant.language.syntax.items import Kind
from assistant.language.syntax.spelling import mend_customer, mend_name, near
from assistant.language.syntax.text import PIECE, fold, key_of
from wsrp_engine.model.day import Day

Key = tuple[str, ...]
Entry = tuple[Kind, str]

# A comma may stand inside a name only where the name has one.
_JOINED = re.compile(r"(?:[\w\s\u0300-\u036f'’#/-]|\.(?!\s))*")
_NAME_ENDS = re.compile(r"s?(?![^\W_])", re.IGNORECASE)


@dataclass(frozen=True)
class Found:
    end: int
    names: dict[Kind, tuple[str, ...]]
    # It is one word of a customer's name, which an ordinary word outranks.
    is_guess: bool = False


class Directory:
    def __init__(self, day: Day) -> None:
        skills = {s for e in day.employees for s in e.skills}
        skills.update(s for task in day.tasks for s in task.needs)
        loads = sorted({kind for employee in day.employees for kind in employee.capacity})
        self._day = day
        self.skills = tuple(sorted(skills))
        self.all: dict[Kind, tuple[str, ...]] = {
            Kind.TASK: tuple(day.task_by_id),
            Kind.EMPLOYEE: tuple(dict.fromkeys([*day.persons, *day.employee_by_name])),
            Kind.LOAD: tuple(kind for kind in loads if not kind.isdecimal()),
            Kind.SKILL: self.skills,
            Kind.PLACE: day.travel.places if day.travel else (),
        }
        self._whole: dict[Key, list[Entry]] = defaultdict(list)
        self._beginnings: set[Key] = set()
        self._numbered: dict[tuple[Kind, str], list[str]] = defaultdict(list)
        self._parts: dict[str, list[str]] = defaultdict(list)
        self._given: dict[tuple[Kind, int], list[str]] = defaultdict(list)
        for kind, names in self.all.items():
            given = given_numbers(day, kind)
            for name in names:
                self._add(kind, name, given.get(name))
        numbers = (*self._numbered, *self._given)
        self.has_long_numbers = any(len(str(number)) > 3 for _, number in numbers)
        self._part_list = list(self._parts)
        self._customers: dict[str, list[str]] = defaultdict(list)
        for task in day.tasks:
            self._add_customer(task.id, key_of(task.customer))
        self._by_initial: dict[str, list[str]] = defaultdict(list)
        for word in self._customers:
            self._by_initial[word[0]].append(word)

    def _add_customer(self, task: str, key: Key) -> None:
        """An id or an employee of the same name comes first."""
        taken = self._whole.get(key, [])
        is_free = not any(key_of(name) == key for _, name in taken)
        if len(key) > 1 and is_free:
            self._whole[key].append((Kind.TASK, task))
            self._beginnings.update(key[:size] for size in range(1, len(key)))
        for word in dict.fromkeys(key):
            if len(word) > 2 and not word.isdecimal():
                self._customers[word].append(task)

    def _add(self, kind: Kind, name: str, given: int | None) -> None:
        key = key_of(name)
        self._whole[key].append((kind, name))
        self._beginnings.update(key[:size] for size in range(1, len(key)))
        numbers = [piece for piece in key if piece.isdecimal()]
        if given is not None:
            self._given[kind, given].append(name)
        elif len(numbers) == 1:
            self._numbered[kind, numbers[0]].append(name)
        if kind is Kind.EMPLOYEE and not self._person_of(name):
            # "Tech 12" is told from "Tech 13" by its number alone, which is never guessed.
            words = [word for word in name.split() if not any(map(str.isdecimal, word))]
            parts = {*key_of(" ".join(words)), *("".join(key_of(word)) for word in words)}
            self._beginnings.update(key_of(word)[:1] for word in words if len(key_of(word)) > 1)
            for part in sorted(parts):
                if len(part) > 1:
                    self._parts[part].append(name)

    def _person_of(self, name: str) -> str | None:
        """Whose shift this is, where that is another name."""
        employee = self._day.employee_by_name.get(name)
        return employee.person if employee and employee.person != name else None

    def at(self, line: str, start: int) -> Found | None:
        """The longest name that begins here."""
        key: Key = ()
        found = None
        for piece in PIECE.finditer(line, start):
            if not piece[0][0].isalnum():
                continue
            key += key_of(piece[0])
            if _NAME_ENDS.match(line, piece.end()):
                found = self._ending(line, start, piece.end(), key) or found
            if key not in self._beginnings:
                break
        return found

    def _ending(self, line: str, start: int, end: int, key: Key) -> Found | None:
        entries = self._whole.get(key, [])
        if exact := [entry for entry in entries if line.startswith(entry[1], start)]:
            size = max(len(name) for _, name in exact)
            return Found(start + size, _by_kind(e for e in exact if len(e[1]) == size))
        typed = line[start:end]
        alike = [entry for entry in entries if fold(typed) in self._spellings(*entry)]
        if alike or (entries and _JOINED.fullmatch(typed)):
            return Found(end, _by_kind(alike or entries))
        if " " not in typed and (people := self._parts.get("".join(key))):
            return Found(end, {Kind.EMPLOYEE: tuple(people)})
        if len(key) == 1 and (tasks := self._customers.get(key[0])):
            return Found(end, {Kind.TASK: tuple(tasks)}, is_guess=True)
        return None

    def _spellings(self, kind: Kind, name: str) -> tuple[str, str]:
        customer = self._day.task_by_id[name].customer if kind is Kind.TASK else name
        return fold(name), fold(customer)

    def spelled(self, text: str) -> dict[Kind, tuple[str, ...]]:
        """What this text, as a whole, is the name of."""
        entries = self._whole.get(key_of(text), [])
        exact = [entry for entry in entries if entry[1] == text]
        return _by_kind(exact or (entries if key_of(text) else []))

    def numbered(self, kind: Kind, number: int) -> tuple[str, ...]:
        """For 5: the record with that number, the name "5", or names whose only number is 5."""
        names = self._numbered.get((kind, str(number)), [])
        return self.given(kind, number) or tuple([n for n in names if n.isdecimal()] or names)

    def given(self, kind: Kind, number: int) -> tuple[str, ...]:
        """The records that have this in their `number` field.

        A job comes before a shipment's end, and shifts that share a number are their person.
        """
        names = self._given.get((kind, number), [])
        if kind is Kind.TASK:
            return tuple([name for name in names if name not in self._day.shipments] or names)
        persons = {self._person_of(name) or name for name in names}
        return tuple(persons if len(persons) == 1 < len(names) else names)

    def shipment_ends(self, end: Kind, number: int) -> tuple[str, ...]:
        """The pickups, or the deliveries, that go by this number."""
        key, shipments = (Kind.TASK, str(number)), self._day.shipments
        names = [*self._given.get((Kind.TASK, number), []), *self._numbered.get(key, [])]
        side = end is Kind.DELIVERY
        return tuple(name for name in names if name in shipments and shipments[name][side] == name)

    def misspelt(self, word: str) -> tuple[str, ...]:
        """The employees that this word may be a slip for."""
        parts = [word] if word in self._parts else mend_name(word, self._part_list)
        return tuple(dict.fromkeys(name for part in parts for name in self._parts[part]))

    def misspelt_customer(self, word: str) -> tuple[str, ...]:
        """The tasks of the one customer that this word may be a slip for."""
        close = mend_customer(word, self._by_initial.get(word[:1], []))
        return tuple(self._customers[close[0]]) if len(close) == 1 else ()

    def resembling(self, kind: Kind, text: str) -> list[str]:
        """Names to offer, never to assume."""
        typed = fold(text)
        if kind is Kind.EMPLOYEE:
            parts = [part for part in self._part_list if part.startswith(typed)]
            parts += near(typed, self._part_list, 2)
            return list(dict.fromkeys(name for part in parts for name in self._parts[part]))
        numbers = [piece for piece in key_of(text) if piece.isdecimal()]
        same_number = [name for n in numbers for name in self._numbered.get((kind, n), [])]
        return same_number or near(text.upper(), self.all[kind], 1)


def given_numbers(day: Day, kind: Kind) -> dict[str, int]:
    """The numbers that another system gave to tasks or to employees, by name."""
    if kind is Kind.TASK:
        return {task.id: task.number for task in day.tasks if task.number is not None}
    if kind is Kind.EMPLOYEE:
        return {e.name: e.number for e in day.employees if e.number is not None}
    return {}


def _by_kind(entries: Iterable[Entry]) -> dict[Kind, tuple[str, ...]]:
    names: dict[Kind, tuple[str, ...]] = {}
    for kind, name in entries:
        names[kind] = (*names.get(kind, ()), name)
    return names
