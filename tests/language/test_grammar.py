"""The machinery, on a grammar small enough to follow by eye."""

import pytest

from assistant.language.syntax.grammar import Grammar
from assistant.language.syntax.items import Item

SOURCE = """
<skippable> = the
<inseparable> = what if
<pause> = ,
<opener> = ,
<closer> = ,
<report> = TASK done
# A comment.
what: what
if: what if
keep: if no TASK | keep~ TASK {and TASK}
first: start with +TASK
  first $
last: first
break: ,
not: no
task: TASK
"""


def cover(line):
    words = line.split()
    items = [Item(at, at + 1, frozenset({word})) for at, word in enumerate(words)]
    phrases = Grammar(SOURCE, lambda stem: [stem, f"{stem}ing"]).cover(items)
    return " ".join(f"{phrase.tag.upper()}{len(phrase.values) or ''}" for phrase in phrases)


@pytest.mark.parametrize(
    ("line", "phrases"),
    [
        ("keeping TASK and the TASK and TASK", "KEEP3"),
        ("start with TASK", "FIRST TASK1"),
        ("first , first what", "FIRST BREAK LAST WHAT"),
        ("the keep TASK", "UNKNOWN KEEP1"),
        ("what if no TASK", "IF NOT TASK1"),
    ],
)
def test_a_line_is_covered_by_the_fewest_phrases(line, phrases):
    assert cover(line) == phrases


def test_an_unbalanced_rule_is_refused():
    with pytest.raises(ValueError, match="expected"):
        Grammar("why: (why | how", lambda stem: [stem])
