"""Days other than the paper's, most of them small ones whose names are the point."""

from tests.support import ROOT
from wsrp_engine.formats import load
from wsrp_engine.model.day import Day, Employee, Task
from wsrp_engine.model.plan import Plan, Route, Visit

AWKWARD_EMPLOYEES = [
    *["Will", "May", "Max", "Don", "José", "Jose", "Zoë O'Brien", "Jean-Luc", "Ann", "Ann Lee"],
    *["Ann Day", "7", "Tech 12", "van 3", "anyone", "T5", "李明", "सीमा", "[/b]", 'Al "Fix" B.'],
    *["J. R.", "not", "E1", "e1", "Why", "a\\b", "x\x1b[2J", "Ødegård", "Mc Coy", "🙂", "İnci"],
]
AWKWARD_TASKS = [
    *["T5", "t5", "T-5", "5", "05", "7", "12:00", "3pm", "boiler repair", "WO-2024-001", "A5"],
    *["first", "it", "Ann", "#9", "T1.2", "T1", "a, b", "été", "save", "at3", "30m", "job 4", "?"],
    *["undo", "T5s", "0", "Smith & Sons", "no", "h30", "1234567890123456789012", "{task}", "s1"],
]


def day_of(employees, tasks, undone=1, **task_fields):
    """The tasks are dealt out in turn, an hour apart, but for the last few."""
    day = Day(
        employees=[Employee(name=name, home=(48, 16), shift=(480, 1080)) for name in employees],
        tasks=[Task(id=task, place=(48, 16), duration=30, **task_fields) for task in tasks],
    )
    planned = tasks[: len(tasks) - undone]
    routes = [
        Route(
            employee=name,
            visits=[
                Visit(task=task, start=480 + 60 * rank % 900)
                for rank, task in enumerate(planned[turn :: len(employees)])
            ],
        )
        for turn, name in enumerate(employees)
    ]
    return day, Plan(routes=routes)


def awkward_day(random):
    return day_of(random.sample(AWKWARD_EMPLOYEES, 3), random.sample(AWKWARD_TASKS, 8), undone=2)


def namesakes():
    employees = ["Maria Lopez", "Maria Kowalski", "Jean-Luc O'Brien", "Zoë", "Will", "Mark"]
    planned = [
        *["WO-2042", "WO-2043", "Leak Jones", "C/1", "12", "WO-2050", "WO-2051", "WO-2052"],
        *["WO-2053", "C/2", "C/3", "C/4", "B/7", "C/5"],
    ]
    undone = ["WO-2041", "17", "A/3", "Boiler Smith"]
    return day_of([*employees, "Tech 12"], planned + undone, undone=len(undone))


def tuesday():
    examples = ROOT / "assistant" / "examples"
    loaded = load(examples / "tuesday.day.json", examples / "tuesday.plan.json")
    return loaded.day, loaded.plan


def desk():
    """The bundled Tuesday, with customers and with limits on each van."""
    day, plan = tuesday()
    customers = {"T5": "Dupont", "T13": "Garcia", "T25": "Okafor", "T9": "Lindqvist"}
    limits = {"capacity": {"0": 10}, "max_tasks": 8, "max_travel": 180}
    tasks = (t.model_copy(update={"customer": customers.get(t.id, "")}) for t in day.tasks)
    employees = (employee.model_copy(update=limits) for employee in day.employees)
    return day.replace(tasks=tuple(tasks), employees=tuple(employees)), plan
