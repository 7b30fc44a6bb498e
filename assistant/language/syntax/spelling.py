"""Which slips of the fingers may be mended without asking."""

from collections.abc import Sequence

_SHORT = 4
_LONG = 8


def near(typed: str, words: Sequence[str], edits: int) -> list[str]:
    """The words within so many edits, nearest first."""
    # Most lines have no slip, and need not wait for this.
    from rapidfuzz import process
    from rapidfuzz.distance import OSA

    found = process.extract(typed, words, scorer=OSA.distance, score_cutoff=edits, limit=None)
    return [word for word, _, _ in found]


def mend_name(typed: str, names: Sequence[str]) -> list[str]:
    """Every name that this may be a slip for. "Allen" is not "Ellen", nor is "Bea" "Ben"."""
    return [
        name
        for name in near(typed, names, 2 if len(typed) >= _LONG else 1)
        if _same_letters(typed, name) or (typed[0] == name[0] and len(name) >= _SHORT)
        if len(typed) >= _SHORT - 1
    ]


def mend_customer(typed: str, names: Sequence[str]) -> list[str]:
    """A day has many, so a short name is mended only where its own letters are out of order."""
    if len(typed) <= _SHORT:
        return []
    close = near(typed, names, 1)
    return [name for name in close if _same_letters(typed, name) or len(name) >= _LONG]


def mend_word(typed: str, words: Sequence[str], boldly: bool) -> list[str]:
    """The likeliest words. A short word is one letter from too many others to change any."""
    if len(typed) < _SHORT - 1:
        return []
    close = near(typed, words, 1)
    if shuffled := [word for word in close if _same_letters(typed, word) and len(word) > 2]:
        return shuffled
    if boldly and not close and len(typed) > _LONG:
        close = near(typed, words, 2)
    return [
        word
        for word in close
        if word[0] == typed[0] and len(word) > _SHORT
        if boldly or len(word) != len(typed)
        if len(typed) > _SHORT + 1 or len(word) > len(typed)
    ]


def _same_letters(typed: str, word: str) -> bool:
    """Two letters changed places, or one was doubled or left single."""
    return set(typed) == set(word)
