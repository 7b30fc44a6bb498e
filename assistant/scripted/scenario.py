"""Reading a scenario: a day, its plan, and lines with their expected answers."""

import tomllib
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from assistant.catalogue import say
from assistant.examples import example
from assistant.state import EDITION, State
from wsrp_engine.catalogue import DEFAULT_LANGUAGE, languages, speaking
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
FORMAT = EDITION


class Step(Record):
    ask: str
    expect: dict[str, Any] = Field(default_factory=dict)
    # Words that the text must hold, or must not, in any letter case.
    says: tuple[str, ...] = ()
    never_says: tuple[str, ...] = ()
    # For a session that an older release began: the format that this line was asked in.
    format: Literal[1, 2] | None = None


class Scenario(Record):
    format: Literal[1, 2] = 1
    title: str = ""
    example: str | None = None
    # Each is a path from the scenario's folder, or the JSON itself.
    day: str | None = None
    plan: str | None = None
    lunch: str | None = None
    date: str | None = None
    shift: str | None = None
    depot: str | None = None
    unit: str | None = None
    rounding: str | None = None
    zone: str | None = None
    # Of its lines and of what it expects them to say, whichever language the user speaks.
    lang: str = DEFAULT_LANGUAGE
    promises: Promises = Promises()
    seconds: Annotated[float, Field(gt=0)] = 15
    method: Method = "auto"
    step: tuple[Step, ...]

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if (self.example is None) == (self.day is None) or (self.example and self.plan):
            raise ValueError(say("scenario-example-or-day"))
        if self.day and self.plan and _is_json(self.day) != _is_json(self.plan):
            raise ValueError(say("scenario-paths-or-json"))
        if not self.step:
            raise ValueError(say("scenario-no-step"))
        if self.lang not in languages():
            raise ValueError(say("scenario-language", known=", ".join(languages())))
        if self.reading and (self.day is None or _is_json(self.day)):
            raise ValueError(say("scenario-needs-a-file", key=next(iter(self.reading))))
        return self

    @property
    def reading(self) -> dict[str, Any]:
        """How its files are read. No server is among this: a scenario may come from anyone."""
        keys = {"date", "shift", "depot", "unit", "rounding", "zone"}
        return self.model_dump(include=keys, exclude_none=True)


def scenario_files(paths: Iterable[Path]) -> list[Path]:
    """A folder stands for every .toml file in or below it."""
    files = []
    for path in paths:
        found = sorted(path.rglob("*.[tT][oO][mM][lL]")) if path.is_dir() else [path]
        if not found:
            Findings(path, []).refuse(say("scenario-empty-folder"))
        files += found
    return files


def read_scenario(path: Path, warnings: list[str]) -> tuple[Scenario, State]:
    """Raises `InputError`, which names the file."""
    findings: Findings = Findings(path, warnings)
    try:
        document = tomllib.loads(decode(read_bytes(path, findings), findings))
    except (ValueError, RecursionError) as error:
        findings.refuse(say("scenario-not-toml", cause=error))
    if isinstance(version := document.get("format"), int) and version > FORMAT:
        findings.refuse(say("scenario-newer", format=version))
    scenario = validated(Scenario, document, findings)
    try:
        # A day's caveats are worded as it is read, and its answers quote them.
        with speaking(scenario.lang):
            day, plan = _day_and_plan(scenario, path.parent, warnings)
    except InputError as error:
        findings.refuse(str(error))
    if plan is None:
        findings.refuse(say("scenario-no-plan"))
    if scenario.promises.within(plan) != scenario.promises:
        findings.refuse(say("scenario-stray-pin"))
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
        loaded = load(folder / scenario.day, plan_path, lunch=scenario.lunch, **scenario.reading)
        warnings += loaded.warnings
        return loaded.day, loaded.plan
    return with_lunch(day, parse_lunch(scenario.lunch)) if scenario.lunch else day, plan


def _is_json(text: str) -> bool:
    return text.lstrip().startswith("{")
