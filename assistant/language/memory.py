"""What earlier lines leave behind, so that a later one can be short."""

from dataclasses import dataclass, replace
from typing import Literal

from assistant.language import requests
from assistant.language.draft import Draft
from assistant.language.refusal import Choice
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import OF_EMPLOYEES, Arrival, Edit
from wsrp_engine.model.plan import Plan

_ABOUT_THE_PLAN = (
    requests.Improve,
    requests.Together,
    requests.Bottlenecks,
    requests.Changes,
    requests.Review,
    requests.Roster,
)


@dataclass(frozen=True)
class Supposed:
    """Changes to the data, with the fields that a request gives them."""

    edits: tuple[Edit, ...] = ()
    news: bool = False
    delays: tuple[requests.Delay, ...] = ()


@dataclass(frozen=True)
class Memory:
    # The last wish, with its limits.
    wish: Draft | None = None
    # What the last what-if supposed.
    supposed: Supposed = Supposed()
    # The wish was followed by an `apply`, so no what-if is about it any more.
    applied: bool = False
    # The last what-if, when it was answered on its own, and not for the wish.
    alone: requests.WhatIf | None = None
    # The last question, when it was not a wish: "and T7?" asks it of another task.
    question: requests.Request | None = None
    task: str | None = None
    employee: str | None = None
    # What the last line did, so that "or T26" and "what about 12:15?" can do more of it.
    amended: Literal["keep", "edits", "save", "pin", "unpin"] | None = None
    # The meanings of an ambiguous line, for the next one to choose from.
    pending: tuple[Choice, ...] = ()
    # The clauses of the last line that were taken for background, which its answer must quote.
    passed_over: tuple[str, ...] = ()

    @property
    def edits(self) -> tuple[Edit, ...]:
        return self.supposed.edits

    @property
    def open_wish(self) -> Draft | None:
        """The wish that a what-if asks again."""
        return None if self.applied else self.wish

    def mention(self, task: str | None = None, employee: str | None = None) -> "Memory":
        """An answer or a click brought these up: "it" and "she" now mean them."""
        return replace(self, task=task or self.task, employee=employee or self.employee)

    def after_apply(self) -> "Memory":
        """What was supposed is now real, or gone."""
        fresh = replace(self, supposed=Supposed(), alone=None, amended=None, pending=())
        return replace(fresh, applied=True)

    def after(self, request: requests.Request, draft: Draft | None, plan: Plan) -> "Memory":
        memory = replace(self, amended=None)
        asked = replace(memory, question=request)
        match request:
            case requests.Wish() if draft:
                return self._after_wish(request, draft, plan)
            case requests.WhatIf(edits, news, delays):
                supposed = Supposed(edits, news, delays)
                memory = replace(memory, supposed=supposed, alone=request, question=None)
                for edit in edits:
                    memory = memory.mention(*subject_of(edit))
                return replace(memory, amended="edits")
            case requests.Save():
                return replace(memory, amended="save")
            case requests.NeverMind():
                return replace(memory, supposed=Supposed(), alone=None)
            case requests.WhoElse() | requests.WhyThen() | requests.Slots():
                owner = plan.owner_of.get(request.task)
                return asked.mention(request.task, request.employee or owner)
            case requests.Show("task", str(task)):
                return asked.mention(task, plan.owner_of.get(task))
            case requests.Show(_, name) | requests.WhyIdle(name) | requests.WhyLittleWork(name):
                return asked.mention(employee=name)
            case requests.Balance(name):
                return asked.mention(employee=name)
            case requests.Swap(task):
                asked = replace(asked, wish=None, supposed=Supposed())
                return asked.mention(task, plan.owner_of.get(task))
            case requests.Pin(tasks) | requests.Unpin(tasks):
                is_pin = isinstance(request, requests.Pin)
                memory = replace(memory, amended="pin" if is_pin else "unpin")
                return memory.mention(tasks[0] if len(tasks) == 1 else None)
            case requests.Finished(task):
                return memory.mention(task)
        return asked if isinstance(request, _ABOUT_THE_PLAN) else memory

    def _after_wish(self, wish: requests.Wish, draft: Draft, plan: Plan) -> "Memory":
        kept = self.wish.limits.keep if self.wish else ()
        memory = Memory(
            draft,
            Supposed(wish.edits, wish.news, wish.delays),
            task=draft.task,
            employee=draft.receiver(plan) or self.employee,
            amended="keep" if set(draft.limits.keep) - set(kept) else None,
        )
        is_new = wish.edits and wish.edits != self.edits
        return replace(memory, amended="edits") if is_new else memory

    def within(self, day: Day) -> "Memory":
        """Without what the day no longer has, and without the choices that it waited on."""
        new = {e.task.id for e in self.edits if isinstance(e, Arrival)} - day.task_by_id.keys()

        def has(task: str | None, employee: str | None) -> bool:
            return (task is None or task in day.task_by_id or task in new) and (
                employee is None or bool(day.shifts_of(employee))
            )

        edits = tuple(
            edit
            for edit in self.edits
            if (edit.task.id in new if isinstance(edit, Arrival) else has(*subject_of(edit)))
        )
        wish = self.wish
        if wish and all(has(task, wish.employee) for task in (None, *wish.tasks)):
            keep = tuple(name for name in wish.limits.keep if has(name, None) or has(None, name))
            wish = replace(wish, limits=replace(wish.limits, keep=keep))
        else:
            wish = None
        return replace(
            self,
            wish=wish,
            supposed=replace(self.supposed, edits=edits),
            pending=(),
            passed_over=(),
            task=self.task if has(self.task, None) else None,
            employee=self.employee if has(None, self.employee) else None,
        )


def subject_of(edit: Edit) -> tuple[str | None, str | None]:
    """Its task, or else its employee."""
    if isinstance(edit, Arrival):
        return edit.task.id, None
    return (None, edit.who) if edit.what in ("absent", *OF_EMPLOYEES) else (edit.who, None)
