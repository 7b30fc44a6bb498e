"""Frames, verbs, positions and limits combine freely: each part means the same beside any other."""

from random import Random

import pytest

from assistant.language.parser import Parser
from tests.language.notation import brief, converse
from tests.support import paper

ACTIVE = [
    *["why doesn't {who} {verb} {task}{more}?", "why didnt {who} {verb} {task}{more}"],
    *["how come {who} can't {verb} {task}{more}?", "how could {who} {verb} {task}{more}?"],
    *["can {who} {verb} {task}{more}", "is it possible for {who} to {verb} {task}{more}?"],
    *["what would it take for {who} to {verb} {task}{more}?", "have {who} {verb} {task}{more}"],
    *["please tell me why {who} won't {verb} {task}{more}.", "couldn't {who} {verb} {task}{more}?"],
    *["I'd like {who} to {verb} {task}{more}", "why not let {who} {verb} {task}{more}?"],
    *[
        "is there any way {who} could {verb} {task}{more}?",
        "would {who} be able to {verb} {task}{more}",
    ],
]
PASSIVE = [
    *["why isn't {task} {done} {who}{more}?", "why has {task} not been {done} {who}{more}"],
    *["could {task} be {done} {who}{more}?", "any reason {task} wasn't {done} {who}{more}?"],
    *["what stops {task} from being {done} {who}{more}?", "how can {task} get {done} {who}{more}"],
]
VERBS = ["do", "perform", "take", "take on", "handle", "cover", "get", "fit in", "go to", "pick up"]
DONE = ["done by", "performed by", "assigned to", "given to", "handled by", "scheduled for"]
TASKS = ["T27", "t27", "task 27", "job #27", "27", "task T27"]
REPLACEMENTS = {
    "": "",
    " instead of T26": "for:T26",
    " in place of task 26": "for:T26",
    " rather than 26": "for:T26",
    " by dropping T26": "for:T26",
    " instead of one of her tasks": None,
}
PLACES = {
    "": "",
    " right after T3": "right-after:T3",
    " immediately before job 1": "right-before:T1",
    " after T17": "after:T17",
    " between T3 and T1": "after:T3 before:T1",
    " first": "right-after:home",
    " at the end of her route": "right-before:home",
    " at 2pm": "at:14:00",
    " in the morning": "at:00:00-11:59",
    ", keeping the order": "kept",
    " without reordering": "kept",
    " in the same order": "kept",
}
LIMITS = {
    "": "",
    " without changing T17": "keep:T17",
    ", leaving T17 and T8 alone": "keep:T17,T8",
    " with no overtime": "no:shift",
    ", without shortening anything": "no:duration",
    " by at most 15 minutes": "max:15",
    ", changing nothing by more than an hour": "max:60",
}


@pytest.mark.parametrize("seed", range(4))
def test_the_parts_of_a_question_combine(seed):
    random = Random(seed)
    day, plan = paper()
    parser = Parser(day)
    for _ in range(60):
        parts = [
            random.choice([("", ""), *[random.choice(list(table.items()))] * 2])
            for table in (REPLACEMENTS, PLACES, LIMITS)
        ]
        line = random.choice(ACTIVE + PASSIVE).format(
            who=random.choice(["Ellen", "ellen", "Elen"]),
            task=random.choice(TASKS),
            verb=random.choice(VERBS),
            done=random.choice(DONE),
            more="".join(words for words, _ in parts),
        )
        wish = "replace" if parts[0][0] else "assign"
        meaning = " ".join([wish, "Ellen T27", *(meaning for _, meaning in parts if meaning)])
        assert brief(converse(parser, plan, line)) == meaning, line
