"""A day and its plan as a VROOM problem whose vehicles carry the plan as `steps`."""

import json
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import Any

from wsrp_engine.formats.vroom.problem import FORCED_ENDS, NO_MATRIX
from wsrp_engine.formats.vroom.written_travel import WrittenTravel
from wsrp_engine.model.breaks import TakenBreak, breaks_due, breaks_fit_a_day, place_breaks
from wsrp_engine.model.clock import OPEN_END, joined, seconds
from wsrp_engine.model.day import Costs, Day, Employee, Load, Task
from wsrp_engine.model.itinerary import Gap, gaps_of
from wsrp_engine.model.plan import Plan, Route, Visit
from wsrp_engine.rules.all import may_do
from wsrp_engine.rules.checker import route_faults

_NEVER = 2**32 - 1
TOP_PRIORITY = 100

Record = dict[str, Any]


def vroom_json(day: Day, plan: Plan | None) -> str:
    """Raises `InputError` where the day has too many places for a matrix."""
    day, plan = _with_absences_as_shifts(day, plan or Plan(routes=()))
    lines = [
        f" {json.dumps(key)}: {_listing(value)}"
        for key, value in _Writer(day, plan).problem().items()
    ]
    return "{\n" + ",\n".join(lines) + "\n}\n"


def is_called_by_number(task: Task) -> bool:
    """Its name is then its `id` in VROOM, which leaves the description free for the customer."""
    is_number = task.id.isdecimal() and len(task.id) < 19
    return is_number and task.id == str(int(task.id) if task.number is None else task.number)


def standing_visits(day: Day, route: Route) -> tuple[Visit, ...]:
    """Of someone absent. VROOM takes no route that has half a shipment."""
    is_away_at = day.employee_by_name[route.employee].is_away_at
    begun = {visit.task for visit in route.visits if not is_away_at(visit.start)}
    return tuple(v for v in route.visits if begun.issuperset(day.both_ends(v.task)))


def _with_absences_as_shifts(day: Day, plan: Plan) -> tuple[Day, Plan]:
    """What someone absent began is theirs alone, in a shift that ends once they are back."""
    for employee in [e for e in day.employees if e.absent]:
        name = employee.name
        route = Route(employee=name, visits=standing_visits(day, plan.route_of(name)))
        if not route.visits:
            continue
        last = gaps_of(day, route)[-1]
        terms = {
            "absent": False,
            "absent_from": None,
            "shift": (employee.shift[0], max(employee.shift[0], last.origin.end + last.travel)),
            "appointments": employee.kept_appointments,
            "lunch": None,
            "breaks": (),
            "max_tasks": len(route.visits),
        }
        staff = day.employee_by_name | {name: employee.model_copy(update=terms)}
        own = {t: day.task_by_id[t].model_copy(update={"only": (name,)}) for t in route.tasks}
        tasks = day.task_by_id | own
        day = day.replace(employees=tuple(staff.values()), tasks=tuple(tasks.values()))
        plan = plan.with_routes([route])
    return day, plan


def _listing(value: Any) -> str:
    """One record a line."""
    if not isinstance(value, list) or not value:
        return json.dumps(value, ensure_ascii=False)
    return (
        "[\n" + ",\n".join(f"  {json.dumps(each, ensure_ascii=False)}" for each in value) + "\n ]"
    )


class _Writer:
    """What VROOM has no key for is said in its terms: levels, `only` and `never` as skills, and an
    appointment as a job of top priority that only its own employee has the skill for.
    """

    def __init__(self, day: Day, plan: Plan) -> None:
        self._day, self._plan = day, plan
        self._staff = [employee for employee in day.employees if not employee.absent]
        self._travel = WrittenTravel(day, has_matrix=NO_MATRIX not in day.extra)
        kinds = {kind for e in self._staff for kind in e.capacity}
        self._kinds = sorted(kinds, key=lambda kind: (len(kind), kind))
        self._ids = _ids([(self._type_of(t), t.extra.get("id", t.number), t.id) for t in day.tasks])
        self._spare_ids = count(max(self._ids.values(), default=0) + 1)
        skills = [*(task.needs for task in day.tasks), *(e.skills for e in self._staff)]
        numbered = [int(skill) for own in skills for skill in own if skill.isdecimal()]
        self._spare_skills = count(max(numbered, default=0) + 1)
        self._made_skills: dict[frozenset[str], int] = {}
        self._appointments: list[Record] = []

    def problem(self) -> Record:
        day = self._day
        jobs = [self._job(task) for task in day.tasks if task.id not in day.shipments]
        shipments = [self._shipment(task) for task in day.tasks if task.picked_up_at]
        ids = _ids([("vehicle", e.number, e.name) for e in self._staff], may_repeat=True)
        vehicles = [self._vehicle(employee, ids[employee.name]) for employee in self._staff]
        for vehicle, employee in zip(vehicles, self._staff, strict=True):
            made = [skill for who, skill in self._made_skills.items() if employee.name in who]
            vehicle |= _stated(skills=[*vehicle.get("skills", ()), *made])
        parts = _stated(jobs=jobs + self._appointments, shipments=shipments)
        extra = {key: value for key, value in day.extra.items() if key != NO_MATRIX}
        return {"vehicles": vehicles} | parts | _stated(matrices=self._travel.matrices()) | extra

    def _type_of(self, task: Task) -> str:
        return (
            "delivery"
            if task.picked_up_at
            else "pickup"
            if task.id in self._day.shipments
            else "job"
        )

    def _job(self, task: Task) -> Record:
        loads = _stated(delivery=self._amounts(task.delivery), pickup=self._amounts(task.pickup))
        return self._stop(task) | loads | self._terms([task])

    def _shipment(self, delivery: Task) -> Record:
        pickup = self._day.task_by_id[delivery.picked_up_at or ""]
        ends = {"pickup": self._stop(pickup), "delivery": self._stop(delivery)}
        extra: Record = ends["pickup"].pop("shipment", {})
        return (
            ends
            | _stated(amount=self._amounts(pickup.pickup))
            | self._terms([pickup, delivery])
            | extra
        )

    def _stop(self, task: Task) -> Record:
        number = self._ids[task.id]
        longest = max([task.duration, *task.duration_for.values()])
        longest += max([task.setup, *task.setup_for.values()])
        inside = longest if self._day.windows_bound == "visit" else 0
        is_named = task.id not in (str(number), f"{self._type_of(task)} {number}")
        stated = _stated(
            description=task.id if is_named else task.customer * is_called_by_number(task),
            setup=seconds(task.setup),
            service=seconds(task.duration),
            setup_per_type={kind: seconds(length) for kind, length in task.setup_for.items()},
            service_per_type={kind: seconds(length) for kind, length in task.duration_for.items()},
            time_windows=self._windows(_starts(task.windows, inside)),
        )
        return {"id": number} | self._travel.keys("location", task.place) | stated | task.extra

    def _terms(self, tasks: Sequence[Task]) -> Record:
        """A skill that is a number at level 1 is VROOM's own; the rest become one new skill."""
        needs = {(skill, level) for task in tasks for skill, level in task.needs.items() if level}
        skills = sorted(int(skill) for skill, level in needs if skill.isdecimal() and level == 1)
        is_open = all(
            _starts(t.windows, t.duration * (self._day.windows_bound == "visit")) for t in tasks
        )
        if (
            len(skills) < len(needs)
            or not is_open
            or any(t.only is not None or t.never for t in tasks)
        ):
            able = (e.name for e in self._staff if is_open and all(may_do(e, t) for t in tasks))
            skills.append(self._skill_of(able))
        return _stated(skills=skills, priority=min(TOP_PRIORITY, max(t.priority for t in tasks)))

    def _vehicle(self, employee: Employee, number: int) -> Record:
        day, route = self._day, self._plan.route_of(employee.name)
        spans = [employee.shift, *(appointment.window for appointment in employee.appointments)]
        shift = self._windows([(min(a for a, _ in spans), max(b for _, b in spans))])
        break_ids = _ids([("break", b.number, str(i)) for i, b in enumerate(employee.breaks)])
        break_ids["None"] = max(break_ids.values(), default=0) + 1
        breaks = [
            {"id": break_ids[str(due.number)]}
            | _stated(description=due.name, service=seconds(due.duration))
            | _stated(time_windows=self._windows(due.starts))
            | ({"max_load": self._limits(due.max_load)} if due.max_load and self._kinds else {})
            | ({} if due.number is None else employee.breaks[due.number].extra)
            for due in breaks_due(day, employee)
        ]
        limits = {
            "max_tasks": employee.max_tasks and employee.max_tasks + len(employee.appointments),
            "max_travel_time": employee.max_travel and seconds(employee.max_travel),
            "max_distance": employee.max_distance,
        }
        if not (route.visits or breaks_fit_a_day(day, employee)):
            # VROOM would refuse the whole problem over that.
            breaks, break_ids, limits["max_tasks"] = [], {}, len(employee.appointments)
        has_own_lengths = any(employee.name in (t.duration_for | t.setup_for) for t in day.tasks)
        extra: Record = dict(employee.extra)
        extra.pop(FORCED_ENDS, None)
        costs = (employee.costs or Costs()).model_dump() | extra.pop("costs", {})
        if (profile := day.roads(employee).profile) and profile.costs is not None:
            # The matrix stands in for these, and VROOM refuses to have both.
            costs = {key: rate for key, rate in costs.items() if key not in ("per_hour", "per_km")}
        stated = _stated(
            description=employee.person or ("" if employee.name == str(number) else employee.name),
            type=employee.type or (employee.name if has_own_lengths else ""),
            capacity=self._limits(employee.capacity),
            skills=[int(s) for s, level in employee.skills.items() if s.isdecimal() and level],
            time_window=shift and shift[0],
            breaks=breaks,
            costs={
                key: round(rate) if key in Costs.model_fields else rate
                for key, rate in costs.items()
            },
            steps=self._steps(employee, route, break_ids),
        )
        if employee.person and not employee.name.startswith(f"{employee.person} #"):
            stated["description"] = employee.person if employee.name.isdecimal() else employee.name
        ends = self._travel.keys("start", employee.home) | self._travel.keys(
            "end", employee.end_place
        )
        limits = {key: most for key, most in limits.items() if most is not None}
        return {"id": number} | ends | self._travel.manner(employee) | stated | limits | extra

    def _steps(self, employee: Employee, route: Route, break_ids: dict[str, int]) -> list[Record]:
        day, gaps = self._day, gaps_of(self._day, route)
        # VROOM refuses a forced time that it cannot make, and counts hundredths of a second.
        is_exact = employee.speed_factor == 1 and not employee.appointments
        key = "service_at" if is_exact and not route_faults(day, route, gaps) else "service_after"
        pauses, steps = place_breaks(day, route, gaps), []
        for index, gap in enumerate(gaps):
            # With a time forced on a break, VROOM would put the whole trip after it.
            rests = (pause.due.number for pause in pauses if pause.gap == index and break_ids)
            steps += [{"type": "break", "id": break_ids[str(number)]} for number in rests]
            stop = gap.destination
            if stop.task:
                kind = self._type_of(day.task_by_id[stop.task])
                steps.append({"type": kind, "id": self._ids[stop.task], key: self._at(stop.start)})
            elif stop.kind == "appointment":
                job = {"id": next(self._spare_ids), "description": f"{employee.name}: appointment"}
                job |= self._travel.keys("location", stop.place)
                job |= {"service": seconds(stop.end - stop.start), "priority": TOP_PRIORITY}
                job |= {"time_windows": self._windows([(stop.start, stop.start)])}
                self._appointments.append(job | {"skills": [self._skill_of([employee.name])]})
                steps.append({"type": "job", "id": job["id"]})
        has_stops = any(step["type"] != "break" for step in steps)
        # With no shift, VROOM would look no earlier than the route's first window.
        since = {"service_after": self._at(0)} if employee.shift == (0, OPEN_END) else {}
        start, end = self._forced_ends(employee, gaps, pauses)
        return [{"type": "start"} | since | start, *steps, {"type": "end"} | end] * has_stops

    def _forced_ends(
        self, employee: Employee, gaps: Sequence[Gap], pauses: Sequence[TakenBreak]
    ) -> tuple[Record, Record]:
        """The file's own times for the start and the end, where the route can still keep them."""
        first, last = ([p for p in pauses if p.gap == at] for at in (0, len(gaps) - 1))
        leaves = gaps[0].destination.start - gaps[0].travel - sum(p.due.duration for p in first)
        leaves = min([leaves, *(p.due.starts[-1][1] for p in first)])
        back = gaps[-1].origin.end + gaps[-1].travel + sum(p.due.duration for p in last)
        back = max([back, *((p.start or 0) + p.due.duration for p in last)])
        forced = employee.extra.get(FORCED_ENDS)
        ends: Record = forced if isinstance(forced, dict) else {}
        start, end = ends.get("start", {}), ends.get("end", {})
        return (
            {k: t for k, t in start.items() if k == "service_before" or t <= self._at(leaves)},
            {k: t for k, t in end.items() if k == "service_after" or t >= self._at(back)},
        )

    def _skill_of(self, employees: Iterable[str]) -> int:
        who = frozenset(employees)
        if who not in self._made_skills:
            self._made_skills[who] = next(self._spare_skills)
        return self._made_skills[who]

    def _amounts(self, load: Load) -> list[int]:
        amounts = [load.get(kind, 0) for kind in self._kinds]
        return amounts if any(amounts) else []

    def _limits(self, most: Load) -> list[int]:
        return [most.get(kind, _NEVER) for kind in self._kinds]

    def _at(self, time: float) -> int:
        return _NEVER if time >= OPEN_END else seconds(time) + (self._day.epoch or 0)

    def _windows(self, spans: Iterable[tuple[float, float]]) -> list[list[int]]:
        """VROOM refuses windows that touch. They bound the start, so joining them loses nothing."""
        return [[self._at(a), self._at(b)] for a, b in joined(spans) if (a, b) != (0, OPEN_END)]


def _starts(windows: Iterable[tuple[float, float]], inside: float) -> list[tuple[float, float]]:
    return joined((a, b if b == OPEN_END else b - inside) for a, b in windows)


def _stated(**keys: Any) -> Record:
    return {key: value for key, value in keys.items() if value}


def _ids(records: Sequence[tuple[str, Any, str]], may_repeat: bool = False) -> dict[str, int]:
    """From each record's type, number and name. One with no number of its own gets a free one."""
    ids: dict[str, int] = {}
    used: set[tuple[str, int]] = set()
    for kind, number, name in records:
        digits = name.removeprefix("T") if number is None and kind != "break" else ""
        number = (
            int(digits) if digits.isascii() and digits.isdecimal() and len(digits) < 19 else number
        )
        if isinstance(number, int) and ((kind, number) not in used or (may_repeat and not digits)):
            ids[name] = number
            used.add((kind, number))
    free: Iterator[int] = count(max(ids.values(), default=0) + 1)
    return {name: ids[name] if name in ids else next(free) for _, _, name in records}
