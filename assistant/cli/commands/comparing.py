"""`wsrp replay` and `wsrp scenarios`: answers held against those expected."""

from argparse import Namespace
from pathlib import Path
from typing import Any

from assistant.catalogue import say
from assistant.cli import console
from assistant.history.store import History
from assistant.scripted import replay as replaying
from assistant.scripted.running import Failure, run_scenario
from assistant.scripted.scenario import read_scenario, scenario_files


def replay(args: Namespace) -> int:
    history = History(args.db)
    session = history.resolve(args.session)
    turns = []
    for turn in replaying.replay(history.load(session)):
        turns.append(turn)
        if not args.json:
            _show_turn(turn)
    differing = sum(bool(turn.differences) for turn in turns)
    if args.json:
        rows = [_turn_as_json(turn) for turn in turns]
        console.show_json({"session": session, "same": not differing, "turns": rows})
    else:
        outcome = say("cli-replay-outcome", count=differing)
        console.show("\n" + say("cli-replayed", session=session, count=len(turns), outcome=outcome))
    return 1 if differing else 0


def scenarios(args: Namespace) -> int:
    warnings: list[str] = []
    # All are read first, so that a bad file is told at once.
    scripts = {p: read_scenario(p, warnings) for p in scenario_files(map(Path, args.paths))}
    console.warn(warnings)
    results = {}
    for path, (scenario, state) in scripts.items():
        results[path] = run_scenario(scenario, state)
        if not args.json:
            _show_scenario(path, results[path])
    passed = sum(not failures for failures in results.values())
    if args.json:
        console.show_json([_scenario_as_json(*result) for result in results.items()])
    else:
        console.show("\n" + say("cli-scenarios-passed", passed=passed, total=len(results)))
    return 0 if passed == len(results) else 1


def _show_turn(turn: replaying.Replayed) -> None:
    status = "skipped" if turn.skipped else "differs" if turn.differences else "same"
    console.show(f"{say(f'cli-replay-{status}'):<8} {turn.question}")
    for difference in turn.differences:
        console.show(f"  {difference}")
    if turn.differences and not turn.proven:
        console.show(f"  {say('cli-unproven')}")


def _turn_as_json(turn: replaying.Replayed) -> dict[str, Any]:
    return turn._asdict() | {"differences": [d._asdict() for d in turn.differences]}


def _show_scenario(path: Path, failures: list[Failure]) -> None:
    console.show(f"{say('cli-scenario-failed' if failures else 'cli-scenario-passed')}  {path}")
    for failure in failures:
        console.show("  " + say("cli-scenario-step", step=failure.step, question=failure.question))
        for problem in (*failure.problems, *([] if failure.proven else [say("cli-unproven")])):
            console.show(f"    {problem}")


def _scenario_as_json(path: Path, failures: list[Failure]) -> dict[str, Any]:
    rows = [failure._asdict() for failure in failures]
    return {"scenario": str(path), "passed": not failures, "failures": rows}
