"""The real osrm-routed, from the OSRM project's own package, on the loopback address."""

import socket
import subprocess
import time
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

import pytest

_PACKAGE = (spec := find_spec("osrm")) and spec.origin and Path(spec.origin).parent
needs_osrm = pytest.mark.skipif(
    not (_PACKAGE and (_PACKAGE / "bin").is_dir()),
    reason="osrm-bindings is not installed: it has wheels for Python 3.12 and later",
)

# A town of our own: a ring of streets, one-way clockwise, and an island with one street.
# North-west, north-east, south-east and south-west:
RING = [(45.01, 5.0), (45.01, 5.01), (45.0, 5.01), (45.0, 5.0)]
ISLAND = [(45.0, 5.03), (45.0, 5.04)]


def build_town(folder):
    nodes = [
        f'<node id="{number}" version="1" lat="{north}" lon="{east}"/>'
        for number, (north, east) in enumerate([*RING, *ISLAND], start=1)
    ]
    streets = [(1, 2, "yes"), (2, 3, "yes"), (3, 4, "yes"), (4, 1, "yes"), (5, 6, "no")]
    ways = [
        f'<way id="{start}" version="1"><nd ref="{start}"/><nd ref="{end}"/>'
        f'<tag k="highway" v="residential"/><tag k="oneway" v="{one_way}"/></way>'
        for start, end, one_way in streets
    ]
    (folder / "town.osm").write_text(f'<osm version="0.6">{"".join(nodes + ways)}</osm>')
    return build(folder / "town.osm", "--small-component-size", "1")


def build(extract, *options):
    base = extract.with_name(extract.name.partition(".")[0] + ".osrm")
    car = _PACKAGE / "share" / "profiles" / "car.lua"
    for command in (["osrm-extract", "-p", car, *options, extract], ["osrm-contract", base]):
        program = _PACKAGE / "bin" / command[0]
        subprocess.run([program, *command[1:], "--threads", "1"], check=True, capture_output=True)
    return base


@contextmanager
def routing(base, *options):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    command = [_PACKAGE / "bin" / "osrm-routed", base, "--ip", "127.0.0.1", "--port", str(port)]
    server = subprocess.Popen([*command, "--threads", "1", *options], stdout=subprocess.DEVNULL)
    try:
        deadline = time.monotonic() + 30
        while not _is_listening(port):
            assert server.poll() is None and time.monotonic() < deadline, "OSRM did not start"
            time.sleep(0.02)
        yield f"http://127.0.0.1:{port}"
    finally:
        server.kill()
        server.wait()


def _is_listening(port):
    with socket.socket() as client:
        return client.connect_ex(("127.0.0.1", port)) == 0
