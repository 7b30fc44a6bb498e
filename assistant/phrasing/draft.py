"""A reply while it is being written, which keeps the text and the offers in step."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from assistant.catalogue import say
from assistant.language.questions import name_employee, name_task
from assistant.phrasing.gains import effect, on_top_of
from assistant.phrasing.routes import arrangement
from assistant.phrasing.words import heading
from assistant.reply import Focus, Kind, Paragraph, Reply, Role
from assistant.state import EDITION, Offer
from wsrp_engine.explain.answer import Option, Outcome
from wsrp_engine.model.edits import Edit, is_last_resort
from wsrp_engine.model.plan import Route
from wsrp_engine.search.router import Router

_MOST_SUGGESTIONS = 4


@dataclass
class Draft:
    # The day and plan that the words are about.
    router: Router
    # How that day and plan follow from the conversation's own, after a what-if.
    supposed: tuple[Edit, ...] = ()
    supposed_routes: tuple[Route, ...] = ()
    # The plan that every figure and every moved visit is measured against, if not the router's.
    baseline: Router | None = None
    # What the router's own plan gains over that one.
    head_start: Outcome | None = None
    edition: int = EDITION
    follows_a_repair: bool = False
    paragraphs: list[Paragraph] = field(default_factory=list)
    offers: list[Offer] = field(default_factory=list)
    suggestions: list[str] = field(default_factory=list)

    def say(self, role: Role, lead: str = "", body: str = "") -> None:
        if lead or body:
            self.paragraphs.append(Paragraph(role, lead, body))

    def offer(self, name: str, label: str, outcome: Outcome, shown: bool = True) -> int:
        """Returns the number that the offer has, if it is shown."""
        offer = Offer(
            name=name,
            label=label,
            supposed=self.supposed,
            changes=outcome.changes if isinstance(outcome, Option) else (),
            routes=(*self.supposed_routes, *outcome.routes),
            shown=shown,
        )
        number = sum(offer.shown for offer in self.offers)
        self.offers.insert(number if shown else len(self.offers), offer)
        return number + 1

    def remedy(
        self, name: str, label: str, body: str, outcome: Outcome, detailed: bool = True
    ) -> None:
        """`body` is a sentence without its full stop, to which the cost is added."""
        if isinstance(outcome, Option) and is_last_resort(outcome.changes):
            label = say("offer-last-resort")
        number = self.offer(name, label, outcome)
        body = f"{body} ({effect(self.measured(outcome))})."
        body = say("remedy-with-repair", remedy=body) if self.follows_a_repair else body
        self.paragraphs.append(Paragraph("remedy", heading(label), body, number))
        if detailed:
            self.say("detail", body=self.arrangement(outcome))

    def measured(self, outcome: Outcome) -> Outcome:
        return outcome if self.head_start is None else on_top_of(self.head_start, outcome)

    def arrangement(self, outcome: Outcome) -> str:
        """After a supposition, nothing that moves is left out."""
        before = self.baseline or self.router
        return arrangement(before, self.router.day, outcome.routes, self.baseline is not None)

    def put_last_resorts_last(self) -> None:
        """Where two lists of offers were joined. Each takes its details with it."""
        shown = [offer for offer in self.offers if offer.shown]
        order = sorted(range(len(shown)), key=lambda index: shown[index].is_last_resort)
        if order == sorted(order):
            return
        self.offers[: len(shown)] = [shown[index] for index in order]
        first: list[Paragraph] = []
        last: list[Paragraph] = []
        side = first
        for paragraph in self.paragraphs:
            if paragraph.offer:
                side = last if shown[paragraph.offer - 1].is_last_resort else first
                paragraph = paragraph._replace(offer=order.index(paragraph.offer - 1) + 1)
            elif paragraph.role != "detail":
                side = last if paragraph.role == "reading" else first
            side.append(paragraph)
        self.paragraphs[:] = first + last

    def suggest(self, lines: Iterable[str]) -> None:
        self.suggestions += lines

    def suggest_about(self, key: str, task: str = "", employee: str = "") -> None:
        """The line of this message, with the names written so that they are read back."""
        day = self.router.day
        task, employee = task and name_task(day, task), employee and name_employee(day, employee)
        self.suggestions.append(say(key, task=task, employee=employee))

    def reply(
        self, kind: Kind, facts: dict[str, Any], focus: Focus | None = None, partial: bool = False
    ) -> Reply:
        shown = sum(offer.shown for offer in self.offers)
        paragraphs = [
            p._replace(lead=f"{p.offer}. {p.lead}".strip()) if p.offer and shown > 1 else p
            for p in self.paragraphs
        ]
        accept = [say("try-next-apply"), say("try-next-apply-number", number=2)][:shown]
        suggestions = tuple(dict.fromkeys([*accept, *self.suggestions]))[:_MOST_SUGGESTIONS]
        return Reply(
            kind,
            tuple(paragraphs),
            facts,
            tuple(self.offers),
            suggestions,
            focus or Focus(),
            partial=partial,
        )
