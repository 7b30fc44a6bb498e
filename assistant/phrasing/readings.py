"""A wish in words, so that the user sees how the question was understood."""

from assistant.phrasing.words import listed, minutes
from wsrp_engine.explain.reading import HOME, Reading
from wsrp_engine.model.clock import DAY_END, clock

_FORBIDDEN = {
    "window": "no window changed",
    "duration": "no task shortened",
    "shift": "no shift changed",
    "level": "no skill raised",
}


def action(wish: Reading, unnamed: str = "one") -> str:
    """What someone can or cannot do."""
    if wish.wish == "reorder":
        return "do the same tasks in another order"
    words = ["do", wish.task or f"{unnamed} of the undone tasks"]
    if wish.wish == "replace":
        words.append(f"instead of {wish.instead_of or f'{unnamed} of their tasks'}")
    places = _places(wish)
    if wish.wish == "move" and not places:
        places = ["at another point in the route"]
    return " ".join([*words, listed(places)]).strip()


def held_fixed(wish: Reading) -> str:
    if wish.wish == "reorder":
        return ""
    kept = wish.scope == "order-kept"
    return ", with the other tasks in their order" if kept else ", in any order"


def echo(wish: Reading) -> str:
    limits = [f"no change to the data of {listed(wish.keep, joint='or')}"] if wish.keep else []
    limits += [_FORBIDDEN[kind] for kind in wish.forbid]
    if wish.at_most is not None:
        limits.append(f"no change of more than {minutes(wish.at_most)}")
    scope = "" if wish.widen else held_fixed(wish)
    question = f"can {wish.employee or 'anyone'} {action(wish)}{scope}?"
    return f"Read as: {question}" + (f" Limits: {listed(limits)}." if limits else "")


def _places(wish: Reading) -> list[str]:
    right = "right " if wish.adjacent else ""
    places = []
    for side, mark, end in (("after", wish.after, "first"), ("before", wish.before, "last")):
        if mark == HOME:
            places += [end] if wish.adjacent else []
        elif mark:
            places.append(f"{right}{side} {mark}")
    if wish.direction:
        places.append(f"{wish.direction} in the route")
    if wish.starts:
        first, last = wish.starts
        if first == last:
            places.append(f"at {clock(first)}")
        elif last == DAY_END:
            places.append(f"starting at {clock(first)} or later")
        elif first == 0:
            limit = f"before {clock(last + 1)}" if last % 5 == 4 else f"by {clock(last)}"
            places.append(f"starting {limit}")
        else:
            places.append(f"starting between {clock(first)} and {clock(last)}")
    return places
