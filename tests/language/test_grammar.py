"""The machinery, on a grammar and a table small enough to follow by eye, and the real data."""

import re

import pytest

from assistant.catalogue import CATALOGUE
from assistant.language.frames.tables import Tables, tables
from assistant.language.resolve.marks import FACTS, MARKS
from assistant.language.syntax.grammar import Grammar, Phrase
from assistant.language.syntax.items import Item
from assistant.language.syntax.language import FOLDER, codes, language
from wsrp_engine.catalogue import languages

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


TABLE = Tables("""
slot ask = why can
slot not =
slot task =
slot doubt = maybe
slot pause =
<light> = pause
@denies = not
  ask.why task:undone
doubt.maybe => ask.can if !ask
doubt.maybe => -
not .. task => = task+not if two(not)
== line
first: [^ ask.why pause* task $]
second.denied: @denies only(ask not task)
""")


class Words:
    """A word in capitals is marked."""

    def __init__(self, line):
        self._words = line.split()
        self.phrases = tuple(Phrase(w.lower(), at, at) for at, w in enumerate(self._words))
        self.tags = frozenset(phrase.tag for phrase in self.phrases)

    def is_marked(self, phrase, mark):
        return self._words[phrase.start].isupper()


@pytest.mark.parametrize(
    ("line", "kind"),
    [
        ("ask.why pause pause TASK", "first"),
        ("TASK pause ask.why", "second"),
        ("task pause ask.why", None),
        ("ask.can not task", "second"),
        ("ask.can not task doubt.maybe", None),
    ],
)
def test_the_first_row_that_holds_decides(line, kind):
    frame = TABLE.decide("line", Words(line))
    assert (frame and frame.kind) == kind


@pytest.mark.parametrize(
    ("line", "tags"),
    [
        ("doubt.maybe doubt.maybe", "ask.can ask.can"),
        ("ask.why doubt.maybe", "ask.why"),
        ("not pause not task", "not pause not task not"),
        ("not task", "not task"),
    ],
)
def test_every_sense_is_judged_on_the_line_as_it_was_matched(line, tags):
    assert " ".join(phrase.tag for phrase in TABLE.in_their_senses(Words(line))) == tags


def test_every_language_of_the_catalogue_has_a_grammar():
    assert codes() == languages()


@pytest.mark.parametrize("code", codes())
def test_a_grammar_fills_only_the_slots_that_there_are(code):
    tags = {tag for rule in language(code).grammar.rules for tag in rule.tags}
    assert tags - tables().notation.tags == {"filler"}


@pytest.mark.parametrize("code", codes())
def test_every_rule_and_gist_compiles_to_its_end(code):
    """Patterns are compiled only as far as a line reaches, so a slip could lie in wait."""
    grammar = language(code).grammar
    waiting = [rule.pattern for rule in grammar.rules]
    waiting += [part for gist in grammar.gists for part in (*gist.parts, *gist.barred)]
    seen = set()
    while waiting:
        if (pattern := waiting.pop()) not in seen:
            seen.add(pattern)
            waiting += getattr(pattern, "parts", []) + getattr(pattern, "choices", [])
            waiting += [pattern.part] if hasattr(pattern, "part") else []
    assert all(pattern.first or pattern.optional for pattern in seen)
    assert {tag for gist in grammar.gists for tag in gist.tags} <= tables().notation.tags


def test_the_tables_name_only_what_exists():
    found, notation = tables(), tables().notation
    rows = [row for table in found.rows.values() for row in table]
    for condition in (*(test for _, test in rows), *found.definitions["@"].values()):
        notation.test(condition)
    for sense in found.senses:
        notation.test(sense.condition)
        notation.steps(sense.pattern)
        phrases = [step for step in sense.pattern.split() if step[-1] not in "^$.*"]
        assert len(phrases) == len(sense.tags), sense
        assert {tag for tags in sense.tags for tag in tags.split("+")} <= notation.tags | {"=", "-"}
    files = (FOLDER.parent / "frames").glob("*.table")
    source = re.sub(r"#.*", "", "".join(path.read_text("utf-8") for path in files))
    assert set(re.findall(r":!?([a-z-]+)", source)) <= MARKS.keys()
    assert set(re.findall(r"@[\w-]+", source)) <= {
        *found.definitions["@"],
        *(f"@{f}" for f in FACTS),
    }
    causes = {frame.name for frame, _ in rows if frame.kind == "refuse"} - {"stray"}
    assert {f"unread-{cause}" for cause in causes} <= CATALOGUE.messages("en").sources.keys()
