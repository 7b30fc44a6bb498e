"""Small servers on the loopback address, in place of Nominatim and of an OSRM that fails."""

import json
import threading
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import NamedTuple
from urllib.parse import parse_qs, urlsplit


class Request(NamedTuple):
    path: str
    query: dict
    agent: str
    time: float


@contextmanager
def serving(answer):
    """`answer` turns a request into JSON, or into a status, a body and headers."""
    requests = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            url = urlsplit(self.path)
            query = {key: values[0] for key, values in parse_qs(url.query).items()}
            requests.append(Request(url.path, query, self.headers["User-Agent"], time.monotonic()))
            reply = answer(requests[-1])
            status, body, headers = reply if isinstance(reply, tuple) else (200, reply, {})
            self.send_response(status)
            for header in headers.items():
                self.send_header(*header)
            self.end_headers()
            self.wfile.write(body if isinstance(body, bytes) else json.dumps(body).encode())

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.url, server.requests = f"http://127.0.0.1:{server.server_port}", requests
        server.handle_error = lambda *_: None
        thread = threading.Thread(target=server.serve_forever, args=(0.01,))
        thread.start()
        try:
            yield server
        finally:
            server.shutdown()
            thread.join()


def nominatim(streets):
    """Finds an address that holds one of these texts."""

    def answer(request):
        return [
            {"lat": str(north), "lon": str(east), "display_name": street, "place_rank": 30}
            for street, (north, east) in streets.items()
            if street in request.query["q"]
        ][:1]

    return answer


def osrm_table(seconds, off_road=lambda point: 4.0):
    """`seconds` gives the leg between two (latitude, longitude) points. A metre takes 0.1 s."""

    def answer(request):
        pairs = request.path.rpartition("/")[2].split(";")
        points = [tuple(map(float, reversed(pair.split(",")))) for pair in pairs]

        def chosen(key):
            indices = request.query.get(key)
            return [points[int(at)] for at in indices.split(";")] if indices else points

        durations = [[seconds(a, b) for b in chosen("destinations")] for a in chosen("sources")]
        return {
            "code": "Ok",
            "durations": durations,
            "distances": [[leg and leg * 10 for leg in row] for row in durations],
            "sources": [{"distance": off_road(point)} for point in chosen("sources")],
        }

    return answer
