import pytest


@pytest.fixture(autouse=True)
def cache_folder(tmp_path, monkeypatch):
    """No test touches the user's cache of addresses, or waits as a real geocoder would ask."""
    monkeypatch.setenv("WSRP_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr("wsrp_engine.formats.servers.geocoder.SECONDS_BETWEEN_REQUESTS", 0)
    return tmp_path / "cache"
