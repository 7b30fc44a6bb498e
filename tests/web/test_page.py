import re

import pytest

from assistant.cli.main import main
from assistant.report.page.rendering import as_html
from assistant.report.page.route_map import route_map
from assistant.report.page.timeline import sheets
from assistant.report.rows import Report, Row
from assistant.state import State
from tests.scripted.one_road import one_road
from tests.tiny import employee, plan, road, task
from tests.web.names import CUSTOMER, EMPLOYEE, TITLE
from wsrp_engine.catalogue import speaking
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

PHONE = {"width": 360, "height": 740}
OVERFLOW = "document.documentElement.scrollWidth - document.documentElement.clientWidth"


@pytest.fixture
def sent(awkward, tmp_path):
    path = tmp_path / "report.html"
    assert main(["report", *awkward, "--html", str(path)]) == 0
    return path


def report_of(day, routes):
    return Report(State(day, routes), tuple(Row(task=t, why="Why.") for t in routes.undone(day)))


def crowd(employees, visits, undone):
    """Each works along a street of their own, an hour for each visit."""
    places = [[47 + n / 500, 2 + n * 37 % 500 / 400] for n in range(employees)]
    day = {
        "employees": [
            {"name": f"E{n}", "home": place, "shift": ["07:00", "20:00"]}
            for n, place in enumerate(places)
        ],
        "tasks": [
            {"id": f"T{n}x{k}", "place": [north, east + k / 200], "duration": 45}
            for n, (north, east) in enumerate(places)
            for k in range(visits + undone)
        ],
    }
    routes = [
        {
            "employee": f"E{n}",
            "visits": [{"task": f"T{n}x{k}", "start": 480 + 60 * k} for k in range(visits)],
        }
        for n in range(employees)
    ]
    return Day.model_validate(day), Plan.model_validate({"routes": routes})


def test_names_stay_text_and_nothing_is_fetched(tab, sent):
    tab.goto(sent.as_uri())
    assert (tab.title(), tab.inner_text("h1")) == (TITLE, TITLE)
    assert tab.inner_text("#e0 bdi") == EMPLOYEE
    card = tab.text_content("#t0")
    assert all(words in card for words in ("T5", CUSTOMER, "Why:", f"Remedy: {EMPLOYEE} can do T5"))
    assert (tab.locator("script").count(), tab.locator("img").count()) == (1, 0)
    assert (tab.asked, tab.mishaps) == ([sent.as_uri()], [])


def test_it_opens_with_what_blocks_and_leads_from_a_task_to_a_route(tab, sent):
    tab.goto(sent.as_uri())
    assert tab.locator("section").first.locator("dt").all_text_contents() == [
        "No time, and no slot at other hours (1)",
        "Nobody at work has heating level 3 (1)",
        "No room in their own hours, but a slot at another time (1)",
    ]
    assert tab.locator(".map circle").count() == 3
    tab.click("#bottlenecks a:text-is('T5')")
    tab.click("article:target a")
    assert CUSTOMER in tab.inner_text("details:target ol")


def test_it_fits_a_phone_and_prints_every_line(tab, sent):
    tab.set_viewport_size(PHONE)
    tab.goto(sent.as_uri())
    assert tab.evaluate(OVERFLOW) == 0
    tab.emulate_media(media="print")
    assert not tab.is_visible("nav")
    assert tab.eval_on_selector(".sheet", "sheet => getComputedStyle(sheet).maxHeight") == "none"
    assert len(re.findall(rb"/Type /Page\b", tab.pdf())) <= 3


def test_one_of_500_employees_is_found_on_the_timeline_and_the_map(tab, tmp_path):
    path = tmp_path / "crowd.html"
    path.write_text(as_html(report_of(*crowd(500, 6, 1)), "Crowd"), encoding="utf-8")
    tab.set_viewport_size(PHONE)
    tab.goto(path.as_uri())
    assert (tab.locator(".sheet details").count(), tab.evaluate(OVERFLOW)) == (500, 0)
    tab.fill("#find", "e41")
    tab.wait_for_selector("#e0", state="hidden")
    assert tab.locator(".sheet details:not([hidden]) bdi").all_text_contents() == ["E41"]
    assert tab.locator(".tour:not(.unfound) title").all_text_contents() == ["E41"]


def test_a_trip_is_drawn_around_the_lunch_that_interrupts_it():
    day = road([employee("Ana")], [task("A", 20, 60), task("B", 60, 30)], ("12:00-14:00", 30))
    (sheet,) = sheets(day, plan(Ana="A 10:50, lunch 12:00, B 13:00"))
    trips = [span[1:3] for span in sheet.lanes[0].spans if span.kind == "trip"]
    # She leaves at 10:30, and the 40 minutes from 11:50 hold 30 more of lunch.
    assert trips == [(630, 650), (710, 780), (810, 870)]
    assert (sheet.start, sheet.end, sheet.share(780)) == (480, 1080, 50)


def test_each_day_has_a_sheet_of_those_who_work_on_it():
    staff = [employee("Night", shift="22:00-30:00"), employee("Third", shift="56:00-60:00")]
    day = road(staff, [task("A", 0, 120), task("B", 0, 30)])
    routes = plan(Night="A 23:00", Third="B 57:00:30")
    found = [
        (s.day, s.start, s.end, [lane.employee.name for lane in s.lanes])
        for s in sheets(day, routes)
    ]
    assert found == [
        (1, 1320, 1440, ["Night"]),
        (2, 1440, 1800, ["Night"]),
        (3, 3360, 3600, ["Third"]),
    ]
    page = as_html(report_of(day, routes), "Three days")
    assert "09:00:30-09:30:30 on day 3" in page
    assert page.count('id="e0"') == 1


def test_the_map_has_north_up_and_is_whole_across_the_date_line():
    places = {"west": [-17.0, 179.9], "east": [-16.9, -179.9]}
    tasks = [{"id": name, "place": place, "duration": 1} for name, place in places.items()]
    day = Day.model_validate({"employees": [], "tasks": tasks})
    drawn = route_map(report_of(day, Plan(routes=())))
    (_, west), (_, east) = drawn.undone
    assert (west[0] < east[0], west[1] > east[1], drawn.scale_km) == (True, True, 5)


def test_it_says_caveats_faults_and_that_there_is_no_map_in_its_language():
    state = one_road()
    day = state.day.replace(caveats=("A <rule> is not modelled.",))
    with speaking("fr"):
        page = as_html(report_of(day, plan(Ana="T1 01:00")), "")
    for words in ('lang="fr"', "A &lt;rule&gt; is not modelled.", "anomalie", "pas de carte"):
        assert words in page


@pytest.mark.parametrize("more", [["--html", "page.pdf"], ["--html", "page.html", "--json"]])
def test_a_page_that_cannot_be_written_is_refused_before_any_work(more, capsys):
    assert main(["report", "--example", "tuesday", *more]) == 2
    assert "Explained" not in capsys.readouterr().err
