"""Coordinates for addresses, from a Nominatim server through geopy."""

from typing import Any
from urllib.parse import urlsplit

from geopy.adapters import BaseSyncAdapter
from geopy.extra.rate_limiter import RateLimiter
from geopy.geocoders import Nominatim

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import listed
from wsrp_engine.formats.options import Progress
from wsrp_engine.formats.servers.address_cache import AddressCache, Found
from wsrp_engine.formats.servers.server import USER_AGENT, Server

# What Nominatim's usage policy asks of every client.
SECONDS_BETWEEN_REQUESTS = 1.0
# Nominatim ranks a street 26 and a house 30. Anything below is a town or a district.
_STREET = 26


class _Adapter(BaseSyncAdapter):  # type: ignore[misc]
    """geopy's own adapters follow redirects and proxies, to hosts that the user did not name."""

    def __init__(self, server: Server) -> None:
        super().__init__(proxies=None, ssl_context=None)
        self._server = server

    def get_json(self, url: str, **_: object) -> Any:
        query = urlsplit(url).query
        status, reply = self._server.get(
            f"{self._server.path.removesuffix('/search')}/search?{query}"
        )
        if status in (403, 429):
            self._server.fail(say("server-limit", status=status))
        if status != 200 or not isinstance(reply, list):
            self._server.fail(say("server-not-nominatim", status=status))
        return reply

    get_text = get_json


def geocode(
    addresses: list[str], url: str, on_progress: Progress | None, findings: Findings
) -> dict[str, tuple[float, float]]:
    """Without those that the server does not know."""
    server = Server("--geocoder", url)
    cache = AddressCache(server.url, findings)
    client = Nominatim(
        domain=urlsplit(server.url).netloc,
        user_agent=USER_AGENT,
        adapter_factory=lambda **_: _Adapter(server),
    )
    delay = SECONDS_BETWEEN_REQUESTS
    ask = RateLimiter(
        client.geocode, min_delay_seconds=delay, max_retries=0, swallow_exceptions=False
    )
    new = [address for address in addresses if cache.get(address) is None]
    for done, address in enumerate(new):
        if on_progress:
            on_progress(say("server-geocoder-progress", count=len(new)), done / len(new))
        try:
            if cache.get(address) is None and (match := ask(address)):
                if match.raw.get("lat") is None or match.raw.get("lon") is None:
                    raise ValueError(address)
                is_rough = int(match.raw.get("place_rank", _STREET)) < _STREET
                cache.keep(address, Found(match.latitude, match.longitude, is_rough))
        except (AttributeError, TypeError, ValueError):
            server.fail(say("server-not-nominatim", status=200))
    if new and on_progress:
        on_progress(say("server-geocoder-progress", count=len(new)), 1)
    found = {address: match for address in addresses if (match := cache.get(address))}
    if rough := [address for address, match in found.items() if match.is_rough]:
        findings.warn(say("server-address-rough", addresses=listed(rough), count=len(rough)))
    findings.note(say("server-geocoder-read", url=server.url, count=len(found), asked=len(new)))
    return {address: (match.latitude, match.longitude) for address, match in found.items()}
