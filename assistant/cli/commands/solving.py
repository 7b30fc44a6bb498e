"""`wsrp solve`."""

from argparse import Namespace

from assistant.cli import console
from assistant.cli.planning import plan_with_progress
from assistant.cli.targets import target
from wsrp_engine.formats import PLAN_ENDINGS, load, plan_json, write_plan
from wsrp_engine.model.rules import check_plan


def solve(args: Namespace) -> int:
    path = args.output and target(args.output, PLAN_ENDINGS, source=args.instance)
    loaded = load(args.instance, lunch=args.lunch)
    console.warn(loaded.warnings)
    day = loaded.day
    planned = plan_with_progress(day, args.seconds, args.exact)
    console.note(
        f"The plan does {len(planned.plan.owner_of)} of {len(day.tasks)} tasks, "
        f"with {planned.work} min of work and {planned.travel} of travel."
    )
    if planned.proven:
        console.note("It is proven best.")
    elif planned.bounds is None:
        console.note("It may not be the best: --exact looks for a proof, or gives the gap.")
    for note in planned.notes:
        console.note(note)
    if path:
        write_plan(day, planned.plan, path)
        console.note(f"Wrote {path}.")
    else:
        console.say_file(plan_json(planned.plan))
    return 0 if check_plan(day, planned.plan).valid else 1
