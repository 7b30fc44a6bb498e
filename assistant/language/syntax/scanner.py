"""Turning a line into items: names first, then quantities, then words."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import replace
from itertools import takewhile

from assistant.language.syntax.items import Item, Kind
from assistant.language.syntax.language import Language
from assistant.language.syntax.names import Directory, Found
from assistant.language.syntax.spelling import mend_word
from assistant.language.syntax.text import LETTERS, PIECE, flatten, fold, key_of, quoted_at

_WORD = re.compile(rf"{LETTERS}(?:['’‘`´/]{LETTERS})?")
_ID = re.compile(rf"({LETTERS})[-_#]?(\d+)\w*")
_DIGITS = re.compile(r"\d+(?= )")
_FOUR_DIGITS = re.compile(r"\d{4}")
_DRAWL = re.compile(r"(.)\1\1+")
_ACTORS = (Kind.TASK, Kind.EMPLOYEE)
_CLOCK = frozenset({Kind.CLOCK})
_UNLISTED = frozenset({Kind.UNLISTED, Kind.WORD})


class Scanner:
    """Scans one line.

    A name such as "Will" is also a word. Where that is in doubt the likelier is taken and the place
    is noted in `doubts`; scanning again with that place in `reverse` takes the other.
    """

    def __init__(
        self, line: str, names: Directory, language: Language, reverse: Collection[int] = ()
    ) -> None:
        self._line, self._names, self._language, self._reverse = line, names, language, reverse
        self._flat = flatten(line)
        self.items: list[Item] = []
        self.doubts: list[int] = []
        at = 0
        while piece := PIECE.search(line, at):
            found = self._items_at(piece.start())
            for item in found:
                self._append(item)
            at = found[-1].end if found else piece.end()

    def _append(self, item: Item) -> None:
        """A first name and a surname, found one by one, are one person."""
        if self._repeats_the_task(item):
            return
        last = self.items[-1] if self.items else None
        if last and last.is_a(Kind.EMPLOYEE) and self._line[last.end : item.start] in (" ", "-"):
            typed = fold(self._line[item.start : item.end])
            earlier = last.names[Kind.EMPLOYEE]
            both = tuple(
                name
                for name in earlier
                if (" " in name and name in item.names.get(Kind.EMPLOYEE, ()))
                or (len(earlier) > 1 and key_of(name)[-1][0] == typed)
            )
            if both:
                self.items[-1] = replace(last, end=item.end, names={Kind.EMPLOYEE: both})
                return
        self.items.append(item)

    def _repeats_the_task(self, item: Item) -> bool:
        """The noun of "the Dupont job" or "Dupont's appointment" is part of the name."""
        words, before = self._language.grammar.words_of, self.items[-2:]
        if len(before) < 2 or not item.keys & words("task-noun"):
            return False
        first, second = before
        return (first.is_a(*words("article")) and second.is_a(Kind.TASK)) or (
            first.is_a(Kind.TASK) and second.is_a(*words("possessive"))
        )

    def _items_at(self, at: int) -> list[Item]:
        line = self._line
        if (quoted := quoted_at(line, at)) and (names := self._names.spelled(quoted[0])):
            return [_named(at, quoted[1], names)]
        found = self._names.at(line, at) if line[at].isalnum() else None
        labelled = self._labelled(at)
        if labelled and not (found and self._outranks(found, labelled)):
            return [labelled]
        quantity = self._quantity(at)
        plain = [quantity] if quantity else self._words(at)
        if found is None or (plain and plain[-1].end > found.end + len("'ll")):
            return plain
        return self._name_or_words(at, found, plain)

    def _quantity(self, at: int) -> Item | None:
        item = self._language.quantities.at(self._flat, at)
        if item and item.moment and _FOUR_DIGITS.fullmatch(self._flat, at, item.end):
            # It can only be a time, on a day whose tasks have no such long numbers.
            return item if self._names.has_long_numbers else replace(item, keys=item.keys | _CLOCK)
        return item

    def _outranks(self, found: Found, labelled: Item) -> bool:
        """The name "T7" is itself, but "job 7" is the job numbered 7 even beside one so named."""
        if found.end != labelled.end or not _is_actor(found):
            return found.end > labelled.end and _is_actor(found)
        spaced = " " in self._line[labelled.start : labelled.end]
        return not (spaced and any(self._names.given(k, labelled.number) for k in labelled.names))

    def _name_or_words(self, at: int, found: Found, plain: list[Item]) -> list[Item]:
        typed = self._line[at : found.end]
        longer = bool(plain) and plain[-1].end > found.end
        if longer and (
            plain[0].moment or plain[0].number or plain[0].minutes or self._is_contraction(at)
        ):
            return plain
        is_idle = typed.istitle() and self._language.grammar.is_idle(fold(typed))
        if found.is_guess and (longer or (self._is_ordinary(typed) and not is_idle)):
            return plain
        if not _is_actor(found):
            if len(plain) == 1 and plain[0].end == found.end and self._is_ordinary(typed):
                return [replace(plain[0], keys=plain[0].keys | {*found.names}, names=found.names)]
        elif typed.isdecimal() and plain and plain[0].is_a(Kind.NUMBER):
            return plain
        elif self._is_ordinary(typed) or (plain and plain[0].is_a(Kind.CLOCK, Kind.AMOUNT)):
            self.doubts.append(at)
            if self._looks_like_a_name(at, found) == (at in self._reverse):
                return plain
        return [_named(at, found.end, found.names)]

    def _is_contraction(self, at: int) -> bool:
        word = _WORD.match(self._line, at)
        return word is not None and fold(word[0]) in self._language.expansions

    def _is_ordinary(self, typed: str) -> bool:
        return all(word in self._language.known or word.isdecimal() for word in fold(typed).split())

    def _looks_like_a_name(self, at: int, found: Found) -> bool:
        if self._has_capital(at):
            return True
        word = fold(self._line[at : found.end])
        if word not in self._language.also_names or Kind.EMPLOYEE not in found.names:
            # Taken for a word, the French "Ben" would be passed over in silence.
            return self._language.grammar.is_idle(word)
        # "will T5 fit?", "why will she not", "T5 will not fit": a verb stands next to its subject.
        words = self._language.grammar.words_of
        if self.items and self.items[-1].keys & words("before-name"):
            return True
        if self.items and self.items[-1].is_a(*_ACTORS, Kind.IT, Kind.PERSON, *words("subject")):
            return False
        following = PIECE.search(self._line, found.end)
        return following is None or not (
            self._names.at(self._line, following.start())
            or self._labelled(following.start())
            or fold(following[0]) in words("subject")
        )

    def _has_capital(self, at: int) -> bool:
        """A capital that the start of a sentence, or a line in capitals, does not explain."""
        before = self._line[:at].rstrip()
        explained = not before or before[-1] in ".?!" or self._line.isupper()
        return self._line[at].isupper() and not explained and not self._line.istitle()

    def _labelled(self, at: int) -> Item | None:
        """As in "task 5", "job #T5" or "technician Will"."""
        label = self._language.label_at(self._flat, at)
        if label is None:
            return None
        kind, start = label
        if kind is Kind.PERSON:
            found = self._names.at(self._line, start) if self._line[start].isalpha() else None
            return _named(at, found.end, found.names) if found and _is_actor(found) else None
        if kind in (Kind.PICKUP, Kind.DELIVERY):
            number = self._quantity(start)
            ends = self._names.shipment_ends(kind, number.number) if number else ()
            if number and ends and number.is_a(Kind.NUMBER):
                return _named(at, number.end, {Kind.TASK: ends})
            kind = Kind.TASK
        if kind is not Kind.RANK:
            return self._announced(kind, at, start)
        task = self._announced(Kind.TASK, at, start)
        number = self._quantity(start)
        if task and number and number.end == task.end and number.is_a(Kind.NUMBER):
            return replace(task, keys=task.keys | {kind}, number=number.number)
        return task

    def _announced(self, kind: Kind, at: int, start: int) -> Item | None:
        """What follows a label, which runs from `at` to `start`."""
        if quoted := quoted_at(self._line, start):
            return _named(at, quoted[1], {kind: self._names.spelled(quoted[0]).get(kind, ())})
        found = self._names.at(self._line, start) if self._line[start].isalnum() else None
        quantity = self._quantity(start)
        if quantity and quantity.is_a(Kind.CLOCK) and (digits := _DIGITS.match(self._line, start)):
            # "task 9 in the morning" is not at nine.
            quantity = self._language.quantities.at(self._flat[: digits.end()], start)
        whole = quantity and quantity.is_a(Kind.NUMBER) and not (found and found.end > quantity.end)
        if quantity and whole and (given := self._names.given(kind, quantity.number)):
            return replace(_named(at, quantity.end, {kind: given}), number=quantity.number)
        if found and kind in found.names and (not quantity or found.end >= quantity.end):
            typed = self._line[start : found.end]
            if not self._is_ordinary(typed) or not typed.islower() or quantity:
                return _named(at, found.end, {kind: found.names[kind]})
        if quantity and quantity.is_a(Kind.NUMBER):
            return _named(at, quantity.end, {kind: self._names.numbered(kind, quantity.number)})
        return None

    def _words(self, at: int) -> list[Item]:
        line = self._line
        code = _ID.match(line, at)
        if code and code[0] in self._language.expansions:
            return self._spelled_out(code[0], at, code.end())
        # "at3pm" lacks a space; "T99" is a task that the day does not have.
        if code and (len(code[1]) < 2 or fold(code[1]) not in self._language.known):
            return [_named(at, code.end(), {Kind.TASK: ()})]
        word = _WORD.match(line, at)
        if word is None:
            return self._symbol(at)
        if (slashed := f"{fold(word[0])}/") in self._language.known and line[word.end() :][
            :1
        ] == "/":
            return self._spelled_out(slashed, at, word.end() + 1)
        if fold(word[0]) not in self._language.known:
            word = PIECE.match(line, at) or word
        typed, end = fold(word[0]), word.end()
        if typed in self._language.also_names and self._has_capital(at) and not self.doubts:
            return [] if self._names.at(line, at) else [Item(at, end, _UNLISTED)]
        if typed in self._language.known:
            return self._spelled_out(typed, at, end)
        return self._mended(typed, at, end)

    def _mended(self, typed: str, at: int, end: int) -> list[Item]:
        for short in self._language.elided:
            # The apostrophe of "l'ordre" or "d'Alice" is often left out.
            rest, middle = typed.removeprefix(short), at + len(short)
            if len(rest) > 1 and rest != typed:
                found = self._names.at(self._line, middle)
                if rest in self._language.known or (found and found.end == end):
                    return self._spelled_out(short, at, middle)
        if (drawled := _DRAWL.sub(r"\1", typed)) in self._language.known:
            return self._spelled_out(drawled, at, end)
        owner = self._names.at(self._line[: end - 1], at) if typed.endswith("s") else None
        if owner and owner.end == end - 1 and _is_actor(owner):
            # "Bobs route"
            possessive = self._language.grammar.words_of("possessive")
            ending = [Item(owner.end, end, possessive | {Kind.WORD})] if possessive else []
            return [_named(at, owner.end if ending else end, owner.names), *ending]
        if people := self._names.misspelt(typed):
            return [_named(at, end, {Kind.EMPLOYEE: people})]
        spellings = () if self._has_capital(at) else self._language.spellings
        words = mend_word(typed, spellings, self._language.mends_boldly)
        if len({self._language.stems.get(word, word) for word in words}) == 1:
            return self._spelled_out(words[0], at, end)
        if not words and (tasks := self._names.misspelt_customer(typed)):
            return [_named(at, end, {Kind.TASK: tasks})]
        return [Item(at, end, _UNLISTED)]

    def _spelled_out(self, typed: str, at: int, end: int) -> list[Item]:
        if (
            typed in self._language.echoes
            and self._line[at - 1 : at] == "-"
            and self._has_subject()
        ):
            return [Item(at, end, frozenset({typed, "echo"}))]
        items = []
        for word in self._language.expansions.get(typed, typed).split():
            kind, number = self._language.kinds.get(word, (word, 0))
            items.append(Item(at, end, frozenset({word, kind, Kind.WORD}), number=number))
        return items

    def _has_subject(self) -> bool:
        """Whether a name has come since the last punctuation mark."""
        pauses = self._language.grammar.words_of("pause")
        clause = takewhile(lambda item: not item.keys & pauses, reversed(self.items))
        return any(item.is_a(*_ACTORS, Kind.NUMBER) for item in clause)

    def _symbol(self, at: int) -> list[Item]:
        line = self._line
        piece = PIECE.match(line, at)
        end = piece.end() if piece else at + 1
        if line[at] == "-" and line[at - 1 : at].isalnum() and line[end : end + 1].isalpha():
            return []
        for typed in (line[at : at + 3], line[at : at + 2], line[at:end]):
            if typed in self._language.known:
                return self._spelled_out(typed, at, at + len(typed))
        # Quotation marks and smileys say nothing; "<", "%" or "€" might.
        category = unicodedata.category(line[at])
        meaningful = category in ("Sm", "Sc") or category[0] == "N" or line[at] in "%❌🚫"
        return [Item(at, end, frozenset())] if meaningful else []


def _is_actor(found: Found) -> bool:
    return any(kind in found.names for kind in _ACTORS)


def _named(start: int, end: int, names: dict[Kind, tuple[str, ...]]) -> Item:
    return Item(start, end, frozenset(names), names)
