"""Keeping the memory up to date, and settling an ambiguous line with the next one."""

from dataclasses import replace

from assistant.language.meaning.lines import Meaning
from assistant.language.meaning.refusal import Choice
from assistant.language.memory import OF_EMPLOYEES, Memory
from assistant.language.requests import (
    Improve,
    Pin,
    Show,
    Swap,
    Unpin,
    WhatIf,
    WhoElse,
    WhyIdle,
    WhyLittleWork,
    WhyThen,
    Wish,
)
from assistant.language.syntax.items import Kind
from assistant.language.syntax.language import Language
from assistant.language.syntax.text import key_of
from wsrp_engine.model.day import Day
from wsrp_engine.model.edits import Arrival, Edit
from wsrp_engine.model.plan import Plan


def remember(memory: Memory, meaning: Meaning, plan: Plan) -> Memory:
    request = meaning.request
    memory = replace(memory, amended=None)
    asked = replace(memory, question=request)
    match request:
        case Wish(edits=edits):
            draft = meaning.draft
            assert draft is not None
            employee = draft.receiver(plan) or memory.employee
            kept = memory.wish.limits.keep if memory.wish else ()
            memory = replace(memory, amended="keep" if set(draft.limits.keep) - set(kept) else None)
            if edits and edits != memory.edits:
                memory = replace(memory, amended="edits")
            return Memory(draft, edits, task=draft.task, employee=employee, amended=memory.amended)
        case WhatIf(edits=edits):
            memory = replace(memory, edits=edits, news=True, question=None, amended="edits")
            for edit in edits:
                memory = memory.mention(*_subject(edit))
        case WhoElse(task=task, employee=employee) | WhyThen(task=task, employee=employee):
            return asked.mention(task, employee or plan.owner_of.get(task))
        case Show(subject="task", who=str(task)):
            return asked.mention(task, plan.owner_of.get(task))
        case Show(who=employee) | WhyIdle(employee=employee) | WhyLittleWork(employee=employee):
            return asked.mention(employee=employee)
        case Improve():
            return asked
        case Swap(first=task):
            return replace(asked, wish=None, edits=()).mention(task, plan.owner_of.get(task))
        case Pin(tasks=(task,)) | Unpin(tasks=(task,)):
            return memory.mention(task)
    return memory


def _subject(edit: Edit) -> tuple[str | None, str | None]:
    if isinstance(edit, Arrival):
        return edit.task.id, None
    return (None, edit.who) if edit.what in OF_EMPLOYEES else (edit.who, None)


def forget_missing(memory: Memory, day: Day) -> Memory:
    """The memory without what the day no longer has, and without the choices it waited on."""
    supposed = {e.task.id for e in memory.edits if isinstance(e, Arrival)} - day.task_by_id.keys()

    def has(task: str | None, employee: str | None) -> bool:
        return (task is None or task in day.task_by_id or task in supposed) and (
            employee is None or employee in day.employee_by_name
        )

    edits = tuple(
        edit
        for edit in memory.edits
        if (edit.task.id in supposed if isinstance(edit, Arrival) else has(*_subject(edit)))
    )
    wish = memory.wish
    if wish and all(has(task, wish.employee) for task in (None, *wish.tasks)):
        keep = tuple(name for name in wish.limits.keep if has(name, None) or has(None, name))
        wish = replace(wish, limits=replace(wish.limits, keep=keep))
    else:
        wish = None
    return replace(
        memory,
        wish=wish,
        edits=edits,
        pending=(),
        task=memory.task if has(memory.task, None) else None,
        employee=memory.employee if has(None, memory.employee) else None,
    )


def chosen_line(line: str, choices: tuple[Choice, ...], language: Language) -> str | None:
    """The earlier line as it was meant, if this one picks a meaning: by its words or its rank."""
    padding = language.grammar.words_of("choosing")
    typed = key_of(line)
    words = [word for word in typed if word not in padding]
    exact = [choice for choice in choices if choice.label.strip('"') == line.strip().strip('"')]
    whole = [choice for choice in choices if list(key_of(choice.label)) == words]
    partial = [choice for choice in choices if words and set(words) <= set(key_of(choice.label))]
    for matches in (exact, whole, partial):
        if len(matches) == 1:
            return matches[0].line
    if len(choices) == 1 and typed and set(typed) <= language.grammar.words_of("agreeing"):
        return choices[0].line
    if len(words) != 1 or partial:
        return None
    kind, rank = language.kinds.get(words[0], (None, 0))
    if words[0].isdecimal() and len(words[0]) < 3:
        kind, rank = Kind.ORDINAL, int(words[0])
    return choices[rank - 1].line if kind is Kind.ORDINAL and 1 <= rank <= len(choices) else None
