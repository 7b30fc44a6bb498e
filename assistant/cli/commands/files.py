"""Commands that only read and write files."""

from argparse import Namespace

from assistant.catalogue import say
from assistant.cli import console
from assistant.cli.reading import read_aloud
from assistant.cli.targets import target
from assistant.report.totals import caveat_lines, totals
from wsrp_engine.catalogue import named, speaking_of
from wsrp_engine.errors import InputError
from wsrp_engine.formats import day_json, write_day, write_template
from wsrp_engine.formats.files import write_atomically
from wsrp_engine.model.plan import Plan
from wsrp_engine.rules.checker import Check, check_plan


def check(args: Namespace) -> int:
    loaded = read_aloud(args, args.plan)
    day, plan = loaded.day, loaded.plan
    if plan is None:
        raise InputError(say("cli-no-plan", file=args.instance))
    with speaking_of(day):
        found = check_plan(day, plan)
        owners = [named("employee", fault.employee) for fault in found.faults]
    if args.json:
        console.show_json(found.model_dump(mode="json"))
    else:
        console.show(f"{_verdict(found)} {totals('cli-check-totals', day, plan, found)}")
        for who, fault in zip(owners, found.faults, strict=True):
            console.show(f"  {say('cli-fault-line', employee=who, message=fault.message)}.")
        for line in caveat_lines(found.caveats):
            console.show(line)
    return 0 if found.valid else 1


def _verdict(found: Check) -> str:
    if found.faults:
        return say("cli-check-faults", count=len(found.faults))
    return say("cli-check-valid-so-far" if found.caveats else "cli-check-valid")


def convert(args: Namespace) -> int:
    if args.to == "vroom":
        return _convert_to_vroom(args)
    if args.plan:
        raise InputError(say("cli-plan-needs-to"))
    path = args.output and target(args.output, (".json", ".xlsx", ""), args.instance)
    day = read_aloud(args, all_legs=True).day
    if path:
        write_day(day, path)
        console.note(say("cli-wrote", file=path))
    else:
        console.show_file(day_json(day))
    return 0


def _convert_to_vroom(args: Namespace) -> int:
    from wsrp_engine.formats.vroom.losses import vroom_losses
    from wsrp_engine.formats.vroom.writing import vroom_json

    path = args.output and target(args.output, (".json",), args.instance, args.plan)
    loaded = read_aloud(args, args.plan, all_legs=True)
    day, plan = loaded.day, loaded.plan or Plan(routes=())
    problem = vroom_json(day, plan)
    if path:
        write_atomically(path, problem.encode())
        console.note(say("cli-wrote", file=path))
    else:
        console.show_file(problem)
    with speaking_of(day):
        for loss in vroom_losses(day, plan):
            console.note(loss)
    return 0


def template(args: Namespace) -> int:
    path = target(args.output or args.file or "day.xlsx", (".xlsx",), force=args.force)
    write_template(path)
    console.note(say("cli-wrote-template", file=path))
    return 0
