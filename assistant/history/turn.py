"""A question with its answer, and its row in the database."""

import json
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from assistant.history.delta import Delta
from assistant.reply import Paragraph, TurnSummary
from wsrp_engine.explain.inquiry import Method

_OWN_COLUMNS = ("question", "text")


@dataclass(frozen=True)
class Exchange:
    question: str
    text: str
    paragraphs: tuple[Paragraph, ...]
    # The answer as `ask --json` prints it.
    data: dict[str, Any]
    memo: TurnSummary
    asked_at: datetime
    seconds: float
    method: Method
    before: Delta
    after: Delta

    def as_row(self) -> dict[str, Any]:
        return {
            "asked_at": self.asked_at.isoformat(timespec="seconds"),
            "seconds": self.seconds,
            "method": self.method,
            "question": self.question,
            "text": self.text,
            "paragraphs": json.dumps(self.paragraphs),
            "data": json.dumps({k: v for k, v in self.data.items() if k not in _OWN_COLUMNS}),
            "memo": self.memo.model_dump_json(),
            "delta": None if self.after == self.before else self.after.model_dump_json(),
        }


@dataclass(frozen=True)
class Turn(Exchange):
    """An exchange as it was saved."""

    session: int

    @classmethod
    def from_row(cls, row: dict[str, Any], before: Delta) -> "Turn":
        return cls(
            question=row["question"],
            text=row["text"],
            paragraphs=tuple(Paragraph(*parts) for parts in json.loads(row["paragraphs"])),
            data={"question": row["question"], **json.loads(row["data"]), "text": row["text"]},
            memo=TurnSummary.model_validate_json(row["memo"]),
            asked_at=local_time(row["asked_at"]),
            seconds=row["seconds"],
            method=row["method"],
            before=before,
            after=Delta.model_validate_json(row["delta"]) if row["delta"] else before,
            session=row["session"],
        )


def local_time(text: str) -> datetime:
    return datetime.fromisoformat(text).astimezone()
