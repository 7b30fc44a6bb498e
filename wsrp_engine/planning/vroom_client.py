"""Asking pyvroom for routes, within a budget."""

import json
import os
import subprocess
import sys
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from wsrp_engine.budget import Budget
from wsrp_engine.catalogue import say
from wsrp_engine.errors import WsrpError
from wsrp_engine.planning.crew import Crew
from wsrp_engine.planning.network import Network
from wsrp_engine.planning.vroom_problem import crew_from, vroom_problem

_PROGRAM = Path(__file__).with_name("vroom_process.py")
_MOST_THREADS = 8
_POLL_SECONDS = 0.02
_LONGEST_WATCH = 24 * 3600


class VroomUnavailable(WsrpError):
    pass


class Order:
    """A district that pyvroom is working on."""

    def __init__(self, network: Network, reply: Future[str]) -> None:
        self._network = network
        self._reply = reply

    def crew(self, budget: Budget) -> Crew:
        """Waits for the routes. Raises `OutOfTime`, `Cancelled` and `VroomUnavailable`."""
        while not wait([self._reply], _POLL_SECONDS).done:
            budget.require_time()
        try:
            routes = dict(json.loads(self._reply.result()))
        except (OSError, ValueError) as error:
            raise VroomUnavailable(say("planning-vroom-stopped")) from error
        return crew_from(self._network, routes)


class Vroom:
    """Owns a child process, which `close` ends whatever it is doing."""

    def __init__(self) -> None:
        if find_spec("vroom") is None:
            raise VroomUnavailable(say("planning-vroom-missing"))
        try:
            self._process = subprocess.Popen(
                # -P keeps this folder's modules from hiding the ones that pyvroom imports.
                [sys.executable, "-P", _PROGRAM],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                text=True,
            )
        except OSError as error:
            raise VroomUnavailable(say("planning-vroom-not-started", error=error)) from error
        # Pipes block, so a thread does the talking and the caller stays free to work or to stop.
        self._courier = ThreadPoolExecutor(max_workers=1)

    def order(self, network: Network, level: int, budget: Budget) -> Order:
        """Returns at once. `level` is VROOM's exploration level, from 0 to 5."""
        request = vroom_problem(network) | {
            "level": level,
            "threads": min(os.cpu_count() or 1, _MOST_THREADS),
            "give_up_after": min(budget.left + 1, _LONGEST_WATCH),
        }
        return Order(network, self._courier.submit(self._exchange, request))

    def close(self) -> None:
        self._process.kill()
        self._courier.shutdown(cancel_futures=True)
        # Closing the pipe flushes it, and there is nobody left to read.
        with suppress(OSError), self._process:
            pass

    def _exchange(self, request: dict[str, Any]) -> str:
        assert self._process.stdin and self._process.stdout
        print(json.dumps(request), file=self._process.stdin, flush=True)
        return self._process.stdout.readline()
