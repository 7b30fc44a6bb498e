"""Each rule of a real solver's day, on one straight road, at the point where it starts to bind."""

import pytest

from tests.tiny import employee, plan, road, task
from wsrp_engine import Promises, Reading, check_plan, explain_wish


def broken(day, **routes):
    return [fault.rule for fault in check_plan(day, plan(**routes)).faults]


def asked(day, routes, new):
    return explain_wish(day, routes, Reading(wish="assign", task=new), seconds=300)


def changes(option):
    return [(change.what, change.old, change.new) for change in option.changes]


@pytest.mark.parametrize(("start", "rules"), [("08:10:30", []), ("08:10:29", ["shift"])])
def test_time_is_exact_to_the_second(start, rules):
    day = road([employee("Ann")], [task("A", 10, 5)], slow=[(0, 10, 10.5)])
    assert broken(day, Ann=f"A {start}") == rules


def test_a_second_too_late_takes_a_change_of_a_whole_minute():
    day = road([employee("Ann")], [task("A", 10, 5, "08:00-08:14:59")])
    assert changes(asked(day, plan(), "A").options.fewest) == [("closes", 494.9833, 495.9833)]


@pytest.mark.parametrize(("bound", "rules"), [("start", []), ("visit", ["window"])])
def test_a_start_window_need_not_hold_the_whole_visit(bound, rules):
    day = road([employee("Ann")], [task("A", 10, 30, "09:00-10:00")], windows_bound=bound)
    assert broken(day, Ann="A 10:00") == rules


@pytest.mark.parametrize(("order", "rules"), [("Drop Fetch", []), ("Fetch Drop", ["capacity"])])
def test_deliveries_are_aboard_from_home_and_pickups_to_the_end(order, rules):
    tasks = [task("Drop", 0, 5, delivery={"kg": 6}), task("Fetch", 0, 5, pickup={"kg": 5})]
    day = road([employee("Ann", capacity={"kg": 10})], tasks)
    assert broken(day, Ann="{} 09:00, {} 10:00".format(*order.split())) == rules


@pytest.mark.parametrize(
    ("routes", "rules"),
    [
        ({"Ann": "From 09:00, To 10:00"}, []),
        ({"Ann": "To 09:00, From 10:00"}, ["shipment"]),
        ({"Ann": "From 09:00"}, ["shipment"]),
        ({"Ann": "From 09:00", "Bo": "To 10:00"}, ["shipment", "shipment"]),
    ],
)
def test_a_shipment_is_picked_up_and_then_delivered_by_one_employee(routes, rules):
    tasks = [task("From", 0, 5), task("To", 5, 5, picked_up_at="From")]
    assert broken(road([employee("Ann"), employee("Bo")], tasks), **routes) == rules


def test_a_delivery_that_takes_no_time_cannot_start_with_its_pickup():
    tasks = [task("From", 0, 5), task("To", 0, 0, picked_up_at="From")]
    assert broken(road([employee("Ann")], tasks), Ann="From 09:00, To 09:00") == ["shipment"]


def test_right_after_leaves_no_room_for_the_shipments_other_end():
    tasks = [task("A", 5, 5), task("From", 9, 5), task("To", 9, 5, picked_up_at="From")]
    wish = Reading(wish="assign", task="To", after="A", adjacent=True, scope="order-kept")
    answer = explain_wish(road([employee("Ann")], tasks), plan(Ann="A 09:00"), wish)
    assert answer.outcome.routes[0].tasks == ("From", "A", "To")


@pytest.mark.parametrize(
    ("limit", "enough"), [("max_tasks", 2), ("max_travel", 40), ("max_distance", 4000)]
)
def test_a_limit_is_the_reason_and_is_raised_by_the_least(limit, enough):
    def day(most):
        minutes = [[0, 10, 20], [10, 0, 10], [20, 10, 0]]
        metres = [[100 * leg for leg in row] for row in minutes]
        travel = {"places": ["0", "10", "20"], "minutes": minutes, "metres": metres}
        tasks = [task("A", 10, 5), task("B", 20, 5)]
        return road([employee("Ann", **{limit: most})], tasks, travel=travel)

    assert broken(day(enough), Ann="A 09:00, B 10:00") == []
    assert broken(day(enough - 1), Ann="A 09:00, B 10:00") == [limit]
    answer = asked(day(enough - 1), plan(Ann="A 09:00"), "B")
    assert answer.reason.rules == (limit,)
    assert changes(answer.options.fewest) == [(limit, enough - 1, enough)]


def test_a_limit_is_raised_only_where_no_change_of_time_is_enough():
    staff = [employee("Ann", max_tasks=0), employee("Bo", shift="08:00-08:10")]
    answer = asked(road(staff, [task("A", 10, 30)]), plan(), "A")
    assert [(c.who, c.minutes) for c in answer.options.fewest.changes] == [("Bo", 40)]


@pytest.mark.parametrize(("start", "rules"), [("09:30", []), ("09:29", ["break"]), ("08:00", [])])
def test_a_break_of_no_length_still_cannot_fall_inside_a_visit(start, rules):
    ann = employee("Ann", breaks=[{"duration": 0, "windows": [["09:30", "09:40"]]}])
    assert broken(road([ann], [task("A", 0, 60)]), Ann=f"A {start}") == rules


@pytest.mark.parametrize(("start", "rules"), [("09:00", []), ("13:00", ["break"])])
def test_a_break_waits_until_the_load_is_light_enough(start, rules):
    pause = {"duration": 30, "windows": [["12:00", "13:00"]], "max_load": {"kg": 1}}
    day = road([employee("Ann", breaks=[pause])], [task("A", 0, 5, delivery={"kg": 2})])
    assert broken(day, Ann=f"A {start}") == rules


def test_an_option_that_drops_a_task_still_places_a_break_with_a_largest_load():
    ann = employee("Ann", breaks=[{"duration": 5, "max_load": {"kg": 1}}])
    day = road([ann], [task("A", 0, 5), task("B", 30, 5, "08:00-08:30")])
    answer = explain_wish(day, plan(Ann="A 09:00"), Reading(wish="replace", task="B"))
    assert changes(answer.options.fewest) == [("closes", 510, 515)]


def test_an_idle_employee_takes_no_break():
    assert broken(road([employee("Ann", shift="08:00-08:10", breaks=[{"duration": 30}])], [])) == []


@pytest.mark.parametrize(("place", "rules"), [(10, []), (11, ["travel"])])
def test_setup_is_skipped_after_a_stop_at_the_same_place(place, rules):
    tasks = [task("A", place, 5), task("B", 10, 5, setup=20), task("C", 10, 5)]
    assert broken(road([employee("Ann")], tasks), Ann="A 09:00, B 09:10, C 09:15") == rules


def test_speed_service_time_and_costs_are_each_employees_own():
    costs = {"fixed": 100, "per_hour": 60, "per_task_hour": 120}
    staff = [employee("Ann", speed_factor=2, type="van", costs=costs), employee("Bo")]
    day = road(staff, [task("A", 30, 20, duration_for={"van": 10})], objective="tasks")
    ann, bo = (check_plan(day, plan(**{name: "A 09:00"})) for name in ("Ann", "Bo"))
    assert (ann.travel, ann.work, ann.cost) == (30, 10, 100 + 30 + 20)
    assert (bo.travel, bo.work, bo.cost) == (60, 20, 3600)


@pytest.mark.parametrize("names", [{"only": ["Bo"]}, {"never": ["Pat"]}])
def test_no_option_lifts_only_or_never(names):
    day = road([employee("Ann", person="Pat"), employee("Bo")], [task("A", 0, 5, **names)])
    assert (broken(day, Ann="A 09:00"), broken(day, Bo="A 09:00")) == (["barred"], [])
    answer = explain_wish(day, plan(), Reading(wish="assign", employee="Pat", task="A"))
    assert (answer.reason.rules, answer.options.fewest) == (("barred",), None)


def test_priority_comes_before_work():
    day = road([employee("Ann")], [task("Long", 0, 300), task("Urgent", 50, 5, priority=1)])
    answer = explain_wish(day, plan(Ann="Long 08:00"), Reading(wish="replace", task="Urgent"))
    assert (answer.verdict, answer.outcome.work) == ("better", -295)


@pytest.mark.parametrize("taker", ["Ann", "Bo"])
def test_a_plan_with_half_a_shipment_is_mended_by_asking_for_the_other_half(taker):
    tasks = [task("From", 0, 5), task("To", 5, 5, picked_up_at="From")]
    day, half = road([employee("Ann"), employee("Bo")], tasks), plan(Ann="From 09:00")
    answer = explain_wish(day, half, Reading(wish="assign", employee=taker, task="To"))
    mended = half.with_routes(answer.outcome.routes)
    assert (mended.owner_of, answer.outcome.work) == ({"From": taker, "To": taker}, 5)


def test_a_delivery_would_have_been_aboard_during_a_break_that_is_over():
    pause = {"duration": 10, "windows": [["08:00", "08:30"]], "max_load": {"kg": 1}}
    day = road([employee("Ann", breaks=[pause])], [task("A", 0, 5, delivery={"kg": 3})])
    answer = explain_wish(day, plan(), Reading(wish="assign", task="A"), promises=Promises(now=600))
    assert (answer.reason.rules, answer.options.fewest) == (("capacity",), None)
    assert [(e.needs, e.limit, e.during_break) for e in answer.reason.excesses] == [(3, 1, True)]
