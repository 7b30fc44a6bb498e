"""The limits that hold for a whole session, which a day's file may state."""

from typing import Literal

from wsrp_engine.model.record import Count, Name, Record, unless_set

ChangeKind = Literal["window", "duration", "shift", "level"]


class HouseRules(Record):
    """Limits on every offer, as a question would put them on its own."""

    # Tasks and employees whose data may not change.
    keep: tuple[Name, ...] = unless_set(())
    forbid: tuple[ChangeKind, ...] = unless_set(())
    # The most minutes for any one change, and for any planned visit's start to move.
    at_most: Count | None = unless_set(None)
    drift: Count | None = unless_set(None)

    def joined(self, other: "HouseRules") -> "HouseRules":
        """Both at once: of two figures, the smaller holds."""
        return HouseRules(
            keep=tuple(dict.fromkeys(self.keep + other.keep)),
            forbid=tuple(dict.fromkeys(self.forbid + other.forbid)),
            at_most=min((n for n in (self.at_most, other.at_most) if n is not None), default=None),
            drift=min((n for n in (self.drift, other.drift) if n is not None), default=None),
        )
