"""JSON from a server that the user named, and from no other: no proxy, and no redirect."""

import http.client
import json
from typing import Any, NoReturn
from urllib.parse import quote, urlsplit

from wsrp_engine.catalogue import say
from wsrp_engine.errors import InputError
from wsrp_engine.formats.files import cause_of
from wsrp_engine.formats.findings import located
from wsrp_engine.formats.limits import MAX_REPLY_BYTES
from wsrp_engine.formats.names import printable, quoted

USER_AGENT = "wsrp-assistant"
TIMEOUT_SECONDS = 30


class Server:
    def __init__(self, flag: str, url: str) -> None:
        self._flag = flag
        try:
            parts = urlsplit(url.strip() if "://" in url else f"http://{url.strip()}")
            self._host, self._port = parts.hostname or "", parts.port
        except ValueError:
            parts = None
        # The address is not repeated, in case what it holds is a password.
        if not (parts and self._host and parts.scheme in ("http", "https")) or (
            parts.username or parts.query
        ):
            raise InputError(located(flag, say("server-url")))
        self._is_secure = parts.scheme == "https"
        self.path = quote(parts.path.rstrip("/"), safe="/%")
        self.url = printable(f"{parts.scheme}://{parts.netloc}{self.path}")

    def get(self, path: str) -> tuple[int, Any]:
        """The status, and the JSON or None."""
        kind = http.client.HTTPSConnection if self._is_secure else http.client.HTTPConnection
        connection = None
        try:
            connection = kind(self._host, self._port, timeout=TIMEOUT_SECONDS)
            connection.request("GET", path, headers={"User-Agent": USER_AGENT})
            reply = connection.getresponse()
            body = reply.read(MAX_REPLY_BYTES)
        except TimeoutError:
            self.fail(say("server-timeout", seconds=TIMEOUT_SECONDS))
        except (OSError, ValueError, http.client.HTTPException) as error:
            self.fail(say("server-down", cause=cause_of(error)))
        finally:
            if connection:
                connection.close()
        if 300 <= reply.status < 400:
            target = reply.getheader("Location", "").partition("?")[0]
            self.fail(say("server-redirect", target=quoted(target)))
        try:
            return reply.status, json.loads(body)
        except (ValueError, RecursionError):
            return reply.status, None

    def fail(self, cause: str) -> NoReturn:
        raise InputError(located(f"{self._flag} {self.url}", cause)) from None
