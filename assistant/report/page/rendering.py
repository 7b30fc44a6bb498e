"""Filling in the page. Jinja escapes every value, and no name is ever an id, a class or a link."""

import base64
import hashlib
from datetime import UTC, datetime, timedelta
from pathlib import Path

from assistant.catalogue import say
from assistant.report import layouts
from assistant.report.page.route_map import route_map
from assistant.report.page.timeline import sheets
from assistant.report.rows import Report
from assistant.report.totals import totals
from assistant.templates import render
from wsrp_engine.catalogue import between, named, speaking_of
from wsrp_engine.model.day import Day

_FOLDER = Path(__file__).parent


def as_html(report: Report, name: str) -> str:
    day, plan = report.state.day, report.state.plan
    script = (_FOLDER / "find.js").read_text(encoding="utf-8")
    with speaking_of(day):
        check = report.state.check
        return render(
            _FOLDER / "page.html",
            name=name,
            report=report,
            totals=totals("cli-solve-totals", day, plan, check),
            faults=check.faults,
            bottlenecks=layouts.blockers(report),
            sheets=[(_heading(day, sheet.day), sheet) for sheet in sheets(day, plan)],
            map=route_map(report),
            employee_number={e.name: number for number, e in enumerate(day.employees)},
            row_number={end: n for n, row in enumerate(report.rows) for end in row.ends},
            layouts=layouts,
            between=between,
            named=named,
            script=script,
            script_digest=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        )


def _heading(day: Day, number: int) -> str:
    if day.epoch is not None:
        date = datetime.fromtimestamp(day.epoch, UTC) + timedelta(days=number - 1)
        return say("page-dated-day", day=number, date=f"{date:%Y-%m-%d}")
    return say("page-day", day=number) if day.days > 1 or number > 1 else ""
