"""Who does which tasks, while `together` looks for the plan that does most and changes least."""

from collections.abc import Collection, Iterable, Sequence
from itertools import combinations
from random import Random

from wsrp_engine.budget import Budget
from wsrp_engine.questions.nearby import Nearby
from wsrp_engine.questions.shares import Pricer, Share
from wsrp_engine.search.prices import FEWEST, NO_CUTOFF

MOST_TAKERS = 6
# A longer route keeps its order, since a search of all its orders would take the others' time.
_MOST_TO_REORDER = 10
_MOST_TAKEN_OUT = 3
# Every split of the tasks is tried where that takes no more searches than this.
_MOST_SUBSETS = 800


class Allotment:
    """A shipment goes by the name of its first end. Each step leaves a plan that holds."""

    def __init__(self, pricer: Pricer, nearby: Nearby, wanted: Sequence[str]) -> None:
        self._pricer, self._nearby, self._wanted = pricer, nearby, wanted
        self._router = pricer.router
        self._ends = pricer.router.day.both_ends
        # Only the routes that have been touched.
        self.shares: dict[str, Share] = {}

    def copy(self) -> "Allotment":
        other = Allotment(self._pricer, self._nearby, self._wanted)
        other.shares = dict(self.shares)
        return other

    def share_of(self, name: str) -> Share:
        return self.shares.get(name) or self._pricer.planned(name)

    @property
    def left(self) -> list[str]:
        done = {task for share in self.shares.values() for task in share.tasks}
        return [task for task in self._wanted if task not in done]

    @property
    def rank(self) -> tuple[int, int]:
        """Less is better."""
        left = sum(len(self._ends(task)) for task in self.left)
        return left, sum(share.price for share in self.shares.values())

    @property
    def promise(self) -> tuple[int, ...]:
        """The rank without hand-overs, since shorter routes make room for what is left."""
        left, price = self.rank
        ranks = FEWEST.ranks(price)
        return left, ranks["change"], ranks["amount"], ranks["cost"] if left else price

    def add(self, task: str, names: Iterable[str], budget: Budget, reorder: bool = False) -> bool:
        """To the one of these routes where it costs least, if any can take it."""
        best, extra = None, NO_CUTOFF
        for old in map(self.share_of, names):
            # Short of room, it would take a change, or more minutes of one.
            if not self._pricer.may_take(old, task, with_changes=extra > FEWEST.amount // 2):
                continue
            tasks = (*old.tasks, *self._ends(task))
            new = self._pricer.share(old.employee, tasks, old.tasks, budget, old.price + extra)
            if not (new or best) and reorder and len(tasks) <= _MOST_TO_REORDER:
                new = self._pricer.share(old.employee, tasks, (), budget)
            if new:
                best, extra = new, new.price - old.price
        if best:
            self.shares[best.employee] = best
        return best is not None

    def reorder(self, names: Iterable[str], budget: Budget) -> None:
        for old in map(self.share_of, list(names)):
            if old.changes and len(old.tasks) <= _MOST_TO_REORDER:
                new = self._pricer.share(old.employee, old.tasks, (), budget, old.price)
                self.shares[old.employee] = new or old

    def restore_orders(self, budget: Budget) -> None:
        """Where the planned order needs no more changes, a little travel is not worth the calls."""
        for name, old in list(self.shares.items()):
            planned = [task for task in self._router.workday(name).tasks if task in old.tasks]
            if planned != [task for task in old.tasks if task in planned]:
                same = old.price + FEWEST.worth // 2
                self.shares[name] = (
                    self._pricer.share(name, old.tasks, planned, budget, same) or old
                )

    def shaken(self, random: Random, budget: Budget) -> "Allotment | None":
        """With a few tasks taken out near a trouble spot and put back. None if that loses one."""
        left = self.left
        changed = [share for share in self.shares.values() if share.changes]
        spot = random.choice([*left, *(task for share in changed for task in share.tasks)])
        names = self._nearby.nearest(spot, MOST_TAKERS)
        holders = [share.employee for share in changed if spot in share.tasks]
        trial, out = self.copy(), []
        for name in dict.fromkeys([*holders, *random.sample(names, min(2, len(names)))]):
            old, movable = self.share_of(name), self._movable(name, self.share_of(name).tasks)
            gone = random.sample(movable, min(len(movable), random.randint(1, _MOST_TAKEN_OUT)))
            rest = set(old.tasks).difference(*map(self._ends, gone))
            if new := self._pricer.share(name, rest, old.tasks, budget):
                trial.shares[name] = new
                out += gone
        random.shuffle(out)
        owners = self._router.plan.owner_of
        for task in [*[spot] * (spot in left), *sorted(out, key=lambda task: task not in owners)]:
            takers = self._nearby.nearest(task, MOST_TAKERS)
            if not trial.add(task, takers, budget, reorder=True) and task in owners:
                return None
        touched = [name for name, new in trial.shares.items() if new != self.share_of(name)]
        for task in (task for task in left if task != spot):
            near = (name for name in self._nearby.nearest(task, MOST_TAKERS) if name in touched)
            roomy = [
                name for name in near if self._pricer.may_take(trial.share_of(name), task, False)
            ]
            trial.add(task, roomy, budget, reorder=True)
        if trial.rank[0] <= self.rank[0]:
            trial.reorder(touched, budget)
        return trial

    def best_of_all(self, budget: Budget) -> "Allotment | None":
        """By every way to split the tasks, the planned ones too. None where there are too many."""
        router = self._router
        if len(router.staff) > _MOST_SUBSETS // 2:
            return None
        planned = [t for n in router.staff for t in self._movable(n, router.workday(n).tasks)]
        free = list(dict.fromkeys([*planned, *self._wanted]))
        choices = {
            name: [t for t in free if router.is_qualified(name, t) or t in own]
            for name in router.staff
            for own in [router.workday(name).tasks]
        }
        if sum(1 << min(len(tasks), 20) for tasks in choices.values()) > _MOST_SUBSETS:
            return None
        # For each set of tasks, the cheapest way for the employees so far to do just those.
        best: dict[frozenset[str], tuple[int, tuple[Share, ...]]] = {frozenset(): (0, ())}
        for name, tasks in choices.items():
            before, best = best, {}
            for own, share in self._every_share(name, tasks, budget):
                for done, (price, shares) in before.items():
                    rival = best.get(done | own, (NO_CUTOFF,))[0]
                    if done.isdisjoint(own) and price + share.price < rival:
                        best[done | own] = price + share.price, (*shares, share)
                budget.require_time()
        plans = []
        for done, (_, shares) in best.items():
            if done.issuperset(planned):
                plans.append(self.copy())
                plans[-1].shares = {share.employee: share for share in shares}
        return min(plans, key=lambda plan: plan.rank, default=None)

    def _every_share(
        self, name: str, tasks: Sequence[str], budget: Budget
    ) -> Iterable[tuple[frozenset[str], Share]]:
        workday = self._router.workday(name)
        staying = set(workday.tasks).difference(*map(self._ends, tasks))
        # With every task placed, only a lower price is better. Travel alone can be negative.
        under = NO_CUTOFF if self.left else self.rank[1] + FEWEST.worth // 2
        for size in range(len(tasks) + 1):
            for own in combinations(tasks, size):
                if share := self._pricer.share(
                    name, staying.union(*map(self._ends, own)), (), budget, under
                ):
                    yield frozenset(own), share

    def _movable(self, name: str, tasks: Collection[str]) -> list[str]:
        held = self._router.workday(name).held
        whole = (task for task in tasks if all(end in tasks for end in self._ends(task)))
        return [task for task in whole if task not in held and task == self._ends(task)[0]]
