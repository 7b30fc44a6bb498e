"""The addresses that a geocoder has found, in a file that only its owner can read."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import platformdirs

from wsrp_engine.catalogue import say
from wsrp_engine.formats.files import cause_of
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import folded, printable

_OWNER_ONLY = 0o600


class Found(NamedTuple):
    latitude: float
    longitude: float
    # Only its town or district was found.
    is_rough: bool


def cache_path() -> Path:
    folder = os.environ.get("WSRP_CACHE") or platformdirs.user_cache_dir("wsrp", appauthor=False)
    return Path(folder) / "addresses.jsonl"


class AddressCache:
    """A line is added as each address is found, so a run that is cut short loses nothing."""

    def __init__(self, server: str, findings: Findings) -> None:
        self._server, self._findings, self._path = server, findings, cache_path()
        self._found: dict[str, Found] = {}
        with suppress(OSError), self._path.open(encoding="utf-8", errors="replace") as file:
            for line in file:
                with suppress(ValueError, TypeError):
                    source, address, latitude, longitude, is_rough = json.loads(line)
                    if source == server:
                        self._found[address] = Found(float(latitude), float(longitude), is_rough)

    def get(self, address: str) -> Found | None:
        return self._found.get(folded(address))

    def keep(self, address: str, found: Found) -> None:
        self._found[folded(address)] = found
        try:
            self._path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._path.touch(mode=_OWNER_ONLY)
            self._path.chmod(_OWNER_ONLY)
            with self._path.open("a", encoding="utf-8") as file:
                # Starting the line afresh keeps it whole after one that was cut off.
                file.write(f"\n{json.dumps([self._server, folded(address), *found])}")
        except OSError as error:
            path = printable(str(self._path))
            self._findings.warn(say("server-cache", path=path, cause=cause_of(error)))
