"""No text makes the parser raise, and no word that matters is passed over."""

from random import Random

import pytest

from assistant.language.memory import Memory
from assistant.language.parser import Parser
from assistant.language.requests import Request, Unreadable
from assistant.language.syntax.language import language
from tests.language.days import AWKWARD_EMPLOYEES, AWKWARD_TASKS, awkward_day, day_of, desk
from tests.language.notation import CORPUS, WORDINGS, brief, converse, wordings
from tests.support import paper
from wsrp_engine.catalogue import speaking

DAY, PLAN = paper()
PARSER = Parser(DAY)
LINES = [line for path in CORPUS for lines, _ in wordings(path) for line in lines]
WORDS = language("en").spellings
ODDITIES = ["\x00", "\ud800", "٣", "²", "ſix", "İ", "'", '"', "\\", "99:99", "1e9", "9" * 30, "\n"]


def scrambled(random, lines=LINES):
    """A real wording, spliced with another, with words lost, added or exchanged."""
    words = random.choice(lines).split()
    for _ in range(random.randint(0, 3)):
        at = random.randint(0, len(words))
        other = random.choice(lines).split()
        pools = [other, other, ODDITIES, AWKWARD_TASKS, AWKWARD_EMPLOYEES, WORDS]
        pieces = [[], other[random.randrange(len(other)) :], [random.choice(random.choice(pools))]]
        words[at : at + random.randint(0, 2)] = random.choice(pieces)
    return " ".join(words)


@pytest.mark.parametrize("seed", range(8))
def test_any_conversation_is_read_without_raising_and_alike_each_time(seed):
    random = Random(seed)
    day, plan = (DAY, PLAN) if seed % 4 else awkward_day(random)
    parser, memory = Parser(day), Memory()
    for _ in range(40):
        line = scrambled(random)
        request, after = parser.read(line, plan, memory)
        assert isinstance(request, Request)
        assert parser.read(line, plan, memory) == (request, after)
        memory = after


@pytest.mark.parametrize("code", ["en", "fr"])
def test_any_conversation_at_a_real_desk_is_read_without_raising(code):
    random, (day, plan) = Random(0), desk()
    paths = sorted(WORDINGS.glob(f"desk/{code}-*.txt"))
    lines = [line for path in paths for lines, _ in wordings(path) for line in lines]
    parser, memory = Parser(day), Memory()
    with speaking(code):
        for _ in range(200):
            request, memory = parser.read(scrambled(random, lines), plan, memory)
            assert isinstance(request, Request)


@pytest.mark.parametrize("word", ["demain", "sauf", "lundi", "truquer", "<", "T99"])
@pytest.mark.parametrize(
    "line",
    [
        "pourquoi Ellen ne fait pas T15 juste après T7",
        "bonjour, le client râle, comment caser T27 chez Adam sans heures sup",
        "et si T17 ouvrait à 12h00",
        "quand peut-on faire T15 ? merci",
    ],
)
def test_a_french_word_that_could_change_the_meaning_is_never_dropped(line, word):
    words = line.split()
    # Inside a clause of chatter, a word is refused for what it is, and not for being unknown.
    chatter = range(1, 4) if word == "truquer" and "râle," in words else ()
    with speaking("fr"):
        for at in (at for at in range(len(words) + 1) if at not in chatter):
            changed = " ".join([*words[:at], word, *words[at:]])
            assert isinstance(converse(PARSER, PLAN, changed), Unreadable), changed


@pytest.mark.parametrize("word", ["pas", "jamais"])
@pytest.mark.parametrize(
    "line", ["donne T15 à Ellen", "Adam est malade", "T3 est annulée", "applique", "épingle T3"]
)
def test_a_french_negation_is_never_dropped(line, word):
    words = line.split()
    with speaking("fr"):
        meaning = brief(converse(PARSER, PLAN, line))
        for at in range(len(words) + 1):
            changed = " ".join([*words[:at], word, *words[at:]])
            assert brief(converse(PARSER, PLAN, changed)) != meaning, changed


@pytest.mark.parametrize(
    ("code", "line", "flag"),
    [
        ("en", "pourquoi Ellen ne fait pas T15 ?", "--lang fr"),
        ("en", "aide", "--lang fr"),
        ("fr", "why isn't T15 done by Ellen?", "--lang en"),
        ("fr", "what is undone?", "--lang en"),
    ],
)
def test_a_line_in_the_other_language_gets_a_hint(code, line, flag):
    with speaking(code):
        assert flag in converse(PARSER, PLAN, line).message


@pytest.mark.parametrize("word", ["tomorrow", "except", "unless", "Friday", "flibber", "<", "T99"])
@pytest.mark.parametrize(
    "line",
    [
        "why isn't T15 done by Ellen right after T7",
        "how could Adam do T27 instead of T9 without overtime",
        "what if T17 opened at 12:00",
        "who else could do T9",
        "apply gentlest",
    ],
)
def test_a_word_that_could_change_the_meaning_is_never_dropped(line, word):
    words = line.split()
    for at in range(len(words) + 1):
        changed = " ".join([*words[:at], word, *words[at:]])
        assert isinstance(converse(PARSER, PLAN, changed), Unreadable), changed


@pytest.mark.parametrize(
    "line",
    ["give T15 to Ellen", "what if Adam is sick", "why isn't T15 done", "apply", "undo", "pin T3"],
)
def test_a_negation_is_never_dropped(line):
    words, meaning = line.split(), brief(converse(PARSER, PLAN, line))
    for at in range(len(words) + 1):
        changed = " ".join([*words[:at], "not", *words[at:]])
        assert brief(converse(PARSER, PLAN, changed)) != meaning, changed


@pytest.mark.parametrize(
    "word", ["tomorrow", "Friday", "unless", "only", "10:30", "7", "T9", "overtime", "€"]
)
@pytest.mark.parametrize(
    "line",
    ["the stapler has {} exploded, can Ellen do T15", "can Ellen do T15? it is {} a palaver"],
)
def test_chatter_in_unknown_words_is_passed_over_until_a_word_in_it_has_weight(line, word):
    assert brief(converse(PARSER, PLAN, line.format(""))) == "assign Ellen T15"
    assert brief(converse(PARSER, PLAN, line.format(word))) == "refused"


@pytest.mark.parametrize(
    ("background", "settling", "meaning"),
    [
        ("the baker is an early bird", " first", "assign Ellen T15 right-after:home"),
        ("Ellen has choir tonight", " without overtime", "assign Ellen T15 no:shift"),
        ("the training budget is blown", " without training", "assign Ellen T15 no:level"),
    ],
)
def test_background_is_passed_over_only_where_the_request_settles_its_matter(
    background, settling, meaning
):
    line = f"{background}. Can Ellen do T15{{}}?"
    assert brief(converse(PARSER, PLAN, line.format(settling))) == meaning
    assert brief(converse(PARSER, PLAN, line.format(""))) == "refused"


def test_a_denial_in_the_background_is_quoted_or_refused():
    denial = "the baker does not trust strangers"
    request, memory = PARSER.read(f"{denial}. Can Ellen do T15?", PLAN, Memory())
    assert (brief(request), memory.passed_over) == ("assign Ellen T15", (denial,))
    assert brief(converse(PARSER, PLAN, f"{denial}. Can anyone do T15?")) == "refused"


def test_background_may_name_only_those_whom_the_request_concerns():
    line = "{} has sent me three photos of ducks. Can Ellen do T9?"
    for concerned in ("Ellen", "Adam"):
        assert brief(converse(PARSER, PLAN, line.format(concerned))) == "assign Ellen T9"
    assert brief(converse(PARSER, PLAN, line.format("Fabian"))) == "refused"


@pytest.mark.parametrize("word", ["not", "tomorrow", "flibber", "T9", "10:30"])
@pytest.mark.parametrize("line", ["how does the plan stack up", "can we divvy the work up evenly"])
def test_a_gist_accounts_for_every_word(line, word):
    words, meaning = line.split(), brief(converse(PARSER, PLAN, line))
    assert meaning != "refused"
    for at in range(len(words) + 1):
        changed = " ".join([*words[:at], word, *words[at:]])
        assert brief(converse(PARSER, PLAN, changed)) != meaning, changed


def test_a_refusal_names_the_words_and_offers_the_question_without_them():
    refusal = converse(PARSER, PLAN, "why isn't T15 done by Ellen on Friday?")
    assert (refusal.kind, refusal.message) == ("not-understood", "I did not understand “Friday”.")
    assert brief(converse(PARSER, PLAN, refusal.suggestions[0])) == "assign Ellen T15"


def test_an_overlong_line_is_refused_and_one_at_the_limit_is_read():
    line = "can Ellen do T15".ljust(2000)
    assert brief(converse(PARSER, PLAN, line)) == "assign Ellen T15"
    assert "2000 characters" in converse(PARSER, PLAN, f"{line}?").message


def test_a_message_is_free_of_control_codes():
    assert converse(PARSER, PLAN, 'show task "\x1b[2J"').message.isprintable()


def test_a_memory_of_another_day_is_forgotten_as_far_as_it_must_be():
    memory = Memory()
    for line in ("can Ellen do T15 after T7 without changing T17", "what if T26 is cancelled"):
        _, memory = PARSER.read(line, PLAN, memory)
    day, plan = day_of(["Ellen"], ["T7", "T15"])
    assert brief(Parser(day).read("how?", plan, memory)[0]) == "assign Ellen T15 after:T7"
    day, plan = day_of(["Ana"], ["T1"])
    for line in ("how?", "no overtime", "can she do it?", "look further", "pin it"):
        assert isinstance(Parser(day).read(line, plan, memory)[0], Unreadable)
