"""Who is free, as the plan stands."""

from wsrp_engine.model.breaks import breaks_taken
from wsrp_engine.model.clock import OPEN_END, exact
from wsrp_engine.questions.workload import Wait, waits_of
from wsrp_engine.search.router import Router


def free_in(router: Router, start: float, end: float) -> list[tuple[str, Wait]]:
    """Those with no stop or break then, and time for their trip outside it; and in which wait."""
    free = []
    for name in router.staff:
        workday = router.workday(name)
        opens, closes = workday.employee.shift
        pauses = breaks_taken(router.day, workday.route)
        if any(begins <= start < over or start < begins < end for _, begins, over in pauses):
            continue
        for wait in waits_of(workday):
            first, last = max(wait.start, opens), min(wait.end, closes)
            if first <= start < last and end <= last and wait.idle >= max(exact(end - start), 1):
                free.append((name, wait))
    return free


def longest_waits(
    router: Router, start: float = 0, end: float = OPEN_END
) -> list[tuple[str, Wait]]:
    """Each employee's, of those that reach into these hours; the longest first."""
    longest = []
    for name in router.staff:
        waits = waits_of(router.workday(name))
        if spare := [w for w in waits if w.idle > 0 and w.start < end and start < w.end]:
            longest.append((name, max(spare, key=lambda wait: wait.idle)))
    return sorted(longest, key=lambda entry: -entry[1].idle)
