import pytest

from tests.formats.builders import save


@pytest.fixture(autouse=True)
def cache_folder(tmp_path, monkeypatch):
    """No test touches the user's cache of addresses, or waits as a real geocoder would ask."""
    monkeypatch.setenv("WSRP_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr("wsrp_engine.formats.servers.geocoder.SECONDS_BETWEEN_REQUESTS", 0)
    return tmp_path / "cache"


@pytest.fixture
def table(tmp_path):
    """A file of these columns and rows, each with coordinates added."""

    def table(header, *rows):
        lines = [f"{header},Lat,Lon", *(f"{row},51.5,-0.1" for row in rows)]
        return save(tmp_path / "jobs.csv", "\n".join(lines) + "\n")

    return table
