"""Days on one straight road, where every figure can be worked out by hand.

A place is a number of minutes along the road, so a trip takes the difference.
"""

from assistant.conversation.conversation import Conversation
from assistant.state import State
from wsrp_engine.model.day import Day
from wsrp_engine.model.plan import Plan


def employee(name, at=0, shift="08:00-18:00", appointments=(), **more):
    fixed = [{"place": str(place), "window": span.split("-")} for place, span in appointments]
    return {"name": name, "home": str(at), "shift": shift.split("-"), "appointments": fixed, **more}


def task(name, at, duration, *windows, **more):
    spans = {"windows": [window.split("-") for window in windows]} if windows else {}
    return {"id": name, "place": str(at), "duration": duration, **spans, **more}


def road(employees, tasks, lunch=None, slow=(), **more):
    """`slow` gives some trips, as (from, to, minutes), another length."""
    fixed = [a["place"] for e in employees for a in e["appointments"]]
    places = sorted({*(e["home"] for e in employees), *(t["place"] for t in tasks), *fixed})
    other = {(str(a), str(b)): minutes for a, b, minutes in slow}
    minutes = [[other.get((a, b), abs(int(a) - int(b))) for b in places] for a in places]
    return Day.model_validate(
        {
            "lunch": lunch and {"window": lunch[0].split("-"), "duration": lunch[1]},
            "employees": employees,
            "tasks": tasks,
            "travel": {"places": places, "minutes": minutes},
            **more,
        }
    )


def plan(**routes):
    """Each route is written like "A 08:10, B 09:00, lunch 12:00"."""
    records = []
    for name, text in routes.items():
        starts = [entry.split() for entry in text.split(", ")]
        visits = [{"task": task, "start": start} for task, start in starts if task != "lunch"]
        records.append({"employee": name, "visits": visits, "lunch": dict(starts).get("lunch")})
    return Plan.model_validate({"routes": records})


def talk(day, routes, *lines):
    """The reply to the last line."""
    conversation = Conversation(State(day, routes), seconds=300)
    return [conversation.ask(line) for line in lines][-1]
