"""Warnings about a day that is valid, but may not be what its author meant."""

from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import listed, nearest, quoted
from wsrp_engine.model.day import Day

_LIKE_A_TYPO = 75
# Each look-up scans every known skill, so their number is bounded.
_SKILLS_LOOKED_UP = 50


def warn_of_likely_mistakes(day: Day, findings: Findings) -> None:
    if not day.tasks:
        findings.warn("it lists no tasks")
    held = dict.fromkeys(skill for employee in day.employees for skill in employee.skills)
    lacking = {s: task.id for task in reversed(day.tasks) for s in task.needs if s not in held}
    for skill, task in list(lacking.items())[:_SKILLS_LOOKED_UP]:
        if not skill.isdecimal() and (guess := nearest(skill, held, _LIKE_A_TYPO)):
            findings.warn(
                f"task {quoted(task)} needs {quoted(skill)}, which nobody has. "
                f"Is it a misspelling of {quoted(guess)}?"
            )
    if closed := [task.id for task in day.tasks if not task.windows]:
        findings.warn(
            f"these tasks have no window in the day, so nobody can do them: {listed(closed)}"
        )
