"""Every question and answer, kept in SQLite with the day and plan that it was about."""

import sys
from importlib import import_module


def _import_sqlite_utils_without_pandas() -> None:
    """It imports pandas wherever that is installed, as pyvroom makes it, which doubles start-up."""
    if "pandas" in sys.modules:
        return
    sys.modules["pandas"] = None  # type: ignore[assignment]
    try:
        import_module("sqlite_utils")
    finally:
        del sys.modules["pandas"]


_import_sqlite_utils_without_pandas()
