"""`wsrp replay` and `wsrp scenarios`: answers held against those expected."""

from argparse import Namespace
from pathlib import Path
from typing import Any

from assistant.cli import console
from assistant.history.store import History
from assistant.phrasing.words import count
from assistant.scripted import replay as replaying
from assistant.scripted.running import Failure, run_scenario
from assistant.scripted.scenario import read_scenario, scenario_files

_UNPROVEN = "The time ran out before this answer was proven, so its figures may vary."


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
        console.say_json({"session": session, "same": not differing, "turns": rows})
    else:
        outcome = f"{count(differing, 'answer')} changed" if differing else "no difference"
        console.say(f"\nSession {session}, {count(len(turns), 'line')}: {outcome}.")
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
        console.say_json([_scenario_as_json(*result) for result in results.items()])
    else:
        console.say(f"\n{passed} of {len(results)} passed.")
    return 0 if passed == len(results) else 1


def _show_turn(turn: replaying.Replayed) -> None:
    status = "skipped" if turn.skipped else "DIFFERS" if turn.differences else "same"
    console.say(f"{status:<8} {turn.question}")
    for difference in turn.differences:
        console.say(f"  {difference}")
    if turn.differences and not turn.proven:
        console.say(f"  {_UNPROVEN}")


def _turn_as_json(turn: replaying.Replayed) -> dict[str, Any]:
    return turn._asdict() | {"differences": [d._asdict() for d in turn.differences]}


def _show_scenario(path: Path, failures: list[Failure]) -> None:
    console.say(f"{'FAILED' if failures else 'passed'}  {path}")
    for failure in failures:
        console.say(f"  step {failure.step}: {failure.question}")
        for problem in (*failure.problems, *([] if failure.proven else [_UNPROVEN])):
            console.say(f"    {problem}")


def _scenario_as_json(path: Path, failures: list[Failure]) -> dict[str, Any]:
    rows = [failure._asdict() for failure in failures]
    return {"scenario": str(path), "passed": not failures, "failures": rows}
