"""A cell that lists skills, such as `plumbing: 2, heating`."""

import re

_SEPARATOR = re.compile(r"[,;|]")
_WITH_LEVEL = re.compile(r"(.*\S) ?(?:[:=] ?([0-9]{1,9})|\(([0-9]{1,9})\))")


def skills_in(text: str) -> list[tuple[str, int | None]]:
    """Each skill, with its level where the cell gives one."""
    skills: list[tuple[str, int | None]] = []
    for part in filter(None, map(str.strip, _SEPARATOR.split(text))):
        match = _WITH_LEVEL.fullmatch(part)
        skills.append((match[1], int(match[2] or match[3])) if match else (part, None))
    return skills


def is_one_skill(text: str) -> bool:
    return skills_in(text) == [(text, None)]
