"""The questions that are not wishes, on a road where each figure can be checked by hand."""

from tests.tiny import employee, plan, road, talk, task

DAY = road(
    [employee("Ann", 0, skills={"gas": 1}), employee("Bo", 100), employee("Cy", 50, "08:00-09:00")],
    [
        task("T1", 10, 60, "08:00-10:00"),
        task("T2", 90, 60, "14:00-18:00"),
        task("T3", 20, 30, needs={"gas": 1}),
        task("T4", 30, 60, "11:00-12:00"),
    ],
)
PLAN = plan(Ann="T1 08:10, T2 15:00", Bo="T4 11:00")


def facts(*lines):
    return talk(DAY, PLAN, *lines).facts


def test_who_else_ranks_everyone_and_says_what_blocks_the_rest():
    # Ann saves 160 minutes, and Bo passes the door.
    ann, bo, cy = facts("who else could do T2?")["candidates"]
    assert (ann["status"], bo["status"], bo["travel"]) == ("planned", "possible", -160)
    assert (cy["status"], cy["reason"]["kind"]) == ("time", "time")
    assert [c["status"] for c in facts("who could do T3?")["candidates"]][1:] == ["skill"] * 2


def test_a_swap_counts_both_routes():
    # Ann goes to 30 and not 90; Bo to 90 and not 30.
    swap = facts("why don't Ann and Bo swap T2 and T4?")
    assert (swap["verdict"], swap["work"], swap["travel"]) == ("better", 0, -240)


def test_a_blocked_swap_has_options():
    # Bo reaches T1 at 09:30, and it must start by 09:00.
    swap = facts("why don't Ann and Bo swap T1 and T4?")
    assert (swap["verdict"], [r["employee"] for r in swap["reasons"]]) == ("blocked", ["Bo"])
    assert swap["options"]["fewest"]["changes"][0]["to"] in (450, 630)


def test_why_so_late_finds_the_earliest_start_and_its_cause():
    slack = facts("why is T2 so late?")
    assert (slack["start"], slack["limit"]) == (900, 840)
    assert slack["binds"] == [{"what": "opens", "who": "T2"}]
    assert "reordered" not in slack


def test_idle_time_is_measured_and_offered_a_task():
    # From 09:10 to 15:00, of which 80 minutes are travel.
    idle = facts("why is Ann idle from 10 to 12?")
    assert [(wait["idle"], wait["before"]) for wait in idle["waits"]] == [(270, "T2")]
    assert (idle["filling"]["task"], idle["filling"]["travel"]) == ("T3", 0)


def test_someone_who_is_busy_is_not_called_idle():
    assert "Bo is not idle in 11:00-12:00" in talk(DAY, PLAN, "why is Bo idle from 11 to 12?").text


def test_little_work_is_put_down_to_a_missing_skill():
    reply = talk(DAY, PLAN, "why has Bo so little to do?")
    assert (reply.facts["undone"], reply.facts["qualified_for"]) == (1, 0)
    assert "Bo is not qualified for any undone task" in reply.text
    assert reply.facts["taking_over"]["task"] == "T2"


def test_an_absence_is_repaired_as_far_as_it_can_be():
    reply = facts("what if Ann is off sick?")
    assert (reply["orphans"], reply["repair"]["undone"]) == (["T1", "T2"], ["T1"])
    assert reply["left_over"]["verdict"] == "blocked"


def test_an_absence_in_mid_day_keeps_what_was_done():
    lines = ("it is 10:00 now", "what if Ann is off sick?")
    assert facts(*lines)["orphans"] == ["T2"]
    assert facts(*lines, "apply", "who does T1?")["employee"] == "Ann"
    assert facts(*lines, "apply", "why doesn't Ann do T3?")["error"]["kind"] == "not-applicable"


def test_a_repair_moves_times_before_it_moves_tasks():
    repair = facts("what if T2 closed at 15:30?")["repair"]
    assert repair["moved"] == [{"task": "T2", "from": 900, "to": 870}]
    assert (repair["work"], repair["travel"], repair["undone"]) == (0, 0, [])


def test_a_what_if_reports_only_what_did_not_fit_before():
    assert facts("what if Ann's shift ended at 19:00?")["now_fits"] == []
    (fits,) = facts("what if Bo had gas level 1?")["now_fits"]
    assert (fits["task"], fits["employee"]) == ("T3", "Bo")


def test_a_what_if_keeps_nothing():
    assert facts("what if T4 is cancelled?", "who does T4?")["employee"] == "Bo"
