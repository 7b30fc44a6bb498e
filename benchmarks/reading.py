"""How long a line takes to read, in each language, on a day with 10,000 tasks and 500 employees.

Run it with `python -m benchmarks.reading`.
"""

import statistics
import time
from collections.abc import Iterator
from itertools import pairwise, product
from random import Random
from typing import NamedTuple

from assistant.language.memory import Memory
from assistant.language.parser import LONGEST_LINE, Parser
from assistant.language.questions import help_examples
from assistant.language.requests import Unreadable
from assistant.language.syntax.language import codes, language
from wsrp_engine.catalogue import speaking
from wsrp_engine.model.day import Day, Employee, Task
from wsrp_engine.model.plan import Plan, Route, Visit

_SYLLABLES = ("ba", "dor", "ki", "lum", "mar", "nes", "pol", "ri", "sto", "vun", "zel", "gra")
# The parser refuses a line of more words unread, so this is the most that it must work through.
_MOST_WORDS = 148
# Each clause may be left out, so that the line is read many times over.
_CHATTER = {
    "en": ("ok thanks mate lovely day here", "because T5 has a parrot that talks to her"),
    "fr": ("ok merci bonne journée", "parce que T5 a un perroquet qui lui parle"),
}


class Timings(NamedTuple):
    """In seconds of the processor, which other work on the machine disturbs less."""

    first: float
    median: float
    refused: float
    hostile: float


def crowded_day(employees: int, tasks: int) -> tuple[Day, Plan]:
    """Every task has a customer, and one in fifty is undone."""
    names = ["".join(parts).title() for parts in product(_SYLLABLES, repeat=4)]
    Random(0).shuffle(names)
    people = [f"{names.pop()} {names.pop()}" for _ in range(employees)]
    day = Day(
        employees=tuple(Employee(name=name, home=(48, 16), shift=(480, 1080)) for name in people),
        tasks=tuple(
            Task(id=f"T{n}", place=(48, 16), duration=20, customer=names[n % len(names)])
            for n in range(tasks)
        ),
    )
    planned = [task.id for task in day.tasks[: tasks - max(1, tasks // 50)]]
    routes = (
        Route(employee=name, visits=tuple(_visits(planned[turn::employees])))
        for turn, name in enumerate(people)
    )
    return day, Plan(routes=tuple(routes))


def _visits(tasks: list[str]) -> Iterator[Visit]:
    return (Visit(task=task, start=480 + 25 * rank) for rank, task in enumerate(tasks))


def hostile_lines(lines: list[str], code: str, day: Day) -> list[str]:
    """As long as a line may be: repeated questions, chatter, names, the grammar's words, noise."""
    random, words = Random(0), language(code).spellings
    pools = [
        *(line.replace("?", "").replace("'", " ").split() for line in lines[::3]),
        *(f"{lines[0]} , {chatter} ,".split() for chatter in _CHATTER.get(code, ())),
        [task.id[1:] for task in day.tasks[:_MOST_WORDS]],
        [employee.name.split()[0][:-1] for employee in day.employees[:_MOST_WORDS]],
        *(random.sample(words, _MOST_WORDS) for _ in range(3)),
        ["".join(random.choices("abcdefghijklmnop", k=12)) for _ in range(_MOST_WORDS)],
        *([word, ","] for word in ("ok", "a", "1", "T1")),
        ["x" * LONGEST_LINE],
    ]
    return [_longest(pool) for pool in pools]


def _longest(words: list[str]) -> str:
    line = words * _MOST_WORDS
    pieces = 0
    for count, word in enumerate(line):
        pieces += 1 + sum(a.isalpha() != b.isalpha() for a, b in pairwise(word))
        pieces += word.count("-") + word.count(":")
        if pieces > _MOST_WORDS:
            return " ".join(line[:count])[:LONGEST_LINE]
    return " ".join(line)[:LONGEST_LINE]


def measure(code: str, day: Day, plan: Plan) -> Timings:
    parser = Parser(day)

    def timed(line: str, understood: bool | None = None) -> float:
        started = time.process_time()
        request, _ = parser.read(line, plan, Memory())
        taken = time.process_time() - started
        assert understood != isinstance(request, Unreadable), line
        return taken

    with speaking(code):
        lines = [line for _, topic in help_examples(day, plan) for line in topic]
        return Timings(
            timed(lines[0]),
            statistics.median(timed(line, understood=True) for line in lines),
            statistics.median(timed(f"{line} xyzzy", understood=False) for line in lines[:10]),
            max(map(timed, hostile_lines(lines, code, day))),
        )


def main() -> None:
    day, plan = crowded_day(500, 10_000)
    print("| Language | First line | Median | Median, refused | Slowest hostile line |")
    print("| --- " * 5 + "|")
    for code in codes():
        cells = (f"{1000 * seconds:.1f} ms" for seconds in measure(code, day, plan))
        print(f"| {' | '.join([code, *cells])} |")


if __name__ == "__main__":
    main()
