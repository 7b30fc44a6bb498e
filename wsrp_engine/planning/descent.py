"""Takes improving moves until none is left, going back to the first kind after each one."""

from collections.abc import Callable, Iterator, Sequence

from wsrp_engine.budget import Budget
from wsrp_engine.planning import any_order, chains, rearranging
from wsrp_engine.planning.team import Step, Team

Search = Callable[[Team, Budget], Iterator[Step]]

# Those that gain the most for the least searching come first.
QUICK: Sequence[Search] = (
    chains.additions,
    chains.short_chains,
    rearranging.reorderings,
    chains.long_chains,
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


def proposals(team: Team, searches: Sequence[Search], budget: Budget) -> Iterator[Step]:
    """Steps that improve the team as it stands; void once one is taken. Raises `OutOfTime`."""
    for search in searches if team.lines and team.network.tasks else ():
        budget.require_time()
        yield from search(team, budget)


def descend(team: Team, searches: Sequence[Search], budget: Budget) -> None:
    """Raises `OutOfTime`, and leaves the team with what it had gained by then."""
    while step := next(proposals(team, searches, budget), None):
        team.take(step.lines)
