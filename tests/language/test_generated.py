"""Sentences drawn from each grammar's own rules read back as the frame that the rule stands for."""

import re
from random import Random

import pytest

from assistant.language.parser import Parser
from assistant.language.syntax import patterns
from assistant.language.syntax.language import codes, language
from tests.language.days import desk
from tests.language.notation import brief, converse
from wsrp_engine.catalogue import speaking

DAY, PLAN = desk()
PARSER = Parser(DAY)
VALUES = {
    **{"TASK": "T8", "NUMBER": "8", "EMPLOYEE": "Alice", "RANK": "#8", "SKILL": "plumbing"},
    **{"CLOCK": "14:00", "HOUR": "14:00", "AMOUNT": "20 min"},
}
WISH = {"en": "can Alice do T5, ", "fr": "Alice peut faire T5, "}
# What a phrase with each tag must be read as: at the end of that wish, or else on its own.
EXPECTED = {
    "limit.shift": "assign Alice T5 no:shift",
    "limit.duration": "assign Alice T5 no:duration",
    "limit.window": "assign Alice T5 no:window",
    "limit.level": "assign Alice T5 no:level",
    "limit.keep": "assign Alice T5 keep:.*",
    "limit.at-most": "assign Alice T5 max:(20|8)",
    "limit.drift": "assign Alice T5 drift:(20|8|0)",
    "order.same": "assign Alice T5 kept",
    "order.any": "assign Alice T5 free",
    "place.right-after": "assign Alice T5 right-after:T8",
    "place.right-before": "assign Alice T5 right-before:T8",
    "place.after": "assign Alice T5 after:T8",
    "place.before": "assign Alice T5 before:T8",
    "place.first": "assign Alice T5 right-after:home",
    "place.last": "assign Alice T5 right-before:home",
    "time.from": "assign Alice T5 at:14:00-24:00",
    "topic.bottlenecks": "bottlenecks",
    "topic.balance": "balance.*",
    "topic.changes": "changes",
    "topic.advise": "advise",
    "topic.review": "review",
    "topic.rules": "show rules",
    "topic.promises": "show promises",
    "roster.off": "roster off",
    "roster.working": "roster working",
    "command.apply": "apply",
    "command.undo": "undo",
    "command.help": "help",
    "command.clock": "setclock 840",
    "command.no-clock": "setclock",
    "command.never-mind": "nevermind",
    "command.finished": "finished T8 14:00( Alice)?",
    "command.unpin": "unpin( T8)?",
}


def draw(pattern, random):
    """The words of one match. A pronoun, with nothing to point to, is None."""
    match pattern:
        case patterns._Word():
            key = random.choice(sorted(pattern.first))
            return [VALUES.get(key) if key.isupper() else key]
        case patterns._Choice():
            return draw(random.choice(pattern.choices), random)
        case patterns._Series():
            return [word for part in pattern.parts for word in draw(part, random)]
        case patterns._Repeat() if random.random() < 0.2:
            return draw(pattern.part, random)
    return []


def sentences(code, tag, count):
    random, spoken = Random(0), language(code)
    rules = [rule for rule in spoken.grammar.rules if rule.tags == (tag,)]
    start = WISH[code] if EXPECTED[tag].startswith("assign") else ""
    drawn = (draw(random.choice(rules).pattern, random) for _ in range(20 * count))
    return [start + " ".join(words) for words in drawn if None not in words][:count]


def outcomes(code, tag, count=12):
    with speaking(code):
        return {line: brief(converse(PARSER, PLAN, line)) for line in sentences(code, tag, count)}


@pytest.mark.parametrize("tag", EXPECTED)
@pytest.mark.parametrize("code", codes())
def test_a_rule_s_own_sentences_are_read_as_its_frame(code, tag):
    """A rule's words combine into more than makes sense: some are refused, but none misread."""
    read = {line: found for line, found in outcomes(code, tag).items() if found != "refused"}
    assert len(read) >= 3
    assert {line: r for line, r in read.items() if not re.fullmatch(EXPECTED[tag], r)} == {}
