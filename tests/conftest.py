import pytest


@pytest.fixture(autouse=True)
def history_path(tmp_path_factory, monkeypatch):
    """Every test has a history of its own, and none touches the user's."""
    path = tmp_path_factory.mktemp("history") / "history.db"
    monkeypatch.setenv("WSRP_DB", str(path))
    return path
