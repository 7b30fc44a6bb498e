"""The skills in a row, under one spelling for the whole day."""

from typing import Any

from wsrp_engine.catalogue import say
from wsrp_engine.formats.findings import Findings
from wsrp_engine.formats.names import folded, quoted
from wsrp_engine.formats.sheets.cells import as_level
from wsrp_engine.formats.sheets.lists import LEVEL, Item, items_in
from wsrp_engine.formats.sheets.table import Row
from wsrp_engine.formats.sheets.vocabulary import is_word

Records = dict[str, dict[str, Any]]

# What is ranked by a Level column that has no Skill column beside it.
_ONLY_SKILL = "skill"


class Skills:
    def __init__(self) -> None:
        self._spellings: dict[str, str] = {}
        self._has_exact_names = False

    def of(self, row: Row, endings: list[str]) -> dict[str, int]:
        levels: dict[str, int] = {}
        for ending in endings:
            skill_field, level_field = f"skill{ending}", f"level{ending}"
            level = row.get(level_field, as_level)
            items = row.get(skill_field, lambda cell: items_in(cell, LEVEL)) or []
            if level and not (row.table.header.has(skill_field) or ending):
                items = [Item(_ONLY_SKILL)]
            elif level and not row.has(skill_field):
                row.error(say("sheet-level-alone"), skill_field)
            for skill, own_level, is_exact in items:
                self._has_exact_names |= is_exact
                if not is_exact and is_word(skill, "nothing"):
                    continue
                skill = skill if is_exact else self._spellings.setdefault(folded(skill), skill)
                if skill in levels:
                    row.error(say("sheet-skill-twice", skill=quoted(skill)), skill_field)
                if own_level and not own_level.isdecimal():
                    row.error(say("cell-not-level", value=quoted(own_level)), skill_field)
                else:
                    levels[skill] = int(own_level or (1 if level is None else level))
        return levels

    def join_lone_ones(self, employees: Records, tasks: Records, findings: Findings) -> None:
        """One skill on each side under two names is a translation, not a team that is no use."""
        held = {skill for employee in employees.values() for skill in employee["skills"]}
        needed = {skill for task in tasks.values() for skill in task["needs"]}
        if len(held) == len(needed) == 1 and held != needed and not self._has_exact_names:
            (theirs,), (wanted,) = held, needed
            for employee in employees.values():
                if employee["skills"]:
                    employee["skills"] = {wanted: employee["skills"][theirs]}
            findings.warn(say("sheet-lone-skills", held=quoted(theirs), needed=quoted(wanted)))
