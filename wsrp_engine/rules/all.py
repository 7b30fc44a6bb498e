"""Every rule. Each may rely on what those before it have posed."""

from wsrp_engine.model.day import Employee, Task
from wsrp_engine.rules.absence import Absence
from wsrp_engine.rules.appointment import Appointment
from wsrp_engine.rules.barred import Barred
from wsrp_engine.rules.breaks import Breaks
from wsrp_engine.rules.duration import Duration
from wsrp_engine.rules.limit import LimitRule
from wsrp_engine.rules.load import Capacity
from wsrp_engine.rules.max_distance import MaxDistance
from wsrp_engine.rules.max_tasks import MaxTasks
from wsrp_engine.rules.max_travel import MaxTravel
from wsrp_engine.rules.promises import Promised
from wsrp_engine.rules.rule import Rule
from wsrp_engine.rules.shift import Shift
from wsrp_engine.rules.shipment import Shipment
from wsrp_engine.rules.skill import Skill
from wsrp_engine.rules.travel import Travel
from wsrp_engine.rules.window import Window

RULES: tuple[Rule, ...] = (
    Absence(),
    Skill(),
    Barred(),
    Shift(),
    Duration(),
    Window(),
    Appointment(),
    Travel(),
    Breaks(),
    Shipment(),
    Promised(),
    Capacity(),
    MaxTasks(),
    MaxTravel(),
    MaxDistance(),
)
BARRING = tuple(rule for rule in RULES if type(rule).bars is not Rule.bars)
LIMIT_RULES = {rule.kind: rule for rule in RULES if isinstance(rule, LimitRule)}


def may_do(employee: Employee, task: Task) -> bool:
    return not any(rule.bars(employee, task) for rule in BARRING)
