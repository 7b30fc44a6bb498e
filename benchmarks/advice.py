"""The next questions on 500 employees and 10,000 tasks: `python -m benchmarks.advice`."""

import time
from statistics import median

from assistant.conversation.conversation import Conversation
from assistant.reply import Reply
from assistant.state import State
from benchmarks.days import full_plan, regional_day

_SECONDS = 15
_SAMPLE = 10


def main() -> None:
    day = regional_day()
    state = State(day, full_plan(day))
    undone = state.plan.undone(day)

    def timed(line: str) -> tuple[float, Reply]:
        conversation = Conversation(state, seconds=_SECONDS)
        began = time.monotonic()
        reply = conversation.ask(line)
        return time.monotonic() - began, reply

    for form in ("when could we do {}?", "why isn't {} done by anyone, keeping the order?"):
        times = [timed(form.format(task))[0] for task in undone[:_SAMPLE]]
        print(f"{form.format('T')}: median {median(times):.2f} s, longest {max(times):.2f} s")
    seconds, reply = timed("how could we do all the undone tasks?")
    print(f"together: {seconds:.1f} s, {len(reply.facts['done'])} of {len(undone)} placed")
    seconds, reply = timed("why is so much undone?")
    groups = reply.facts["bottlenecks"]
    examined = sum(len(group["tasks"]) for group in groups if group["cause"] != "unknown")
    proven = sum(len(group["tasks"]) for group in groups if group["proven"])
    print(f"bottlenecks: {seconds:.1f} s, {examined} examined, {proven} proven")
    for line in ("can the work be shared more evenly?", "is this plan good?"):
        print(f"{line}: {timed(line)[0]:.1f} s")


if __name__ == "__main__":
    main()
