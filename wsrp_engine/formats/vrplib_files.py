"""Telling VRPLIB's files from other text, without the wait for the package that reads them."""

import re

_SPECIFICATION = re.compile(r"^[ \t]*(?:NAME|TYPE|DIMENSION)[ \t]*:", re.MULTILINE)
_SECTION = re.compile(r"^[ \t]*[A-Z_]+_SECTION\b", re.MULTILINE)
_ROUTE = re.compile(r"^[ \t]*Route[ \t]*#?[ \t]*[0-9]+[ \t]*:[0-9 \t]*$", re.MULTILINE)
_HEAD = 20_000


def is_vrplib_instance(text: str) -> bool:
    return bool(_SPECIFICATION.search(_head(text)) and _SECTION.search(_head(text)))


def is_vrplib_solution(text: str) -> bool:
    return bool(_ROUTE.search(_head(text)))


def _head(text: str) -> str:
    return text[:_HEAD].replace("\r", "\n")
