"""`wsrp solve`."""

from argparse import Namespace

from assistant.catalogue import say
from assistant.cli import console
from assistant.cli.planning import plan_with_progress
from assistant.cli.reading import read_aloud
from assistant.cli.targets import target
from assistant.report.totals import caveat_lines, totals
from wsrp_engine.formats import PLAN_ENDINGS, plan_json, write_plan
from wsrp_engine.rules.checker import check_plan


def solve(args: Namespace) -> int:
    path = args.output and target(args.output, PLAN_ENDINGS, args.instance)
    day = read_aloud(args, all_legs=True).day
    planned = plan_with_progress(day, args.seconds, args.exact)
    found = check_plan(day, planned.plan)
    console.note(totals("cli-solve-totals", day, planned.plan, found))
    if planned.proven and not day.caveats:
        console.note(say("cli-proven-best"))
    elif not args.exact:
        console.note(say("cli-maybe-not-best"))
    console.notes([*planned.notes, *caveat_lines(day.caveats)])
    if path:
        write_plan(day, planned.plan, path)
        console.note(say("cli-wrote", file=path))
    else:
        console.show_file(plan_json(planned.plan))
    return 0 if found.valid else 1
