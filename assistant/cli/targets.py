"""Files that a command is about to write."""

from collections.abc import Sequence
from pathlib import Path

from wsrp_engine.errors import InputError


def target(name: str, endings: Sequence[str], *, source: str = "", force: bool = True) -> Path:
    """Checked before any work is done. `source` is the input, a file or a folder."""
    path = Path(name)
    if path.suffix.lower() not in endings:
        raise InputError(f"{name}: the file's name must end in {' or '.join(endings)}")
    if not path.parent.is_dir():
        raise InputError(f"{name}: it cannot be written: there is no folder {path.parent}")
    if path.exists() and source and _is_part_of(path, Path(source)):
        raise InputError(f"{name} is the input, which is never written over. Choose another name.")
    if path.exists() and not force:
        raise InputError(f"{name} exists already. Choose another name, or add --force.")
    return path


def _is_part_of(path: Path, source: Path) -> bool:
    return source.exists() and (path.samefile(source) or path.parent.samefile(source))
