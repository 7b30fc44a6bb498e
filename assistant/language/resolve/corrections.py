"""A line that corrects its own name or time: "give T5 to Bob, sorry, Alice"."""

from assistant.language.syntax.grammar import Grammar
from assistant.language.syntax.items import Item, Kind

# The kinds within each can stand for one another.
_SORTS = ((Kind.TASK,), (Kind.EMPLOYEE,), (Kind.CLOCK, Kind.HOUR), (Kind.AMOUNT,))


def corrected(line: str, items: list[Item], grammar: Grammar) -> str | None:
    """The line as it was meant, where only one earlier item can have been the slip."""
    closing = grammar.words_of("pause")
    last = max((at for at, item in enumerate(items) if not item.keys & closing), default=0)
    starts = [start for start, end in grammar.spans("correction", items) if start < end == last]
    if not starts:
        return None
    said, meant = items[: min(starts)], items[last]
    sort = next((kinds for kinds in _SORTS if meant.is_a(*kinds)), ())
    slips = [item for item in said if item.is_a(*sort)]
    if len(slips) != 1:
        return None
    before, after = line[: slips[0].start], line[slips[0].end : said[-1].end]
    asks = "?" if "?" in line else ""
    return f"{before}{line[meant.start : meant.end]}{after}{asks}"
