"""What a plan achieves, and what could not be checked of it, in words."""

from assistant.catalogue import say
from wsrp_engine.catalogue import lasting
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan
from wsrp_engine.rules.checker import Check


def totals(key: str, day: Day, plan: Plan, check: Check) -> str:
    """`key` words the tasks, work and travel. The rest follows on a day that is judged by it."""
    lengths = {"work": lasting(check.work, short=True), "travel": lasting(check.travel, short=True)}
    sentences = [say(key, done=len(plan.owner_of), total=len(day.tasks), **lengths)]
    if day.has_priorities and check.priority is not None:
        sentences.append(say("cli-priority", priority=check.priority))
    if check.cost is not None:
        sentences.append(say("cli-cost", cost=check.cost))
    return " ".join(sentences)


def caveat_lines(caveats: tuple[str, ...]) -> list[str]:
    return [say("cli-caveats"), *(f"  {caveat}" for caveat in caveats)] if caveats else []
