"""Telling VRPLIB's files from other text, without the wait for the package that reads them."""

import re

_SPECIFICATION = re.compile(r"^[ \t]*(?:NAME|TYPE|DIMENSION)[ \t]*:", re.MULTILINE)
_SECTION = re.compile(r"^[ \t]*[A-Z_]+_SECTION\b", re.MULTILINE)
_ROUTE = re.compile(r"^[ \t]*Route[ \t]*#?[ \t]*[0-9]+[ \t]*:[0-9 \t\r]*$", re.MULTILINE)
_HEAD = 20_000


def is_vrplib_instance(text: str) -> bool:
    return bool(_SPECIFICATION.search(text[:_HEAD]) and _SECTION.search(text[:_HEAD]))


def is_vrplib_solution(text: str) -> bool:
    return bool(_ROUTE.search(text[:_HEAD]))
