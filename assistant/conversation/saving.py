"""Writing the working day and plan to new files."""

import re
from collections.abc import Iterable
from itertools import count
from pathlib import Path

from assistant.phrasing import acts
from assistant.reply import Reply
from assistant.state import State
from wsrp_engine.formats import PLAN_ENDINGS, write_day, write_plan
from wsrp_engine.formats.files import write_atomically


class Saver:
    """Never writes over one of the `sources`, and over any other file only after a yes."""

    def __init__(self, name: str, sources: Iterable[Path] = ()) -> None:
        self._stem = re.sub(r"\W+", "-", name).strip("-")[:60] or "day"
        self._sources = [source.resolve() for source in sources]
        self._waiting: tuple[Path, Path] | None = None

    @property
    def is_waiting(self) -> bool:
        return self._waiting is not None

    def forget_question(self) -> None:
        self._waiting = None

    def save(self, state: State, target: str | None, form: str | None = None) -> Reply:
        self._waiting = None
        try:
            paths = self._vroom_path(target) if form else self._paths(target)
            if own := next((path for path in paths if self._is_source(path)), None):
                return acts.own_file(own)
            existing = [path for path in dict.fromkeys(paths) if path.exists()]
        except (OSError, ValueError, RuntimeError) as error:
            return acts.error("not-applicable", f"{target}: {error}")
        if existing:
            self._waiting = paths
            return acts.may_overwrite(existing)
        return _write(state, *paths)

    def confirm(self, state: State, yes: bool) -> Reply:
        paths, self._waiting = self._waiting, None
        return _write(state, *paths) if yes and paths else acts.not_saved()

    def _paths(self, target: str | None) -> tuple[Path, Path]:
        path = Path(target or ".").expanduser()
        if path.is_dir():
            pairs = (_pair(path / f"{self._stem}-{number}") for number in count(1))
            return next(pair for pair in pairs if not any(file.exists() for file in pair))
        if path.suffix.lower() in PLAN_ENDINGS:
            stem = path.with_name(path.stem.removesuffix(".plan").removesuffix(".day"))
            return _pair(stem) if path.stem.endswith(".day") else (_pair(stem)[0], path)
        return _pair(path)

    def _vroom_path(self, target: str | None) -> tuple[Path, Path]:
        """One file holds both the day and the plan."""
        path = Path(target or ".").expanduser()
        if path.is_dir():
            names = (path / f"{self._stem}-{number}.vroom.json" for number in count(1))
            path = next(name for name in names if not name.exists())
        elif path.suffix.lower() != ".json":
            path = path.with_name(f"{path.name}.vroom.json")
        return path, path

    def _is_source(self, path: Path) -> bool:
        resolved = path.resolve()
        return path.exists() and any(
            resolved.is_relative_to(source) or (source.exists() and path.samefile(source))
            for source in self._sources
        )


def _pair(stem: Path) -> tuple[Path, Path]:
    return stem.with_name(f"{stem.name}.day.json"), stem.with_name(f"{stem.name}.plan.json")


def _write(state: State, day: Path, plan: Path) -> Reply:
    losses = []
    if day == plan:
        from wsrp_engine.formats.vroom.losses import vroom_losses
        from wsrp_engine.formats.vroom.writing import vroom_json

        write_atomically(day, vroom_json(state.day, state.plan).encode())
        losses = vroom_losses(state.day, state.plan)
    else:
        write_day(state.day, day)
        write_plan(state.day, state.plan, plan)
    return acts.saved(day.resolve(), plan.resolve(), state.promises, losses)
