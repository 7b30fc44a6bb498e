"""The day of scenarios/days, whose figures can be checked by hand, and a session on it."""

from assistant.history.session import Session
from assistant.state import State
from tests.support import ROOT
from wsrp_engine.formats import load

SCENARIOS = ROOT / "scenarios"
DAY = SCENARIOS / "days" / "one-road.day.json"
PLAN = SCENARIOS / "days" / "one-road.plan.json"
BLOCKED = "Why isn't T2 done by Ana?"


def one_road():
    loaded = load(DAY, PLAN)
    return State(loaded.day, loaded.plan)


def session_with(path, *lines, state=None, name="One road", **settings):
    session = Session.start(state or one_road(), name, path, **settings)
    for line in lines:
        session.ask(line)
    return session
