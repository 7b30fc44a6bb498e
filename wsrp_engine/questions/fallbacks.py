"""What else a dispatcher might do about a blocked wish, beyond its two options."""

from typing import Any

from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import Answer, Option, Options, facts
from wsrp_engine.explain.inquiry import Inquiry, Method
from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.ways import starts_of
from wsrp_engine.model.edits import is_last_resort
from wsrp_engine.model.record import Record
from wsrp_engine.questions.giving_up import Sacrifice, give_up_for
from wsrp_engine.questions.slots import slots
from wsrp_engine.search.router import Router

_SECONDS = 2


class Fallbacks(Record):
    # The task itself at another time, with no other change.
    slot: Option | None = None
    giving_up: Sacrifice | None = None
    # Where the options raise the level of someone who lacks more than another does.
    training: Option | None = None

    def as_json(self) -> dict[str, Any]:
        return {name: facts(part) for name, part in self if part}


def fallbacks(router: Router, answer: Answer, budget: Budget, method: Method) -> Fallbacks:
    wish, options = answer.reading, answer.options
    if answer.pending or options is None:
        return Fallbacks()
    router = router.with_drift(wish.drift)
    budget = Budget(min(_SECONDS, budget.left), budget.cancel)
    if answer.reason and answer.reason.lacks:
        return Fallbacks(training=_training(router, answer, options, budget, method))
    is_plain = wish.wish in ("assign", "replace") and not (wish.after or wish.before)
    if not (is_plain and wish.task) or wish.task in router.plan.owner_of:
        return Fallbacks()
    names = [name for name in router.day.shifts_of(wish.employee or "") if name in router.staff]
    if answer.team or answer.others or answer.elsewhere:
        return Fallbacks()
    names = [router.plan.owner_of[wish.instead_of]] if wish.instead_of else names
    slot = (
        None
        if wish.starts or wish.wish == "replace"
        else _another_slot(router, wish, options, budget.share(0.5))
    )
    if wish.scope == "order-kept":
        return Fallbacks(slot=slot)
    sacrifice = give_up_for(router, wish.task, names or router.staff, budget, starts_of(wish))
    if sacrifice and wish.instead_of and wish.instead_of not in sacrifice.given_up:
        sacrifice = None
    return Fallbacks(slot=slot, giving_up=sacrifice)


def _another_slot(router: Router, wish: Reading, options: Options, budget: Budget) -> Option | None:
    """The nearest to its own windows, unless an option asks no more of anyone already."""
    for option in (option for _, option in options if option):
        if all(c.what in ("opens", "closes") and c.who == wish.task for c in option.changes):
            return None
    found = [slot for slot in slots(router, wish, budget).slots if slot.distance]
    return min(found, key=lambda slot: (slot.distance, slot.cost)).option() if found else None


def _training(
    router: Router, answer: Answer, options: Options, budget: Budget, method: Method
) -> Option | None:
    reason, wish = answer.reason, answer.reading
    assert reason
    if wish.employee or all(o.employee == reason.employee for _, o in options if o):
        return None
    own = wish.model_copy(
        update={"employee": reason.employee, "task": reason.asked, "widen": False}
    )
    found = Inquiry(router, own, budget, method).answer().options or Options()
    return next(iter(in_order_of_advice(found).values()), None)


def in_order_of_advice(options: Options) -> dict[str, Option]:
    """`fewest` leads, unless `gentlest` shortens nothing and changes fewer minutes."""
    both = (("fewest", options.fewest), ("gentlest", options.gentlest))
    found = [(name, option) for name, option in both if option]
    return dict(
        sorted(found, key=lambda e: (e[1].cut > 0, is_last_resort(e[1].changes), e[1].minutes))
    )
