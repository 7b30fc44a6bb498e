import json
import shutil

import pytest

from tests.support import EXAMPLES
from tests.web.names import CUSTOMER, EMPLOYEE, TITLE


@pytest.fixture(scope="session")
def browser():
    playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
    if program is None:
        pytest.skip("Chromium is not on the PATH: on Debian, apt-get install chromium")
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program, args=["--disable-gpu"])


@pytest.fixture
def tab(browser):
    """`asked` is every address that it asked for, and `mishaps` each error and dialog."""
    page = browser.new_page(viewport={"width": 1280, "height": 800})
    page.set_default_timeout(60_000)
    page.asked, page.mishaps = [], []
    page.on("request", lambda request: page.asked.append(request.url))
    page.on("pageerror", lambda error: page.mishaps.append(str(error)))
    page.on("console", lambda line: line.type == "error" and page.mishaps.append(line.text))
    page.on("dialog", lambda dialog: (page.mishaps.append(dialog.message), dialog.dismiss()))
    yield page
    page.close()


@pytest.fixture
def awkward(tmp_path):
    """The bundled day, with markup for names, in files whose names a shell would run."""
    texts = [(EXAMPLES / f"tuesday.{kind}.json").read_text() for kind in ("day", "plan")]
    day, plan = (json.loads(text.replace('"Alice"', json.dumps(EMPLOYEE))) for text in texts)
    day["name"] = TITLE
    for task in day["tasks"]:
        task["customer"] = CUSTOMER if task["id"] in ("T3", "T5") else ""
    paths = tmp_path / "$(touch ran) day.json", tmp_path / "'; touch ran; '.json"
    for path, content in zip(paths, (day, plan), strict=True):
        path.write_text(json.dumps(content))
    return [str(paths[0]), "--plan", str(paths[1])]
