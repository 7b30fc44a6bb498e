"""A district's tasks, numbered once, and each of its employees' route problems over all of them."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from wsrp_engine.model.totals import worth_of
from wsrp_engine.planning.districts import District
from wsrp_engine.route.insertion import Inserter
from wsrp_engine.route.workday import Workday
from wsrp_engine.rules.problem import RouteProblem
from wsrp_engine.search.router import Router


@dataclass(frozen=True, eq=False)
class Worker:
    """What is still ahead of one employee. Their appointments are the nodes after the tasks."""

    workday: Workday
    problem: RouteProblem
    # For each task: whether they may do it, and what it is then worth.
    qualified: NDArray[np.bool_]
    worth: list[int]

    @property
    def name(self) -> str:
        return self.workday.employee.name

    @property
    def appointments(self) -> range:
        return range(len(self.qualified), len(self.problem.nodes))

    @cached_property
    def inserter(self) -> Inserter:
        """For single tasks. A shipment goes in by a search."""
        nodes, shipments = self.problem.nodes, self.workday.day.shipments
        single = [node.task not in shipments for node in nodes[: len(self.qualified)]]
        return Inserter(self.problem, self.qualified & np.array(single, np.bool_))


class Network:
    def __init__(self, router: Router, district: District) -> None:
        self.router, day = router, router.day
        workdays = [router.workday(employee.name) for employee in district.employees]
        planned = [task for w in workdays for task in w.tasks if task not in w.begun]
        self.tasks = [*(day.task_by_id[task] for task in planned), *district.undone]
        self.node_of = {task.id: node for node, task in enumerate(self.tasks)}
        self.held = {self.node_of[t] for w in workdays for t in w.held if t in self.node_of}
        self.workers = [
            Worker(
                workday,
                workday.problem(self.node_of),
                np.array([workday.may_do(task) for task in self.tasks], np.bool_),
                [worth_of(day, workday.employee, task) for task in self.tasks],
            )
            for workday in workdays
        ]
        # A guide for choosing moves: floats, in which a priority outweighs any two tasks' sizes.
        sizes = np.array([1 if day.objective == "tasks" else t.duration for t in self.tasks], float)
        priorities = np.array([task.priority for task in self.tasks], float)
        self.worth = sizes + priorities * (2 * sizes.max(initial=0) + 1)

    def is_task(self, node: int) -> bool:
        return node < len(self.tasks)

    def both_ends(self, task: int) -> tuple[int, ...]:
        """Those of them that are still to be done here."""
        ends = self.router.day.both_ends(self.tasks[task].id)
        return tuple(self.node_of[end] for end in ends if end in self.node_of)

    def is_single(self, task: int) -> bool:
        return self.tasks[task].id not in self.router.day.shipments
