"""Takes improving moves until none is left, going back to the first kind after each one."""

from collections.abc import Callable, Iterator, Sequence

from wsrp_engine.budget import Budget
from wsrp_engine.planning import any_order, chains, rearranging
from wsrp_engine.planning.crew import Crew, Step

Search = Callable[[Crew, Budget], Iterator[Step]]

# Those that gain the most for the least searching come first.
QUICK: Sequence[Search] = (
    chains.additions,
    chains.short_chains,
    rearranging.reorderings,
    chains.long_chains,
    any_order.shipments_added,
    rearranging.evictions,
)
WIDE: Sequence[Search] = (
    *QUICK,
    any_order.best_orders,
    rearranging.tail_swaps,
    rearranging.refills,
)
THOROUGH: Sequence[Search] = (
    *WIDE,
    any_order.additions_in_any_order,
    any_order.transfers_in_any_order,
)


def proposals(crew: Crew, searches: Sequence[Search], budget: Budget) -> Iterator[Step]:
    """Steps that improve the crew as it stands; void once one is taken. Raises `OutOfTime`."""
    for search in searches if crew.lines and crew.network.tasks else ():
        budget.require_time()
        yield from (step for step in search(crew, budget) if crew.gains_from(*step.lines))


def descend(crew: Crew, searches: Sequence[Search], budget: Budget) -> None:
    """Raises `OutOfTime`, and leaves the crew with what it had gained by then."""
    while step := next(proposals(crew, searches, budget), None):
        crew.take(step.lines)
