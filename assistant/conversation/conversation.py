"""Each line is read and answered, and may change the day that later lines are about."""

import threading
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import replace
from typing import NamedTuple, assert_never

from assistant.catalogue import say
from assistant.conversation.answering import Answerer, Question
from assistant.conversation.cancelled import explained
from assistant.conversation.house_rules import ruled, under_rules
from assistant.conversation.live_day import fresh_edits, taken_back, with_clock
from assistant.conversation.saving import Saver
from assistant.conversation.supposing import Setting, Supposition
from assistant.language import requests
from assistant.language.memory import Memory
from assistant.language.parser import Parser
from assistant.phrasing import acts
from assistant.phrasing.caveats import with_caveats, with_passed_over
from assistant.phrasing.draft import Draft
from assistant.phrasing.facts import tell_promises
from assistant.phrasing.opinion import first_offer
from assistant.phrasing.promises import tell_changes, tell_rules, with_news, with_note
from assistant.phrasing.words import phrase, with_capitals
from assistant.reply import Paragraph, Reply, TurnSummary
from assistant.state import EDITION, Offer, State
from wsrp_engine.budget import Budget
from wsrp_engine.catalogue import speaking_of, voice
from wsrp_engine.errors import Cancelled, NotApplicable, WsrpError
from wsrp_engine.explain.inquiry import Method
from wsrp_engine.explain.premises import require_owner
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import Finish
from wsrp_engine.model.house_rules import HouseRules
from wsrp_engine.questions.supposing import News
from wsrp_engine.search.router import Router

# A glance at the plan between an answer and its `apply` does not withdraw the answer.
_ASIDES = ("show", "changes", "help", "error", "save")
# Reading the line and wording the answer also count against the time limit.
_SHARE_FOR_THE_ENGINE = 0.95
# "Keep looking" starts the search again, so it needs much more time than the try before it.
_LONGER, _LONGEST = 4, 64


_Report = Callable[[Reply], None] | None


class _Step(NamedTuple):
    state: State
    offers: tuple[Offer, ...]


class Conversation:
    """One line at a time. With no `saver`, `save` writes nothing, as a replay requires."""

    def __init__(
        self,
        state: State,
        *,
        seconds: float = 15,
        method: Method = "auto",
        saver: Saver | None = None,
        language: str | None = None,
    ) -> None:
        # What is understood and what is said, on whichever thread a line is asked.
        self.language = language or voice().language
        self.state = self._opening = state
        self.edition = EDITION
        self.seconds = seconds
        self.method = method
        with self.speaking():
            self.parser = Parser(state.as_told.day)
        # What `apply` would choose from.
        self.offers: tuple[Offer, ...] = ()
        self._saver = saver
        # Of the plan in force, and of the day as told.
        self._router, self._told = _routers(state)
        # How many times `seconds` the last wish would get, if it were asked to keep looking.
        self._patience = 1
        self._memory = Memory()
        self._applied: list[_Step] = []

    @property
    def can_undo(self) -> bool:
        return bool(self._applied)

    def speaking(self) -> AbstractContextManager[None]:
        return speaking_of(self.state.day, self.language)

    def ask(
        self,
        line: str,
        on_progress: Callable[[Reply], None] | None = None,
        cancel: threading.Event | None = None,
    ) -> Reply:
        """Raises only `Cancelled`, after which the conversation is as it was.

        `on_progress` gets partial replies, on the calling thread.
        """

        def finished(reply: Reply) -> Reply:
            return replace(self._finish(reply, state), question=line)

        report = (lambda part: on_progress(finished(part))) if on_progress else None
        memory, state, patience = self._memory, self.state, 1
        with self.speaking():
            try:
                request, memory = self._read(line)
                if isinstance(request, requests.Unreadable) and request.kind != "ambiguous":
                    earlier = (state, *(step.state for step in reversed(self._applied)))
                    request = explained(request, line, state.as_told, earlier)
                patience = self._patience_for(request)
                budget = Budget(self.seconds * patience * _SHARE_FOR_THE_ENGINE, cancel)
                reply, state = self._respond(request, budget, report)
            except Cancelled:
                raise
            except WsrpError as error:
                reply = acts.error("not-applicable", str(error))
            except Exception as error:  # noqa: BLE001 - one failed answer must not end the session
                reply = acts.failure(error)
            reply = finished(with_passed_over(reply, memory.passed_over))
            self._move_on(memory, reply.memo, state, patience)
        return reply

    def answer(self, request: requests.Request) -> Reply:
        """The reply to a request that is already read. It leaves no trace in the conversation."""
        with self.speaking():
            budget = Budget(self.seconds * _SHARE_FOR_THE_ENGINE)
            return self._finish(*self._respond(request, budget, None))

    def last_resort_in(self, line: str) -> Offer | None:
        """The last resort that this line would apply, for a screen to ask about first."""
        if not any(offer.is_last_resort for offer in self.offers):
            return None
        with self.speaking():
            request, _ = self._read(line)
        offer = self._chosen(request.choice) if isinstance(request, requests.Apply) else None
        return offer if offer and offer.is_last_resort else None

    def restore(self, line: str, memo: TurnSummary, state: State) -> None:
        """Go through a saved turn without solving it again. `state` is the one that it left."""
        with self.speaking():
            request, memory = self._read(line)
            self._move_on(memory, memo, state, self._patience_for(request))

    def _read(self, line: str) -> tuple[requests.Request, Memory]:
        told = self.state.as_told
        return self.parser.read(line, told.plan, self._memory, told.promises.now)

    def _patience_for(self, request: requests.Request) -> int:
        return self._patience if isinstance(request, requests.Wish) and request.further else 1

    def _finish(self, reply: Reply, state: State) -> Reply:
        is_told = len(reply.facts.get("supposed", ())) == len(state.news.edits)
        reply = with_news(reply, state, is_told)
        reply = replace(reply, paragraphs=with_capitals(reply.paragraphs), edition=self.edition)
        return with_caveats(reply, self.state.day.caveats)

    def _move_on(self, memory: Memory, memo: TurnSummary, state: State, patience: int) -> None:
        if memo.kind == "wish":
            self._patience = min(patience * _LONGER, _LONGEST) if memo.is_open else 1
        offers = memo.offers or (self.offers if memo.kind in _ASIDES else ())
        if memo.kind == "apply":
            self._applied.append(_Step(self.state, self.offers))
            memory = memory.after_apply()
        elif memo.kind == "undo" and self._applied:
            undone = self._applied.pop()
            # Its offers were made under the promises, rules and news of that moment.
            offers = undone.offers if undone.state == state else ()
        elif memo.task or memo.employee:
            memory = memory.mention(task=memo.task, employee=memo.employee)
        if self._saver and memo.kind != "save":
            self._saver.forget_question()
        if state.day is not self.state.day or state.news.edits != self.state.news.edits:
            self.parser = Parser(state.as_told.day)
        if state is not self.state:
            self._router, self._told = _routers(state)
        self.state, self.offers, self._memory = state, offers, memory

    def _respond(
        self, request: requests.Request, budget: Budget, report: _Report
    ) -> tuple[Reply, State]:
        draft, state = Draft(self._router), self.state
        match request:
            case requests.Apply():
                return self._apply(request.choice, budget)
            case requests.Undo():
                return self._undo()
            case requests.Advise() if self.offers:
                return first_offer(Draft(self._router), self.state, self.offers), self.state
            case requests.Advise() if state.news.edits:
                return self._question(requests.WhatIf((), news=True), budget, report)
            case requests.Pin() | requests.Unpin() | requests.SetClock():
                state = self._promised(request)
                return draft.reply("promises", *tell_promises(draft, state)), state
            case requests.Show("promises"):
                return draft.reply("show", *tell_promises(draft, state)), state
            case requests.SetRules() | requests.LiftRules():
                state = ruled(state, request)
                return draft.reply("rules", tell_rules(draft, state.day)), state
            case requests.Show("rules"):
                return draft.reply("show", tell_rules(draft, state.day)), state
            case requests.Changes():
                return draft.reply("changes", *tell_changes(draft, self._opening, state)), state
            case requests.NeverMind() if self._saver and self._saver.is_waiting:
                return self._save(requests.Confirm(False)), state
            case requests.NeverMind():
                return acts.news_dropped(state), replace(state, news=News())
            case requests.Save() | requests.Confirm():
                return self._save(request), self.state
            case requests.Help():
                return acts.help_for(state.as_told), self.state
            case requests.Unreadable():
                return acts.error(request.kind, request.message, request.suggestions), self.state
        return self._question(request, budget, report)

    def _question(
        self, request: requests.Request, budget: Budget, report: _Report
    ) -> tuple[Reply, State]:
        """It is about the day as told. What it offers keeps the news, if it is accepted."""
        state, told = self.state, self.state.as_told
        request = under_rules(request, state.day.house_rules)
        if isinstance(request, requests.Finished):
            require_owner(self._told, request.task, request.employee)
            request = requests.WhatIf((Finish(who=request.task, at=request.at),), news=True)
        if isinstance(request, requests.WhatIf | requests.Wish):
            edits = fresh_edits(state, request.edits, request.delays)
            if edits or isinstance(request, requests.WhatIf):
                return self._suppose(replace(request, edits=edits), budget, report)
        if not isinstance(request, Question):
            raise NotApplicable(say("act-cannot-answer"))

        def as_told(reply: Reply) -> Reply:
            if told is state:
                return reply
            offers = tuple(offer.after(state.news) for offer in reply.offers)
            return replace(reply, offers=offers, focus=reply.focus._replace(supposed=told))

        progress = (lambda part: report(as_told(part))) if report else None
        answerer = Answerer(told, self._told, budget, self.method, progress, self.edition)
        return as_told(answerer.reply_to(request)), state

    def _suppose(
        self, request: requests.WhatIf | requests.Wish, budget: Budget, report: _Report
    ) -> tuple[Reply, State]:
        state, stays = self.state, request.news and self.edition > 1
        source = request.limits if isinstance(request, requests.WhatIf) else request.reading
        limits = {key: getattr(source, key) for key in HouseRules.model_fields}
        setting = Setting(self._router, state.news, budget, self.method, self.edition)
        supposition = Supposition(setting, request.edits, Reading(wish="assign", **limits), stays)
        if isinstance(request, requests.WhatIf):
            reply = supposition.impact()
        else:
            answerer = Answerer(state, self._router, budget, self.method, report, self.edition)
            reply = answerer.reply_under(supposition, request)
        if request.delays and state.promises.now is None:
            reply = with_note(reply, Paragraph("note", body=say("news-late-start")))
        return reply, replace(state, news=supposition.news) if stays and request.edits else state

    def _apply(self, choice: str | int | None, budget: Budget) -> tuple[Reply, State]:
        if not self.offers and self.state.news.edits and choice is None:
            # The answer that came with the news is gone, so its repair is made and told again.
            mended, _ = self._question(requests.WhatIf((), news=True), budget, None)
            number, offer = next(e for e in enumerate(mended.offers, 1) if e[1].name == "repair")
            state = offer.applied_to(self.state)
            return acts.applied(offer, self.state, state, mended.about_offer(number)), state
        if not self.offers:
            raise NotApplicable(say("act-nothing-to-apply"))
        if chosen := self._chosen(choice):
            state = chosen.applied_to(self.state)
            return acts.applied(chosen, self.state, state), state
        return acts.no_such_offer(choice or 0, self.offers), self.state

    def _chosen(self, choice: str | int | None) -> Offer | None:
        for number, offer in enumerate(self.offers, 1):
            if choice in (None, offer.name) or (choice == number and offer.shown):
                return offer
        return None

    def _undo(self) -> tuple[Reply, State]:
        if not self._applied:
            raise NotApplicable(say("act-nothing-to-undo"))
        state, unpinned = taken_back(self.state, self._applied[-1].state)
        return acts.undone(self.state, state, unpinned), state

    def _promised(self, request: requests.Pin | requests.Unpin | requests.SetClock) -> State:
        state, pinned = self.state, self.state.promises.pinned
        match request:
            case requests.Pin(tasks):
                for task in tasks:
                    require_owner(self._router, task, None)
                pinned = tuple(dict.fromkeys([*pinned, *tasks]))
            case requests.Unpin(tasks):
                if strangers := [task for task in tasks if task not in pinned]:
                    raise NotApplicable(
                        phrase("act-not-pinned", tasks=strangers, count=len(strangers))
                    )
                pinned = tuple(task for task in pinned if tasks and task not in tasks)
            case requests.SetClock():
                return with_clock(state, request.now)
            case _:
                assert_never(request)
        return replace(state, promises=state.promises.model_copy(update={"pinned": pinned}))

    def _save(self, request: requests.Save | requests.Confirm) -> Reply:
        if self._saver is None:
            return acts.only_a_rehearsal()
        if isinstance(request, requests.Save):
            return self._saver.save(self.state, request.target, request.form)
        if not self._saver.is_waiting:
            raise NotApplicable(say("act-nothing-to-confirm"))
        return self._saver.confirm(self.state, request.yes)


def _routers(state: State) -> tuple[Router, Router]:
    router, told = Router(state.day, state.plan, state.promises), state.as_told
    if told is state:
        return router, router
    return router, Router(told.day, told.plan, told.promises, router.planned)
