import pytest

from wsrp_engine.catalogue import DEFAULT_LANGUAGE, use_language


@pytest.fixture(autouse=True)
def history_path(tmp_path_factory, monkeypatch):
    """Every test has a history of its own, and none touches the user's."""
    path = tmp_path_factory.mktemp("history") / "history.db"
    monkeypatch.setenv("WSRP_DB", str(path))
    return path


@pytest.fixture(autouse=True)
def usual_language(monkeypatch):
    """A command sets the language of its whole process."""
    monkeypatch.delenv("WSRP_LANG", raising=False)
    yield
    use_language(DEFAULT_LANGUAGE)
