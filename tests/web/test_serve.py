"""`wsrp serve`, as a process of its own on the loopback address."""

import http.client
import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from assistant.cli.commands import serving
from assistant.cli.main import main
from assistant.history.store import History
from tests.web.names import EMPLOYEE, TITLE

pytest.importorskip("textual_serve", reason="the extra 'web' is not installed")

HANDSHAKE = {
    "Connection": "Upgrade",
    "Upgrade": "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": "MDEyMzQ1Njc4OWFiY2RlZg==",
}


@pytest.fixture
def server(awkward, tmp_path):
    (tmp_path / "temporary").mkdir()
    # It must not be imported in place of the real one.
    (tmp_path / "textual.py").write_text("raise SystemExit")
    with subprocess.Popen(
        [sys.executable, "-P", "-m", "assistant", "serve", *awkward],
        stdout=subprocess.PIPE,
        text=True,
        cwd=tmp_path,
        env=os.environ | {"TMPDIR": str(tmp_path / "temporary")},
    ) as run:
        run.link = run.stdout.readline().strip()
        yield run
        run.terminate()


def status(server, path, **headers):
    address = urlsplit(server.link)
    with closing(http.client.HTTPConnection(address.hostname, address.port)) as connection:
        connection.request("GET", path, headers=headers)
        return connection.getresponse().status


def until(condition, wait=time.sleep):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        wait(0.05)


def test_only_its_own_page_with_the_secret_is_let_in(server):
    link = urlsplit(server.link)
    root, ours = link.path, f"http://{link.netloc}"
    assert (link.hostname, len(root) > 32) == ("127.0.0.1", True)
    assert [status(server, p) for p in (root, root[:-1], f"{root}static/js/textual.js")] == [
        200,
        302,
        200,
    ]
    assert status(server, root, Host=f"localhost:{link.port}") == 200
    refused = [
        *(
            status(server, path)
            for path in ("/", "/ws", root[:-2], "/%C3%A9/", "/static/js/textual.js")
        ),
        status(server, "/ws", Origin=ours, **HANDSHAKE),
        status(server, root, Host=f"other.invalid:{link.port}"),
        status(server, f"{root}ws", **HANDSHAKE),
        *(
            status(server, f"{root}ws", Origin=o, **HANDSHAKE)
            for o in ("null", f"{ours}0", "http://127.0.0.1")
        ),
    ]
    assert set(refused) == {403}
    assert status(server, f"{root}ws", Origin=ours, **HANDSHAKE) == 101


def test_a_question_is_answered_in_the_browser_and_outlives_a_reload(server, tab, tmp_path):
    drawn = []
    tab.on("websocket", lambda ws: ws.on("framereceived", lambda data: drawn.append(str(data))))

    def pause(seconds):
        tab.wait_for_timeout(seconds * 1000)

    def ask(line):
        until(lambda: EMPLOYEE in "".join(drawn), pause)
        tab.focus(".xterm-helper-textarea")
        tab.keyboard.type(f"{line}\n")
        until(lambda: line in [match.question for match in History().search()], pause)
        answer = History().turns(1)[-1]
        until(lambda: answer.text[:8] in "".join(drawn), pause)
        return answer

    tab.goto(server.link)
    assert EMPLOYEE in ask("why isn't T5 done?").text
    tab.goto("about:blank")
    drawn.clear()
    tab.goto(server.link)
    assert ask("apply").memo.kind == "apply"
    assert [(info.name, info.turns) for info in History().sessions()] == [(TITLE, 2)]
    assert tab.title() == TITLE
    assert [address for address in tab.asked if not address.startswith(server.link)] == []
    assert (tab.mishaps, (tmp_path / "ran").exists()) == ([], False)


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize("ending", ["SIGTERM", "SIGKILL"])
def test_a_tabs_process_ends_with_the_server(server, tmp_path, ending):
    link = urlsplit(server.link)
    (private,) = (tmp_path / "temporary").iterdir()
    assert private.stat().st_mode & 0o777 == 0o700
    with closing(http.client.HTTPConnection(link.netloc)) as tab:
        tab.request(
            "GET", f"{link.path}ws", headers=HANDSHAKE | {"Origin": f"http://{link.netloc}"}
        )
        # Once it draws, it has started.
        response = tab.getresponse()
        assert response.fp.read(1)
        tasks = Path(f"/proc/{server.pid}/task").glob("*/children")
        (child,) = (pid for path in tasks for pid in path.read_text().split())
        server.send_signal(getattr(signal, ending))
    server.wait(30)
    until(lambda: not is_running(child))
    if ending == "SIGTERM":
        assert (server.returncode, private.exists()) == (0, False)


def is_running(pid):
    try:
        return ") Z " not in Path(f"/proc/{pid}/stat").read_text()
    except OSError:
        return False


def test_a_taken_port_a_bad_day_and_a_missing_extra_are_told(capsys, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["serve", "--port", str(taken.getsockname()[1])]) == 2
    assert main(["serve", "absent.json"]) == 2
    monkeypatch.setattr(serving, "find_spec", lambda _: None)
    assert main(["serve"]) == 2
    port, day, extra = capsys.readouterr().err.splitlines()
    assert ("--port" in port, "absent.json" in day, ".[web]" in extra) == (True, True, True)
