"""The parts of VROOM's two files that we read. Times are in seconds."""

from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

Whole = Annotated[int, Field(strict=True, ge=0, lt=2**64)]


def _forwards(window: tuple[int, int]) -> tuple[int, int]:
    if window[0] > window[1]:
        raise ValueError(f"it ends at {window[1]}, before it starts at {window[0]}")
    return window


def _on_earth(location: tuple[float, float]) -> tuple[float, float]:
    if abs(location[0]) > 180 or abs(location[1]) > 90:
        raise ValueError(f"{list(location)} is not a [longitude, latitude]")
    return location


Window = Annotated[tuple[Whole, Whole], AfterValidator(_forwards)]
Degrees = Annotated[float, Field(strict=True)]
Location = Annotated[tuple[Degrees, Degrees], AfterValidator(_on_earth)]


class Part(BaseModel):
    # VROOM passes over keys that it does not know. We keep them, to name them in a warning.
    model_config = ConfigDict(extra="allow", defer_build=True)


class Break(Part):
    id: Whole
    description: str = ""
    time_windows: list[Window] = []
    service: Whole = 0


class Vehicle(Part):
    id: Whole
    description: str = ""
    profile: str = "car"
    type: str = ""
    start: Location | None = None
    start_index: Whole | None = None
    end: Location | None = None
    end_index: Whole | None = None
    skills: list[Whole] = []
    time_window: Window | None = None
    breaks: list[Break] = []
    speed_factor: Annotated[float, Field(ge=0.01, le=5)] = 1


class Job(Part):
    id: Whole
    description: str = ""
    location: Location | None = None
    location_index: Whole | None = None
    setup: Whole = 0
    service: Whole = 0
    setup_per_type: dict[str, Whole] = {}
    service_per_type: dict[str, Whole] = {}
    skills: list[Whole] = []
    time_windows: list[Window] = []


class Matrices(Part):
    # Checked by `check_matrix`, which gives one error for a row and not one for each entry.
    durations: Any = None


class Problem(Part):
    vehicles: list[Vehicle] = Field(min_length=1)
    jobs: list[Job] = []
    matrices: dict[str, Matrices] = {}
    matrix: Any = None
    shipments: list[Any] = []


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
    steps: list[Step]


class Unassigned(Part):
    id: Whole


class Solution(Part):
    routes: list[SolvedRoute]
    unassigned: list[Unassigned] = []
