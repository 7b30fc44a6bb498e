"""Everything that the parser itself says."""

from typing import Literal

from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.requests import Unreadable

_Kind = Literal["not-understood", "ambiguous", "unknown-name", "not-applicable"]
_LONGEST_QUOTATION = 60
_MOST_LISTED = 8

# {0}, {1}… are the refusal's words; {quoted} and {listed} are all of them, {choices} its meanings.
_MESSAGES: dict[_Kind, dict[Cause, str]] = {
    "not-understood": {
        Cause.TOO_LONG: "That line is too long: ask one question, in at most {0} characters.",
        Cause.UNKNOWN_WORDS: "I did not understand {quoted}.",
        Cause.MISPLACED_WORDS: "I did not understand how {quoted} fits with the rest of the line.",
        Cause.NO_QUESTION: "I found no question in that line. Type “help” for examples.",
        Cause.NEGATION: "I am not sure what {quoted} rules out. Ask for what you do want.",
        Cause.STATEMENT: (
            "That says something of {0} and asks nothing. To say how far the day has got, give "
            "the time, as in “it is 11:00 now”."
        ),
        Cause.REPORT: (
            "That reports something of {0} that is not in the plan. To put it there, ask whether "
            "it can be done, then type “apply”."
        ),
        Cause.SEVERAL_TASKS: "That names {listed}. Ask about one task at a time.",
        Cause.SEVERAL_EMPLOYEES: "That names {listed}. Ask about one employee at a time.",
        Cause.WHICH_TASK: "I could not tell which task you mean.",
        Cause.WHICH_EMPLOYEE: "I could not tell which employee you mean.",
        Cause.WHICH_PAIR: "Name the two tasks that would change places.",
        Cause.WHICH_CHANGE: "I could not tell what would change.",
        Cause.HOW_MUCH: "Say by how much and which way, as in “20 minutes later”, or give a time.",
        Cause.WHERE: (
            "Say where the new task is: at another task's address, at a place of the travel "
            "matrix, or at a latitude and a longitude."
        ),
    },
    "unknown-name": {
        Cause.UNKNOWN_TASK: "This day has no task called {quoted}.",
        Cause.UNKNOWN_EMPLOYEE: "This day has no employee called {quoted}.",
        Cause.UNKNOWN_PLACE: "This day has no travel times for the place {quoted}.",
    },
    "ambiguous": {
        Cause.AMBIGUOUS: "By {quoted}, do you mean {choices}?",
        Cause.WHO_WRITES: "Which employee are you: {choices}?",
        Cause.WHICH_WINDOW: "{0} has {1} windows. Give the new time, or say “its first window”.",
        Cause.CAP_OF_ONE_KIND: (
            "I can hold every change to {0} minutes, or rule one kind out, but not cap one kind "
            "alone. Do you mean {choices}?"
        ),
        Cause.WHICH_SKILL: "Name the skill with its level, as in “level 2 in …”.",
    },
    "not-applicable": {
        Cause.NO_WISH_YET: "That carries on from a question, and none has been asked yet.",
        Cause.NOT_PLANNED: "{0} is not in the plan: nobody does it.",
        Cause.NOT_THEIRS: "{0} has neither task: {2} does {1}, and {4} does {3}.",
        Cause.NOT_AT_THAT_TIME: "{0} starts at {1}. A visit can be pinned only at its own time.",
        Cause.SAME_ROUTE: "{2} does both {0} and {1}, with others between. Move one at a time.",
        Cause.NO_SUCH_POSITION: "The route of {0} has no position {1}.",
        Cause.NO_SUCH_WINDOW: "{0} has no such window: it has {1}.",
        Cause.NO_SUCH_TIME: "No time of the day fits {quoted}.",
        Cause.QUALIFIED_ALREADY: "{0} already has every skill that {1} needs.",
        Cause.TIED: "No one person: {listed} are level.",
        Cause.NOBODY_OFF: "Nobody is marked as off on this day.",
        Cause.OFF: "Off for all or part of the day: {listed}.",
        Cause.NOT_OFF: "{0} is not marked as off. If you applied a later start, “undo” lifts it.",
        Cause.STILL_OFF: "{0} is marked as off. If you applied that absence, “undo” lifts it.",
        Cause.WORKING: "Working on this day: {listed}.",
        Cause.NOBODY_WORKS: "Nobody is working on this day.",
        Cause.FREE: "On shift and at no visit then, though perhaps driving or at lunch: {listed}.",
        Cause.NOBODY_FREE: "Nobody is free for all of that time: each has a visit or is off duty.",
        Cause.NOT_SO: (
            "The plan does not bear out {quoted}. Ask without it, or make that change first."
        ),
        Cause.NO_REDO: "There is no redo. Straight after “undo”, “apply” accepts the answer again.",
        Cause.NO_LIST_OF_CHANGES: (
            "I cannot list the changes so far. Each “apply” says what it changed, and “undo” takes "
            "back the last one."
        ),
        Cause.NO_PRIORITIES: "Tasks have no priority, but you can ask for what {0} needs.",
    },
}


def unreadable(refusal: Refusal, suggestions: tuple[str, ...]) -> Unreadable:
    kind = next(kind for kind, messages in _MESSAGES.items() if refusal.cause in messages)
    message = _MESSAGES[kind][refusal.cause].format(
        *refusal.words,
        quoted=_listed([f"“{_shortened(word)}”" for word in refusal.words], "and"),
        listed=_listed(list(refusal.words), "and"),
        choices=_listed([choice.label for choice in refusal.choices], "or"),
    )
    return Unreadable(kind, message, suggestions)


def _shortened(text: str) -> str:
    shown = "".join(c if c.isprintable() else " " for c in text)
    return shown if len(shown) <= _LONGEST_QUOTATION else f"{shown[:_LONGEST_QUOTATION]}…"


def _listed(parts: list[str], joint: str) -> str:
    if len(parts) > _MOST_LISTED:
        parts = [*parts[: _MOST_LISTED - 1], f"{len(parts) - _MOST_LISTED + 1} others"]
    return f" {joint} ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))
