"""Who is free, as the plan stands."""

from wsrp_engine.model.breaks import breaks_taken
from wsrp_engine.model.clock import exact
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


def longest_waits(router: Router) -> list[tuple[str, Wait]]:
    """Each employee's, the longest first."""
    waits = ((n, max(waits_of(router.workday(n)), key=lambda w: w.idle)) for n in router.staff)
    return sorted((entry for entry in waits if entry[1].idle > 0), key=lambda e: -e[1].idle)
