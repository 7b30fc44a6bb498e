"""What an answer did not take into account: rules that are not modelled, and words of the line."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from assistant.catalogue import say
from assistant.phrasing.promises import with_note
from assistant.reply import Paragraph, Reply
from wsrp_engine.catalogue import listed

_ANSWER_NOTHING = ("help", "error", "save")


def with_passed_over(reply: Reply, clauses: Sequence[str]) -> Reply:
    """They were taken for background, and only the writer can be sure that they are."""
    if not clauses or reply.kind == "error":
        return reply
    quoted = listed([say("unread-quotation", words=words) for words in clauses], len(clauses))
    return with_note(reply, Paragraph("note", body=say("caveat-passed-over", quoted=quoted)))


def with_caveats(reply: Reply, caveats: Sequence[str]) -> Reply:
    """While a day has a rule that is not modelled, no answer is proven, and each says why."""
    if not caveats or reply.kind in _ANSWER_NOTHING:
        return reply
    warned = with_note(
        reply,
        Paragraph("warning", say("caveat-lead"), say("caveat-body")),
        *(Paragraph("item", body=caveat) for caveat in caveats),
    )
    facts = _unproven(reply.facts) | {"caveats": list(caveats)}
    return replace(warned, facts=facts)


def _unproven(facts: Any) -> Any:
    if isinstance(facts, list):
        return [_unproven(part) for part in facts]
    if not isinstance(facts, dict):
        return facts
    claims = {"proven": False, "settled": []} if isinstance(facts.get("proven"), bool) else {}
    return {key: claims.get(key, _unproven(part)) for key, part in facts.items()}
