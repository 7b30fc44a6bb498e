import asyncio
import inspect

import pytest

from wsrp_engine.catalogue import DEFAULT_LANGUAGE, use_language


@pytest.hookimpl(tryfirst=True)
def pytest_pyfunc_call(pyfuncitem):
    """A journey is a coroutine, and gets an event loop of its own."""
    if not inspect.iscoroutinefunction(pyfuncitem.obj):
        return None
    names = inspect.signature(pyfuncitem.obj).parameters
    asyncio.run(pyfuncitem.obj(**{name: pyfuncitem.funcargs[name] for name in names}))
    return True


@pytest.fixture(autouse=True)
def plain_surroundings(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("NO_COLOR", "COLORFGBG", "WSRP_THEME"):
        monkeypatch.delenv(name, raising=False)
    yield
    use_language(DEFAULT_LANGUAGE)
