"""Why two colleagues do not exchange tasks."""

from assistant.phrasing.causes import cause
from assistant.phrasing.draft import Draft
from assistant.phrasing.remedies import offer_options
from assistant.phrasing.wishes import tell_possible, warn_if_unproven
from assistant.reply import Focus
from wsrp_engine.questions.swap import Exchange


def tell_swap(draft: Draft, first: str, second: str, exchange: Exchange) -> Focus:
    a, b = (draft.router.plan.owner_of[task] for task in (first, second))
    swapping = f"swap {first} and {second}"
    if exchange.outcome:
        tell_possible(draft, exchange.outcome, f"{a} and {b} can {swapping}")
    elif exchange.verdict == "unknown":
        draft.say("verdict", "Not settled.", f"I found no way to {swapping} as things are.")
    else:
        causes = (
            f"{reason.employee} cannot take {reason.asked}. {cause(draft.router, reason)}"
            for reason in exchange.reasons
        )
        draft.say("verdict", f"{a} and {b} cannot {swapping}, in any order.", " ".join(causes))
    if exchange.options:
        offer_options(draft, exchange.options)
        if not draft.offers and exchange.proven:
            draft.say("note", "No change to windows, durations or shifts is enough.")
    warn_if_unproven(draft, exchange.proven)
    draft.say("reading", body=f"Read as: can {a} do {second} and {b} do {first}, in any order?")
    reason = next(iter(exchange.reasons), None)
    if reason and reason.employee == b:
        return Focus((b, a), first, reason)
    return Focus((a, b), second, reason)
