"""Commands that only read and write files."""

from argparse import Namespace

from assistant.cli import console
from assistant.cli.targets import target
from assistant.phrasing.words import count
from wsrp_engine.errors import InputError
from wsrp_engine.formats import day_json, load, write_day, write_template
from wsrp_engine.model.rules import check_plan


def check(args: Namespace) -> int:
    loaded = load(args.instance, args.plan, lunch=args.lunch)
    console.warn(loaded.warnings)
    if loaded.plan is None:
        raise InputError(f"{args.instance} holds no plan. Name one: wsrp check INSTANCE PLAN")
    found = check_plan(loaded.day, loaded.plan)
    if args.json:
        console.say_json(found.model_dump(mode="json"))
    else:
        verdict = "is valid" if found.valid else f"has {count(len(found.faults), 'fault')}"
        console.say(
            f"The plan {verdict}. It does {len(loaded.plan.owner_of)} of {len(loaded.day.tasks)} "
            f"tasks, with {found.work} min of work and {found.travel} of travel."
        )
        for fault in found.faults:
            console.say(f"  {fault.employee}: {fault.message}.")
    return 0 if found.valid else 1


def convert(args: Namespace) -> int:
    path = args.output and target(args.output, (".json", ".xlsx"), source=args.instance)
    loaded = load(args.instance, lunch=args.lunch)
    console.warn(loaded.warnings)
    if path:
        write_day(loaded.day, path)
        console.note(f"Wrote {path}.")
    else:
        console.say_file(day_json(loaded.day))
    return 0


def template(args: Namespace) -> int:
    path = target(args.output or args.file or "day.xlsx", (".xlsx",), force=args.force)
    write_template(path)
    console.note(f"Wrote {path}. Fill it in, then open it with: wsrp chat {path}")
    return 0
