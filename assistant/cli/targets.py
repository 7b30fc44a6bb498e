"""Files that a command is about to write."""

from collections.abc import Sequence
from pathlib import Path

from assistant.catalogue import say
from wsrp_engine.catalogue import listed
from wsrp_engine.errors import InputError


def target(name: str, endings: Sequence[str], *sources: str | None, force: bool = True) -> Path:
    """Checked before any work is done. `sources` are the inputs. The ending "" allows a folder."""
    path = Path(name)
    if path.suffix.lower() not in endings:
        choice = listed(filter(None, endings), joint="or")
        raise InputError(say("cli-target-ending", file=name, endings=choice))
    if not path.parent.is_dir():
        raise InputError(say("cli-target-no-folder", file=name, folder=path.parent))
    if path.exists() and any(source and _is_part_of(path, Path(source)) for source in sources):
        raise InputError(say("cli-target-is-input", file=name))
    if path.exists() and not force:
        raise InputError(say("cli-target-exists", file=name))
    return path


def _is_part_of(path: Path, source: Path) -> bool:
    pairs = ((path, source), (path.parent, source), (path, source.parent))
    return source.exists() and any(one.samefile(other) for one, other in pairs)
