"""The day and plan that `chat`, `ask`, `serve` and `report` begin with."""

from argparse import Namespace
from dataclasses import dataclass, field
from pathlib import Path

from assistant.catalogue import say
from assistant.cli import console
from assistant.cli.planning import plan_with_progress
from assistant.cli.reading import read, reading_flags
from assistant.examples import example
from assistant.state import State
from wsrp_engine.catalogue import named, speaking_of
from wsrp_engine.errors import InputError
from wsrp_engine.formats.lunch_option import parse_lunch, with_lunch
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

SECONDS_PER_ANSWER = 15


@dataclass
class Opening:
    name: str
    day: Day
    plan: Plan | None
    sources: list[Path] = field(default_factory=list)
    # How the files were read, and what may be wrong with them.
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def state(self, seconds: float | None) -> State:
        """Makes a plan where there is none."""
        if self.plan is None:
            console.note(say("cli-planning-first"))
            planned = plan_with_progress(self.day, seconds)
            self.plan = planned.plan
            self.warnings += planned.notes
        return State(self.day, self.plan)

    @property
    def notices(self) -> list[str]:
        return [*self.notes, *self.warnings]

    def tell(self) -> None:
        console.notes(self.notes)
        console.warn(self.warnings)


def open_day(args: Namespace, all_legs: bool = False) -> Opening:
    if args.example is not None:
        return _open_example(args)
    if args.instance is None:
        raise InputError(say("cli-name-a-day"))
    loaded = read(args, args.plan, all_legs)
    sources = [Path(name) for name in (args.instance, args.plan) if name]
    name = loaded.day.name or sources[0].resolve().stem
    return Opening(name, loaded.day, loaded.plan, sources, [*loaded.notes], [*loaded.warnings])


def _open_example(args: Namespace) -> Opening:
    if args.instance is not None or args.plan is not None:
        raise InputError(say("cli-example-alone"))
    if flag := next((name for name in reading_flags(args) if name != "lunch"), None):
        raise InputError(say("cli-example-not-read", flag=f"--{flag}"))
    day, plan = example(args.example)
    day = day if args.lunch is None else with_lunch(day, parse_lunch(args.lunch))
    return Opening(day.name or args.example, day, plan)


def fault_warnings(state: State, most: int = 5) -> list[str]:
    faults = state.check.faults
    if not faults:
        return []
    with speaking_of(state.day):
        lines = [
            say("cli-fault-line", employee=named("employee", fault.employee), message=fault.message)
            for fault in faults[:most]
        ]
    lines += [say("cli-more-faults")] * (len(faults) > most)
    return ["\n  ".join([say("cli-has-faults", count=len(faults)), *lines])]
