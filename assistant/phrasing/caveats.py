"""While a day has a rule that is not modelled, no answer is proven, and each says why."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from assistant.catalogue import say
from assistant.reply import Paragraph, Reply

_ANSWER_NOTHING = ("help", "error", "save")


def with_caveats(reply: Reply, caveats: Sequence[str]) -> Reply:
    if not caveats or reply.kind in _ANSWER_NOTHING:
        return reply
    paragraphs = (
        *(paragraph for paragraph in reply.paragraphs if paragraph.role != "reading"),
        Paragraph("warning", say("caveat-lead"), say("caveat-body")),
        *(Paragraph("item", body=caveat) for caveat in caveats),
        *(paragraph for paragraph in reply.paragraphs if paragraph.role == "reading"),
    )
    facts = _unproven(reply.facts) | {"caveats": list(caveats)}
    return replace(reply, paragraphs=paragraphs, facts=facts)


def _unproven(facts: Any) -> Any:
    if isinstance(facts, list):
        return [_unproven(part) for part in facts]
    if not isinstance(facts, dict):
        return facts
    claims = {"proven": False, "settled": []} if isinstance(facts.get("proven"), bool) else {}
    return {key: claims.get(key, _unproven(part)) for key, part in facts.items()}
