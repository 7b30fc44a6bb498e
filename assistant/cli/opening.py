"""The day and plan that `chat`, `ask` and `report` begin with."""

from argparse import Namespace
from dataclasses import dataclass
from pathlib import Path

from assistant.cli import console
from assistant.cli.planning import plan_with_progress
from assistant.examples import example
from assistant.phrasing.words import count
from assistant.state import State
from wsrp_engine.errors import InputError
from wsrp_engine.formats import load
from wsrp_engine.formats.lunch_option import parse_lunch, with_lunch
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan

SECONDS_PER_ANSWER = 15


@dataclass
class Opening:
    name: str
    day: Day
    plan: Plan | None
    sources: list[Path]
    notices: list[str]

    def state(self, seconds: float | None) -> State:
        """Makes a plan where there is none."""
        if self.plan is None:
            console.note("No plan was given, so one is made first.")
            planned = plan_with_progress(self.day, seconds)
            self.plan = planned.plan
            self.notices += planned.notes
        return State(self.day, self.plan)


def open_day(args: Namespace) -> Opening:
    if args.example is not None:
        if args.instance is not None or args.plan is not None:
            raise InputError("--example is a day with its plan: name no other day or plan.")
        day, plan = example(args.example)
        day = day if args.lunch is None else with_lunch(day, parse_lunch(args.lunch))
        return Opening(day.name or args.example, day, plan, [], [])
    if args.instance is None:
        raise InputError("Name a day, or try a bundled one with --example tuesday.")
    loaded = load(args.instance, args.plan, lunch=args.lunch)
    sources = [Path(name) for name in (args.instance, args.plan) if name]
    name = loaded.day.name or sources[0].resolve().stem
    return Opening(name, loaded.day, loaded.plan, sources, list(loaded.warnings))


def fault_warnings(state: State, most: int = 5) -> list[str]:
    faults = state.check.faults
    lines = [f"  {fault.employee}: {fault.message}" for fault in faults[:most]]
    lines += ["  `wsrp check` lists them all."] * (len(faults) > most)
    return ["\n".join([f"the plan has {count(len(faults), 'fault')}.", *lines])] if faults else []
