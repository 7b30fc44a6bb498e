"""The web server. textual-serve does not check who connects, so every request is checked here."""

import asyncio
import os
import secrets
import shlex
import signal
import socket
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from aiohttp import web
from aiohttp.typedefs import Handler
from textual_serve.server import Server

from assistant.catalogue import say
from assistant.templates import render
from wsrp_engine.errors import InputError
from wsrp_engine.formats.files import cause_of

_LOOPBACK = "127.0.0.1"
_HTTP_PORT = 80
_SECONDS_TO_STOP = 2
_HEADERS = {
    # Nothing is loaded from anywhere else, and no other page can frame the chat.
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    # The link holds the secret.
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
}


def listen(port: int | None) -> socket.socket:
    try:
        return socket.create_server((_LOOPBACK, port or 0))
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else cause_of(error)
        raise InputError(say("web-port-taken", port=port or 0, cause=cause)) from error


class ChatServer:
    """The secret is in the path, and not in a cookie, which every other port would be sent."""

    def __init__(self, listener: socket.socket, title: str) -> None:
        self._listener, self._title = listener, title
        self._secret = secrets.token_urlsafe(24)
        self._textual = Server(_tab_command())
        self._chats: set[asyncio.Task[web.WebSocketResponse]] = set()
        port = listener.getsockname()[1]
        ending = "" if port == _HTTP_PORT else f":{port}"
        self._hosts = (f"{_LOOPBACK}{ending}", f"localhost{ending}")
        self.link = f"http://{self._hosts[0]}/{self._secret}/"

    async def run(self, on_ready: Callable[[], None]) -> None:
        """Until Ctrl-C, or a signal to end."""
        root = f"/{self._secret}"
        app = web.Application(middlewares=[self._guard])
        app.router.add_get(f"{root}/", self._index)
        app.router.add_get(f"{root}/ws", self._chat)
        app.router.add_static(f"{root}/static", self._textual.statics_path)
        app.on_response_prepare.append(_add_headers)
        app.on_shutdown.append(self._end_chats)
        runner = web.AppRunner(app, access_log=None, shutdown_timeout=_SECONDS_TO_STOP)
        await runner.setup()
        stop = asyncio.Event()
        # Windows has neither these handlers nor SIGHUP. There, Ctrl-C cancels the wait.
        with suppress(NotImplementedError, AttributeError):
            for ending in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
                asyncio.get_running_loop().add_signal_handler(ending, stop.set)
        try:
            await web.SockSite(runner, self._listener).start()
            on_ready()
            await stop.wait()
        finally:
            await runner.cleanup()

    @web.middleware
    async def _guard(self, request: web.Request, handler: Handler) -> web.StreamResponse:
        # Another Host is a name that someone has pointed at us, and another Origin is their page.
        host, origin = request.headers.get("Host"), request.headers.get("Origin")
        is_our_page = origin == f"http://{host}" or (
            origin is None and "Upgrade" not in request.headers
        )
        secret = request.path.lstrip("/").partition("/")[0].encode(errors="replace")
        has_secret = secrets.compare_digest(secret, self._secret.encode())
        if not (host in self._hosts and is_our_page and has_secret):
            raise web.HTTPForbidden(text=say("web-refused"))
        if request.path == f"/{self._secret}":
            raise web.HTTPFound(f"/{self._secret}/")
        return await handler(request)

    async def _index(self, request: web.Request) -> web.Response:
        """In place of textual-serve's own, which is in English and fetches a font."""
        address = f"ws://{request.host}/{self._secret}/ws"
        page = render(Path(__file__).with_name("chat.html"), title=self._title, websocket=address)
        return web.Response(text=page, content_type="text/html")

    async def _chat(self, request: web.Request) -> web.WebSocketResponse:
        chat = asyncio.create_task(self._textual.handle_websocket(request))
        self._chats.add(chat)
        chat.add_done_callback(self._chats.discard)
        return await chat

    async def _end_chats(self, _app: web.Application) -> None:
        """Each then tells its process to quit, and its tab that it has ended."""
        for chat in self._chats:
            chat.cancel()


async def _add_headers(_request: web.Request, response: web.StreamResponse) -> None:
    response.headers.update(_HEADERS)


def _tab_command() -> str:
    """It goes through a shell, so it names no file of the user's. -P ignores the working folder."""
    words = [sys.executable, "-P", "-m", "assistant.web.tab"]
    return subprocess.list2cmdline(words) if os.name == "nt" else f"exec {shlex.join(words)}"
