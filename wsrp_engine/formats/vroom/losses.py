"""What a day loses on its way into VROOM's format, which the user must be told."""

from wsrp_engine.catalogue import listed, named, say
from wsrp_engine.formats.vroom.writing import TOP_PRIORITY, is_called_by_number, standing_visits
from wsrp_engine.model.day import Day
from wsrp_engine.model.house_rules import HouseRules
from wsrp_engine.model.plan import Plan


def vroom_losses(day: Day, plan: Plan) -> list[str]:
    """Whole sentences, and none for a day that came from VROOM and has had no news."""
    told = []
    for employee in (e for e in day.employees if e.absent):
        route, who = plan.route_of(employee.name), named("employee", employee.name)
        kept = [visit.task for visit in standing_visits(day, route)]
        told.append(say("vroom-absent-stays" if kept else "vroom-absent-goes", who=who))
        halves = (named("task", task) for task in route.tasks if task not in kept)
        told += [say("vroom-half-shipment", task=task) for task in halves]
    tasks, staff = day.tasks, day.employees
    limited = {kind for employee in staff for kind in employee.capacity}
    left_out = {
        "completed": any(t.completed for t in tasks),
        "customers": any(t.customer and not is_called_by_number(t) for t in tasks),
        "addresses": any(t.address for t in tasks),
        "phones": any(t.phone for t in tasks),
        "whereabouts": any(route.waypoints for route in plan.routes),
        "house-rules": day.house_rules != HouseRules(),
        "loads": any(kind not in limited for t in tasks for kind in t.delivery | t.pickup),
    }
    if parts := [say(f"vroom-lost-{what}") for what, is_lost in left_out.items() if is_lost]:
        told.append(say("vroom-left-out", what=listed(parts)))
    levels = (level for t in tasks for level in t.needs.items())
    recast = {
        "customers": any(t.customer and is_called_by_number(t) for t in tasks),
        "skills": any(not skill.isdecimal() or level > 1 for skill, level in levels)
        or any(t.only is not None or t.never for t in tasks),
        "appointments": any(e.kept_appointments for e in staff),
        "priorities": any(t.priority > TOP_PRIORITY for t in tasks),
        "objective": day.objective == "work",
    }
    return told + [say(f"vroom-recast-{what}") for what, is_recast in recast.items() if is_recast]
