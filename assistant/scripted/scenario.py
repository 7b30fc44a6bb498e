"""Reading a scenario: a day, its plan, and lines with their expected answers."""

import tomllib
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from assistant.examples import example
from assistant.state import State
from wsrp_engine.errors import InputError
from wsrp_engine.explain.inquiry import Method
from wsrp_engine.formats import load
from wsrp_engine.formats.files import decode, read_bytes
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.json_text import parse_json
from wsrp_engine.formats.lunch_option import parse_lunch, with_lunch
from wsrp_engine.formats.own_json_reader import day_from_json, plan_from_json
from wsrp_engine.formats.validation import validated
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan, Promises
from wsrp_engine.model.record import Record

# Raised only for a change that an older release would misread. Every format stays readable.
FORMAT = 1


class Step(Record):
    ask: str
    expect: dict[str, Any] = Field(default_factory=dict)
    # Words that the text must hold, or must not, in any letter case.
    says: tuple[str, ...] = ()
    never_says: tuple[str, ...] = ()


class Scenario(Record):
    format: Literal[1] = 1
    title: str = ""
    example: str | None = None
    # Each is a path from the scenario's folder, or the JSON itself.
    day: str | None = None
    plan: str | None = None
    lunch: str | None = None
    promises: Promises = Promises()
    seconds: Annotated[float, Field(gt=0)] = 15
    method: Method = "auto"
    step: tuple[Step, ...]

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.example is None) == (self.day is None) or (self.example and self.plan):
            raise ValueError("give either an example, or a day and its plan")
        if self.day and self.plan and _is_json(self.day) != _is_json(self.plan):
            raise ValueError("the day and the plan must both be paths, or both be JSON")
        if not self.step:
            raise ValueError("there is no [[step]]")
        return self


def scenario_files(paths: Iterable[Path]) -> list[Path]:
    """A folder stands for every .toml file in or below it."""
    files = []
    for path in paths:
        found = sorted(path.rglob("*.[tT][oO][mM][lL]")) if path.is_dir() else [path]
        if not found:
            Findings(path, []).refuse("the folder holds no scenario (.toml)")
        files += found
    return files


def read_scenario(path: Path, warnings: list[str]) -> tuple[Scenario, State]:
    """Raises `InputError`, which names the file."""
    findings: Findings = Findings(path, warnings)
    try:
        document = tomllib.loads(decode(read_bytes(path, findings), findings))
    except (ValueError, RecursionError) as error:
        findings.refuse(f"it is not valid TOML: {error}")
    if isinstance(version := document.get("format"), int) and version > FORMAT:
        findings.refuse(f"its format ({version}) needs a newer release of wsrp")
    scenario = validated(Scenario, document, findings)
    try:
        day, plan = _day_and_plan(scenario, path.parent, warnings)
    except InputError as error:
        findings.refuse(str(error))
    if plan is None:
        findings.refuse("it names no plan, and its figures would depend on the plan made for it")
    if scenario.promises.within(plan) != scenario.promises:
        findings.refuse("promises.pinned names a task that the plan does not do")
    return scenario, State(day, plan, scenario.promises)


def _day_and_plan(scenario: Scenario, folder: Path, warnings: list[str]) -> tuple[Day, Plan | None]:
    plan: Plan | None = None
    if scenario.day is None:
        day, plan = example(scenario.example or "")
    elif _is_json(scenario.day):
        findings = Findings("day", warnings)
        day = day_from_json(parse_json(scenario.day, findings), findings)
        if scenario.plan:
            findings = Findings("plan", warnings)
            plan = plan_from_json(parse_json(scenario.plan, findings), day, findings)
    else:
        plan_path = folder / scenario.plan if scenario.plan else None
        loaded = load(folder / scenario.day, plan_path, lunch=scenario.lunch)
        warnings += loaded.warnings
        return loaded.day, loaded.plan
    return with_lunch(day, parse_lunch(scenario.lunch)) if scenario.lunch else day, plan


def _is_json(text: str) -> bool:
    return text.lstrip().startswith("{")
