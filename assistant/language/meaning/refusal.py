"""Why a line was not read. A language turns each cause into a sentence."""

from dataclasses import dataclass
from enum import Enum, auto


class Cause(Enum):
    TOO_LONG = auto()
    UNKNOWN_WORDS = auto()
    MISPLACED_WORDS = auto()
    NO_QUESTION = auto()
    NEGATION = auto()
    STATEMENT = auto()
    REPORT = auto()
    SEVERAL_TASKS = auto()
    SEVERAL_EMPLOYEES = auto()
    WHICH_TASK = auto()
    WHICH_EMPLOYEE = auto()
    WHICH_PAIR = auto()
    WHICH_CHANGE = auto()
    HOW_MUCH = auto()
    WHERE = auto()
    NO_WISH_YET = auto()
    UNKNOWN_TASK = auto()
    UNKNOWN_EMPLOYEE = auto()
    UNKNOWN_PLACE = auto()
    AMBIGUOUS = auto()
    WHO_WRITES = auto()
    WHICH_WINDOW = auto()
    WHICH_SKILL = auto()
    NOT_PLANNED = auto()
    NOT_THEIRS = auto()
    NOT_AT_THAT_TIME = auto()
    SAME_ROUTE = auto()
    NO_SUCH_POSITION = auto()
    NO_SUCH_WINDOW = auto()
    NO_SUCH_TIME = auto()
    QUALIFIED_ALREADY = auto()
    TIED = auto()
    NOBODY_OFF = auto()
    OFF = auto()
    NOT_OFF = auto()
    STILL_OFF = auto()
    WORKING = auto()
    NOBODY_WORKS = auto()
    FREE = auto()
    NOBODY_FREE = auto()
    NOT_SO = auto()
    NO_REDO = auto()
    NO_LIST_OF_CHANGES = auto()
    NO_PRIORITIES = auto()
    CAP_OF_ONE_KIND = auto()


@dataclass(frozen=True)
class Choice:
    """One meaning of an ambiguous line: its label, and the line reworded to say only that."""

    label: str
    line: str


class Refusal(Exception):
    """`words` are the user's own words, or the names, that the message is about."""

    def __init__(self, cause: Cause, *words: str, choices: tuple[Choice, ...] = ()) -> None:
        super().__init__(cause.name)
        self.cause, self.words, self.choices = cause, words, choices
