"""A lexicographic ranking as one number: each rank's price dwarfs all those after it."""

from typing import NamedTuple

_BITS = {"worth": 80, "cost": 64}
_USUAL_BITS = 36

NO_CUTOFF = 1 << 400


class Prices(NamedTuple):
    # For each second cut from a visit, each change, and each second of any change.
    cut: int = 0
    change: int = 0
    amount: int = 0
    # For each unit of `Totals.worth` that is lost, and of `Totals.cost` that is added.
    worth: int = 0
    cost: int = 0
    # The ties: each pair of planned tasks that swap, each change that is not to the asked task.
    inversion: int = 0
    change_to_another: int = 0

    @staticmethod
    def ranking(*ranks: str) -> "Prices":
        prices, price = {}, 1
        for rank in reversed(ranks):
            prices[rank] = price
            price <<= _BITS.get(rank, _USUAL_BITS)
        return Prices(**prices)

    def ranks(self, total: int) -> dict[str, int]:
        """A total taken apart again, highest rank first. A rank may be negative."""
        ranks = {}
        for price, rank in sorted(zip(self, self._fields, strict=True), reverse=True):
            if price:
                ranks[rank] = (total + price // 2) // price
                total -= ranks[rank] * price
        return ranks


class Least(NamedTuple):
    """What is known already: no order cuts fewer seconds, or makes fewer changes."""

    cut: int = 0
    change: int = 0


NOTHING_KNOWN = Least()

_TIES = ("inversion", "change_to_another")
AS_IS = Prices.ranking("worth", "cost", "inversion")
FEWEST = Prices.ranking("change", "amount", "worth", "cost", *_TIES)
# The largest change, ranked second, is no sum: the caller settles it by capping every change.
GENTLEST = Prices.ranking("cut", "change", "worth", "cost", "amount", *_TIES)
LEAST_CUT = Prices.ranking("cut")
