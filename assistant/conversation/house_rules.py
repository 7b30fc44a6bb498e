"""Limits that hold for the whole session. They are part of the day, and are saved with it."""

from dataclasses import asdict, replace
from typing import TypeVar

from assistant.catalogue import say
from assistant.language import requests
from assistant.state import State
from wsrp_engine.errors import NotApplicable
from wsrp_engine.model.house_rules import HouseRules

Asked = TypeVar("Asked")


def ruled(state: State, request: requests.SetRules | requests.LiftRules) -> State:
    old, named = state.day.house_rules, HouseRules(**asdict(request.limits))
    # A new figure takes the place of the old one, even if it is larger.
    new = HouseRules(
        keep=tuple(name for name in old.keep if name not in named.keep),
        forbid=tuple(kind for kind in old.forbid if kind not in named.forbid),
        at_most=old.at_most if named.at_most is None else None,
        drift=old.drift if named.drift is None else None,
    )
    if isinstance(request, requests.SetRules):
        new = new.joined(named)
    elif not request.limits:
        new = HouseRules()
    elif new == old:
        raise NotApplicable(say("rules-not-one"))
    return state if new == old else replace(state, day=state.day.replace(house_rules=new))


def under_rules(request: Asked, rules: HouseRules) -> Asked:
    """A wish needs none of this: the engine holds every wish to its day's rules."""
    limited = requests.WhatIf | requests.Slots | requests.Together | requests.Balance
    if not isinstance(request, limited):
        return request
    both = HouseRules(**asdict(request.limits)).joined(rules)
    return replace(request, limits=requests.Limits(**dict(both)))
