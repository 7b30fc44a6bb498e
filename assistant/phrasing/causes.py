"""Why not: the rules that are in the way, with their figures."""

from assistant.catalogue import say
from assistant.phrasing.changes import in_its_unit
from assistant.phrasing.lateness import lateness
from assistant.phrasing.routes import position
from assistant.phrasing.tasks import of_kind
from assistant.phrasing.words import capitalised, in_order, phrase, sentences
from wsrp_engine.catalogue import lasting, listed, skill_at
from wsrp_engine.explain.answer import Reason
from wsrp_engine.model.day import Day
from wsrp_engine.rules.limit import Excess
from wsrp_engine.rules.skill import Lack
from wsrp_engine.search.router import Router


def cause(router: Router, reason: Reason, one_position: bool = False) -> str:
    """`one_position` says that the question left no choice of way, which then goes unsaid."""
    if reason.stranded:
        return phrase("cause-stranded", task=reason.task, employee=reason.stranded)
    day, rules = router.day, reason.rules or (reason.kind,)
    figures = {
        "skill": _skill(reason),
        "barred": _barred(day, reason) if "barred" in rules else "",
        "limits": _limits(day, reason),
        "time": _time(day, reason, one_position),
    }
    told = {rule for rule, text in figures.items() if text}
    told |= {excess.what for excess in reason.excesses or ()}
    untold = [say(f"obstacle-{rule}") for rule in rules if rule not in told]
    if untold and rules != ("time",):
        figures["rest"] = say("cause-also" if told else "cause-rules", rules=listed(untold))
    return sentences(*figures.values())


def conflict(router: Router, reason: Reason) -> str:
    tasks, name = reason.conflict, reason.employee
    if not tasks or not name or reason.kind in ("skill", "barred") or reason.lacks:
        return ""
    asked = router.day.both_ends(tasks[0])
    others = [task for task in router.plan.route_of(name).tasks if task not in asked]
    if not others:
        return ""
    day = phrase("day-of" if router.promises.now is None else "day-left-of", employee=name)
    rivals = [task for task in tasks if task not in asked]
    if not rivals:
        return phrase("conflict-alone", task=tasks[0], day=day)
    if len(rivals) >= len(others) > 1:
        return phrase("conflict-any", task=tasks[0])
    return phrase("conflict-between", tasks=tasks, count=len(tasks), day=day)


def outranked(router: Router, reason: Reason, employee: str | None) -> str:
    """Said only where the undone task could be done but for others that all matter more."""
    day, plan = router.day, router.plan
    if not day.has_priorities or not reason.asked or reason.asked in plan.owner_of:
        return ""
    if reason.dropped or reason.kind in ("skill", "barred"):
        return ""
    rivals = [task for task in reason.conflict or () if task in plan.owner_of]
    if not reason.conflict and _only_lacks_room(day, reason):
        rivals = list(plan.route_of(employee).tasks if employee else plan.owner_of)
    own, *theirs = (_priority(day, task) for task in (reason.asked, *rivals))
    if not theirs or min(theirs) <= own:
        return ""
    return phrase("cause-outranked", task=reason.asked, count=len(rivals), tasks=rivals, own=own)


def lack_in_words(lack: Lack, employee: str) -> str:
    needs = skill_at(lack.skill, lack.needs)
    return phrase("cause-lack", employee=employee, task=lack.task, needs=needs, has=lack.has)


def excesses_in_words(day: Day, reason: Reason) -> str:
    return listed(excess_in_words(day, reason, excess) for excess in reason.excesses or ())


def excess_in_words(day: Day, reason: Reason, excess: Excess) -> str:
    needs, limit = (in_its_unit(excess.what, amount) for amount in (excess.needs, excess.limit))
    text = say(f"over-{'break' if excess.during_break else excess.what}", needs=needs, limit=limit)
    kinds = len(day.employee_by_name[reason.employee].capacity) if reason.employee else 0
    return of_kind(text, excess.load, kinds)


def _priority(day: Day, task: str) -> int:
    return max(day.task_by_id[end].priority for end in day.both_ends(task))


def _only_lacks_room(day: Day, reason: Reason) -> bool:
    """Whether the task would fit the nearest employee's van, if that were empty."""
    if not (reason.employee and reason.asked and reason.rules):
        return False
    employee, task = day.employee_by_name[reason.employee], day.task_by_id[reason.asked]
    loads = (*task.delivery.items(), *task.pickup.items())
    return (
        set(reason.rules) <= {"capacity", "max_tasks"}
        and not any(excess.during_break for excess in reason.excesses or ())
        and all(amount <= employee.capacity.get(kind, amount) for kind, amount in loads)
        and (employee.max_tasks is None or employee.max_tasks >= len(day.both_ends(task.id)))
    )


def _skill(reason: Reason) -> str:
    if not (reason.lacks and reason.employee):
        return ""
    lacks = sentences(*(f"{lack_in_words(lack, reason.employee)}." for lack in reason.lacks))
    if reason.candidates > 1:
        return phrase("cause-lacks-least", employee=reason.employee, lacks=lacks)
    return lacks


def _barred(day: Day, reason: Reason) -> str:
    name = reason.asked or reason.task
    for task in (day.task_by_id[end] for end in (day.both_ends(name) if name else ())):
        if any(reason.employee in day.shifts_of(barred) for barred in task.never):
            return phrase("cause-never", task=task.id, employee=reason.employee)
        if task.only is not None and all(
            reason.employee not in day.shifts_of(allowed) for allowed in task.only
        ):
            return phrase("cause-only", task=task.id, employees=task.only, count=len(task.only))
    return ""


def _limits(day: Day, reason: Reason) -> str:
    excesses = excesses_in_words(day, reason)
    if excesses and reason.candidates > 1 and not reason.lacks:
        return phrase("cause-closest-excess", employee=reason.employee, excesses=excesses)
    return excesses and f"{capitalised(excesses)}."


def _time(day: Day, reason: Reason, one_position: bool) -> str:
    short_by = max(0, reason.short_by or 0)
    if reason.lacks:
        is_told = short_by and reason.candidates == 1
        return say("cause-time-too", length=lasting(short_by)) if is_told else ""
    if reason.task and not day.task_by_id[reason.task].windows:
        return phrase("cause-never-open", task=reason.task)
    if short_by:
        way = "" if one_position else _nearest(reason)
        return sentences(way, lateness(day, reason), _too_heavy_for_a_break(day, reason))
    for what in ("appointment", "break"):
        if any(bind.what == what for bind in reason.binds):
            return phrase(f"cause-no-way-{what}", employee=reason.employee)
    return ""


def _too_heavy_for_a_break(day: Day, reason: Reason) -> str:
    """That is why the task cannot simply be done on the other side of the break."""
    if not (reason.employee and reason.asked) or reason.excesses:
        return ""
    task, employee = day.task_by_id[reason.asked], day.employee_by_name[reason.employee]
    for pause in employee.breaks:
        for kind, most in pause.max_load.items():
            if (load := max(task.delivery.get(kind, 0), task.pickup.get(kind, 0))) > most:
                amount = of_kind(str(load), kind, len(employee.capacity))
                return phrase("cause-break-load", task=task.id, load=amount, most=most)
    return ""


def _nearest(reason: Reason) -> str:
    """Which of the ways that were tried the figures are about."""
    order, name = reason.order or (), reason.employee
    is_chosen = reason.candidates > 1 and not reason.excesses
    closest = phrase("nearest-employee" if is_chosen else "nearest-way", employee=name)
    if reason.asked is None:
        return say("nearest-order", closest=closest, order=in_order(order))
    if len(order) == 1 and not reason.dropped:
        return phrase("nearest-alone", employee=name) if is_chosen else ""
    return phrase(
        "nearest-without" if reason.dropped else "nearest-with",
        closest=closest,
        task=reason.asked,
        position=position(reason.asked, order),
        dropped_task=reason.dropped,
    )
