"""A wish in words, so that the user sees how the question was understood."""

from assistant.catalogue import say
from assistant.phrasing.words import phrase, sentences
from wsrp_engine.catalogue import at, lasting, listed, named, voice
from wsrp_engine.explain.reading import HOME, Reading
from wsrp_engine.model.clock import DAY_END, OPEN_END
from wsrp_engine.model.day import Day
from wsrp_engine.model.house_rules import HouseRules


def action(wish: Reading, is_denied: bool = False) -> str:
    """What someone can do or, if `is_denied`, cannot."""
    if wish.wish == "reorder":
        return say("action-reorder")
    which = "any" if is_denied else "one"
    words = [phrase("action-do", task=wish.task) if wish.task else say(f"action-undone-{which}")]
    if wish.wish == "replace":
        key = "action-instead" if wish.instead_of else f"action-own-{which}"
        words.append(phrase(key, task=wish.instead_of))
    places = _places(wish)
    if wish.wish == "move" and not places:
        places = [say("action-elsewhere")]
    return sentences(*words, listed(places))


def held_fixed(wish: Reading) -> str:
    return "" if wish.wish == "reorder" else f", {say(f'scope-{wish.scope}')}"


def limits_in_words(day: Day, wish: Reading | HouseRules) -> str:
    kept = (named("task" if name in day.task_by_id else "employee", name) for name in wish.keep)
    both = (name for name in wish.keep if name in day.task_by_id and day.shifts_of(name))
    owners = dict.fromkeys([*kept, *(named("employee", name) for name in both)])
    limits = [say("echo-keep", names=listed(owners, joint="or"))] if owners else []
    limits += [say(f"echo-forbid-{kind}") for kind in wish.forbid]
    if wish.at_most is not None:
        limits.append(say("echo-at-most", length=lasting(wish.at_most)))
    if wish.drift is not None:
        limits.append(say("echo-drift", length=lasting(wish.drift)))
    return listed(limits)


def echo_limits(day: Day, wish: Reading) -> str:
    """The house rules are told apart, since no follow-up lifts them."""
    rules = day.house_rules
    own = HouseRules(
        keep=tuple(name for name in wish.keep if name not in rules.keep),
        forbid=tuple(kind for kind in wish.forbid if kind not in rules.forbid),
        at_most=None if wish.at_most == rules.at_most else wish.at_most,
        drift=None if wish.drift == rules.drift else wish.drift,
    )
    told = (("echo-limits", limits_in_words(day, own)), ("echo-rules", limits_in_words(day, rules)))
    return sentences(*(say(key, limits=limits) for key, limits in told if limits))


def echo(day: Day, wish: Reading) -> str:
    what = action(wish) + ("" if wish.widen else held_fixed(wish))
    question = phrase(f"echo-of-{who(wish)}", employee=wish.employee, action=what)
    return sentences(question, echo_limits(day, wish))


def who(wish: Reading) -> str:
    """The end of the key of a message that has one wording with a name, and one without."""
    return "employee" if wish.employee else "anyone"


def _places(wish: Reading) -> list[str]:
    places = []
    for side, mark in (("after", wish.after), ("before", wish.before)):
        if mark == HOME:
            places += [say(f"where-home-{side}")] if wish.adjacent else []
        elif mark:
            places.append(phrase(f"where-{'right-' * wish.adjacent}{side}", task=mark))
    if wish.direction:
        places.append(say(f"where-{wish.direction}"))
    return [*places, _when(*wish.starts)] if wish.starts else places


def _when(first: float, last: float) -> str:
    if first == last:
        return say("when-at", time=at(first))
    if last == OPEN_END or (last == DAY_END and voice().days == 1):
        return say("when-from", time=at(first))
    if first:
        return say("when-between", first=at(first), last=at(last))
    if last % 5 == 4:
        return say("when-before", time=at(last + 1))
    return say("when-by", time=at(last))
