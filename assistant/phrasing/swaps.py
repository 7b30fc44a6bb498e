"""Why two colleagues do not exchange tasks."""

from assistant.catalogue import say
from assistant.phrasing.causes import cause
from assistant.phrasing.draft import Draft
from assistant.phrasing.remedies import offer_options
from assistant.phrasing.wishes import tell_possible, warn_if_unproven
from assistant.phrasing.words import phrase, sentences
from assistant.reply import Focus
from wsrp_engine.questions.swap import Exchange


def tell_swap(draft: Draft, first: str, second: str, exchange: Exchange) -> Focus:
    a, b = (draft.router.plan.owner_of[task] for task in (first, second))
    words = {"employee": a, "other_employee": b, "task": first, "other_task": second}
    if exchange.outcome:
        tell_possible(draft, exchange.outcome, phrase("swap-can", **words))
    elif exchange.verdict == "unknown":
        draft.say("verdict", say("swap-unsettled"), phrase("swap-not-found", **words))
    else:
        causes = (
            sentences(
                phrase("swap-cannot-take", employee=reason.employee, task=reason.asked),
                cause(draft.router, reason),
            )
            for reason in exchange.reasons
        )
        draft.say("verdict", phrase("swap-cannot", **words), sentences(*causes))
    if exchange.options:
        offer_options(draft, exchange.options)
        if not draft.offers and exchange.proven:
            draft.say("note", say("swap-no-option"))
    warn_if_unproven(draft, exchange.proven)
    draft.say("reading", body=phrase("swap-echo", **words))
    reason = next(iter(exchange.reasons), None)
    if reason and reason.employee == b:
        return Focus((b, a), first, reason)
    return Focus((a, b), second, reason)
