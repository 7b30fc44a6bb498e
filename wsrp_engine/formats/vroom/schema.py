"""The parts of VROOM's two files that we read. Times are in seconds."""

from functools import cached_property
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from wsrp_engine.model.clock import invalid

Whole = Annotated[int, Field(strict=True, ge=0, lt=2**64)]
Amounts = list[Annotated[int, Field(strict=True, ge=0, lt=2**56)]]


def _forwards(window: tuple[int, int]) -> tuple[int, int]:
    if window[0] > window[1]:
        raise invalid("vroom-backwards", start=window[0], end=window[1])
    return window


def _on_earth(location: list[float]) -> list[float]:
    if abs(location[0]) > 180 or abs(location[1]) > 90:
        raise invalid("vroom-not-on-earth", location=location)
    return location


Window = Annotated[tuple[Whole, Whole], AfterValidator(_forwards)]
# VROOM passes over a third number, such as an altitude.
Location = Annotated[
    list[Annotated[float, Field(strict=True)]], Field(min_length=2), AfterValidator(_on_earth)
]


class Part(BaseModel):
    # VROOM passes over keys that it does not know. We keep them, to name and to give back.
    model_config = ConfigDict(extra="allow", defer_build=True)


class Break(Part):
    id: Whole
    description: str = ""
    time_windows: list[Window] = []
    service: Whole = 0
    max_load: Amounts | None = None


class Costs(Part):
    fixed: Whole = 0
    per_hour: Whole = 3600
    per_task_hour: Whole = 0
    per_km: Whole = 0


class GivenStep(Part):
    type: str
    id: Whole | None = None
    service_at: Whole | None = None
    service_after: Whole | None = None
    service_before: Whole | None = None


class Vehicle(Part):
    id: Whole
    description: str = ""
    profile: str = "car"
    type: str = ""
    start: Location | None = None
    start_index: Whole | None = None
    end: Location | None = None
    end_index: Whole | None = None
    capacity: Amounts | None = None
    skills: list[Whole] = []
    time_window: Window | None = None
    breaks: list[Break] = []
    speed_factor: Annotated[float, Field(ge=0.01, le=5)] = 1
    costs: Costs | None = None
    max_tasks: Whole | None = None
    max_travel_time: Whole | None = None
    max_distance: Whole | None = None
    steps: list[GivenStep] = []


class Stop(Part):
    """A job, or one end of a shipment."""

    id: Whole
    description: str = ""
    location: Location | None = None
    location_index: Whole | None = None
    setup: Whole = 0
    service: Whole = 0
    setup_per_type: dict[str, Whole] = {}
    service_per_type: dict[str, Whole] = {}
    time_windows: list[Window] = []


class Job(Stop):
    delivery: Amounts | None = None
    pickup: Amounts | None = None
    amount: Amounts | None = None
    skills: list[Whole] = []
    priority: Annotated[Whole, Field(le=100)] = 0


class Shipment(Part):
    pickup: Stop
    delivery: Stop
    amount: Amounts | None = None
    skills: list[Whole] = []
    priority: Annotated[Whole, Field(le=100)] = 0


class Matrices(Part):
    # Checked by `check_matrix`, which gives one error for a row and not one for each entry.
    durations: Any = None
    distances: Any = None
    costs: Any = None


# A job's, a pickup's and a delivery's ids are counted apart, so a stop is its type and its id.
StopKey = tuple[str, int]


class Problem(Part):
    vehicles: list[Vehicle] = Field(min_length=1)
    jobs: list[Job] = []
    shipments: list[Shipment] = []
    matrices: dict[str, Matrices] = {}
    matrix: Any = None

    @cached_property
    def stops(self) -> dict[StopKey, Stop]:
        stops: dict[StopKey, Stop] = {("job", job.id): job for job in self.jobs}
        for shipment in self.shipments:
            stops["pickup", shipment.pickup.id] = shipment.pickup
            stops["delivery", shipment.delivery.id] = shipment.delivery
        return stops


def label(kind: str, number: int | None) -> str:
    """A record as a message names it, in the file's own words."""
    return f"{kind} {number}"


class Step(Part):
    type: str
    id: Whole | None = None
    job: Whole | None = None
    location: Location | None = None
    location_index: Whole | None = None
    arrival: Whole
    waiting_time: Whole = 0
    # Travel so far, not the length of the step.
    duration: Whole | None = None
    distance: Whole | None = None
    setup: Whole | None = None
    service: Whole | None = None

    @property
    def start(self) -> int:
        return self.arrival + self.waiting_time

    @property
    def number(self) -> int | None:
        """Older versions give a job's id as `job`."""
        return self.job if self.id is None else self.id


class SolvedRoute(Part):
    vehicle: Whole
    description: str = ""
    steps: list[Step]


class Unassigned(Part):
    id: Whole
    type: str | None = None


class Solution(Part):
    routes: list[SolvedRoute]
    unassigned: list[Unassigned] = []
