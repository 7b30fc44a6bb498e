"""Small turns of phrase."""

from collections.abc import Iterable

_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


def count(number: int, noun: str) -> str:
    word = _NUMBERS[number] if 0 <= number < len(_NUMBERS) else f"{number:,}"
    return f"{word} {noun}{'' if number == 1 else 's'}"


def minutes(number: int) -> str:
    return f"{number} minute{'' if number == 1 else 's'}"


def listed(names: Iterable[str], most: int = 12, joint: str = "and") -> str:
    names = list(names)
    if len(names) > most:
        names = [*names[: most - 1], f"{len(names) - most + 1:,} more"]
    return f"{', '.join(names[:-1])} {joint} {names[-1]}" if len(names) > 1 else "".join(names)


def capitalised(text: str) -> str:
    """For text that starts with our own words: a name must keep its letter case."""
    return text[:1].upper() + text[1:]


def effect(work: int, travel: int) -> str:
    parts = [f"{work:+} min work"] if work else []
    return ", ".join([*parts, f"{travel:+} min travel" if travel else "no extra travel"])


def more_or_less(amount: int, noun: str) -> str:
    return f"{minutes(abs(amount))} {'more' if amount > 0 else 'less'} {noun}"
