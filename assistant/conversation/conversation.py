"""Each line is read and answered, and may change the day that later lines are about."""

import threading
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import replace
from typing import NamedTuple, assert_never

from assistant.catalogue import say
from assistant.conversation.answering import Answerer, Question
from assistant.conversation.saving import Saver
from assistant.language import requests
from assistant.language.memory import Memory
from assistant.language.parser import Parser
from assistant.phrasing import acts
from assistant.phrasing.caveats import with_caveats
from assistant.phrasing.draft import Draft
from assistant.phrasing.facts import tell_promises
from assistant.phrasing.opinion import first_offer
from assistant.phrasing.words import phrase, with_capitals
from assistant.reply import Reply, TurnSummary
from assistant.state import Offer, State
from wsrp_engine.budget import Budget
from wsrp_engine.catalogue import speaking, voice
from wsrp_engine.errors import Cancelled, NotApplicable, WsrpError
from wsrp_engine.explain.inquiry import Method
from wsrp_engine.explain.premises import require_owner
from wsrp_engine.model.plan import Promises
from wsrp_engine.search.router import Router

# A glance at the plan between an answer and its `apply` does not withdraw the answer.
_ASIDES = ("show", "help", "error", "save")
# Reading the line and wording the answer also count against the time limit.
_SHARE_FOR_THE_ENGINE = 0.95
# "Keep looking" starts the search again, so it needs much more time than the try before it.
_LONGER, _LONGEST = 4, 64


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
        self.state = state
        self.seconds = seconds
        self.method = method
        with self.speaking():
            self.parser = Parser(state.day)
        # What `apply` would choose from.
        self.offers: tuple[Offer, ...] = ()
        self._saver = saver
        self._router = Router(state.day, state.plan, state.promises)
        # How many times `seconds` the last wish would get, if it were asked to keep looking.
        self._patience = 1
        self._memory = Memory()
        self._applied: list[_Step] = []

    @property
    def can_undo(self) -> bool:
        return bool(self._applied)

    def speaking(self) -> AbstractContextManager[None]:
        return speaking(self.language, self.state.day.days)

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
            return replace(self._finish(reply), question=line)

        report = (lambda part: on_progress(finished(part))) if on_progress else None
        memory, state, patience = self._memory, self.state, 1
        with self.speaking():
            try:
                request, memory = self.parser.read(line, state.plan, memory)
                patience = self._patience_for(request)
                budget = Budget(self.seconds * patience * _SHARE_FOR_THE_ENGINE, cancel)
                reply, state = self._respond(request, budget, report)
            except Cancelled:
                raise
            except WsrpError as error:
                reply = acts.error("not-applicable", str(error))
            except Exception as error:  # noqa: BLE001 - one failed answer must not end the session
                reply = acts.failure(error)
            reply = finished(reply)
            self._move_on(memory, reply.memo, state, patience)
        return reply

    def answer(self, request: requests.Request) -> Reply:
        """The reply to a request that is already read. It leaves no trace in the conversation."""
        with self.speaking():
            reply, _ = self._respond(request, Budget(self.seconds * _SHARE_FOR_THE_ENGINE), None)
            return self._finish(reply)

    def restore(self, line: str, memo: TurnSummary, state: State) -> None:
        """Go through a saved turn without solving it again. `state` is the one that it left."""
        with self.speaking():
            request, memory = self.parser.read(line, self.state.plan, self._memory)
            self._move_on(memory, memo, state, self._patience_for(request))

    def _patience_for(self, request: requests.Request) -> int:
        return self._patience if isinstance(request, requests.Wish) and request.further else 1

    def _finish(self, reply: Reply) -> Reply:
        reply = replace(reply, paragraphs=with_capitals(reply.paragraphs))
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
            # Its offers were made under the promises of that moment.
            offers = undone.offers if undone.state.promises == state.promises else ()
        elif memo.task or memo.employee:
            memory = memory.mention(task=memo.task, employee=memo.employee)
        if self._saver and memo.kind != "save":
            self._saver.forget_question()
        if state.day is not self.state.day:
            self.parser = Parser(state.day)
        if state is not self.state:
            self._router = Router(state.day, state.plan, state.promises)
        self.state, self.offers, self._memory = state, offers, memory

    def _respond(
        self, request: requests.Request, budget: Budget, report: Callable[[Reply], None] | None
    ) -> tuple[Reply, State]:
        match request:
            case requests.Apply():
                return self._apply(request.choice)
            case requests.Undo():
                return self._undo()
            case requests.Advise() if self.offers:
                return first_offer(Draft(self._router), self.state, self.offers), self.state
            case requests.Pin() | requests.Unpin() | requests.SetClock():
                draft = Draft(self._router)
                state = replace(self.state, promises=self._promised(request))
                return draft.reply("promises", *tell_promises(draft, state)), state
            case requests.Save() | requests.Confirm():
                return self._save(request), self.state
            case requests.Help():
                return acts.help_for(self.state), self.state
            case requests.Unreadable():
                return acts.error(request.kind, request.message, request.suggestions), self.state
        if not isinstance(request, Question):
            raise NotApplicable(say("act-cannot-answer"))
        answerer = Answerer(self.state, self._router, budget, self.method, report)
        return answerer.reply_to(request), self.state

    def _apply(self, choice: str | int | None) -> tuple[Reply, State]:
        if not self.offers:
            raise NotApplicable(say("act-nothing-to-apply"))
        for number, offer in enumerate(self.offers, 1):
            if choice in (None, offer.name) or (choice == number and offer.shown):
                state = offer.applied_to(self.state)
                return acts.applied(offer, self.state, state), state
        return acts.no_such_offer(choice or 0, self.offers), self.state

    def _undo(self) -> tuple[Reply, State]:
        if not self._applied:
            raise NotApplicable(say("act-nothing-to-undo"))
        state = self._applied[-1].state
        present, owners = self.state.promises, self.state.plan.owner_of
        # A pin that the apply removed, with its visit, comes back with it.
        kept = [t for t in state.promises.pinned if t in present.pinned or t not in owners]
        pinned = tuple(dict.fromkeys([*kept, *present.pinned]))
        promises = Promises(pinned=pinned, now=present.now).within(state.plan)
        state = state if promises == state.promises else replace(state, promises=promises)
        return acts.undone(self.state, state), state

    def _promised(self, request: requests.Pin | requests.Unpin | requests.SetClock) -> Promises:
        pinned, now = self.state.promises.pinned, self.state.promises.now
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
                now = request.now
            case _:
                assert_never(request)
        return Promises(pinned=pinned, now=now)

    def _save(self, request: requests.Save | requests.Confirm) -> Reply:
        if self._saver is None:
            return acts.only_a_rehearsal()
        if isinstance(request, requests.Save):
            if request.form:
                raise NotApplicable(say("act-cannot-answer"))
            return self._saver.save(self.state, request.target)
        if not self._saver.is_waiting:
            raise NotApplicable(say("act-nothing-to-confirm"))
        return self._saver.confirm(self.state, request.yes)
