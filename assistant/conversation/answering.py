"""From a question to its reply: the engine finds the facts, and the phrasing words them."""

from collections.abc import Callable
from dataclasses import dataclass

from assistant.conversation.advising import Advice, Adviser
from assistant.conversation.supposing import Supposition
from assistant.language import requests
from assistant.phrasing import facts as plain
from assistant.phrasing.candidates import tell_candidates
from assistant.phrasing.draft import Draft
from assistant.phrasing.improvement import tell_improvement
from assistant.phrasing.schedule import tell_slack
from assistant.phrasing.swaps import tell_swap
from assistant.phrasing.wishes import tell_wish
from assistant.phrasing.words import phrase
from assistant.phrasing.workloads import tell_idleness, tell_workload
from assistant.reply import Reply
from assistant.state import EDITION, State
from wsrp_engine.budget import Budget
from wsrp_engine.errors import NotApplicable
from wsrp_engine.explain.answer import Answer, facts
from wsrp_engine.explain.inquiry import Inquiry, Method
from wsrp_engine.explain.premises import anchors, require_owner
from wsrp_engine.explain.reading import Reading
from wsrp_engine.explain.way import outcome_of
from wsrp_engine.questions.candidates import candidates
from wsrp_engine.questions.fallbacks import Fallbacks, fallbacks
from wsrp_engine.questions.repair import mend
from wsrp_engine.questions.schedule import slack
from wsrp_engine.questions.swap import swap
from wsrp_engine.questions.workload import idleness, workload
from wsrp_engine.search.router import Router

# Limited by count, so that a replay gives the same plan; the seconds bind only on large days.
_MOST_MOVES = 25
_SECONDS_TO_IMPROVE = 4

Question = (
    requests.Wish
    | requests.Swap
    | requests.WhoElse
    | requests.WhyThen
    | requests.WhyIdle
    | requests.WhyLittleWork
    | requests.Improve
    | requests.Show
    | Advice
)


@dataclass
class Answerer:
    state: State
    router: Router
    budget: Budget
    method: Method
    on_progress: Callable[[Reply], None] | None = None
    edition: int = EDITION

    def reply_to(self, question: Question) -> Reply:
        draft, router, budget = Draft(self.router, edition=self.edition), self.router, self.budget
        match question:
            case requests.Wish():
                return self._inquire(router, question, self._plain_reply)
            case requests.Swap(first, second):
                exchange = swap(router, first, second, budget, self.method)
                data = {"swap": [first, second], **exchange.as_json()}
                return draft.reply("swap", data, tell_swap(draft, first, second, exchange))
            case requests.WhoElse(task, employee):
                if employee:
                    require_owner(router, task, employee)
                ranked, proven = candidates(router, task, budget, self.edition > 1)
                data = {"task": task, "proven": proven, "candidates": [c.as_json() for c in ranked]}
                return draft.reply("who-else", data, tell_candidates(draft, task, ranked, proven))
            case requests.WhyThen(task, direction, employee):
                require_owner(router, task, employee)
                room = slack(router, task, direction, budget)
                return draft.reply("why-then", facts(room), tell_slack(draft, room))
            case requests.WhyIdle(name, span):
                idle = idleness(router, name, span, budget)
                data = facts(idle) | {"filling": idle.filling and idle.filling.as_json()}
                return draft.reply("idle", data, tell_idleness(draft, idle, span))
            case requests.WhyLittleWork(name):
                load = workload(router, name, budget)
                data = facts(load) | {"adding": load.adding and load.adding.as_json()}
                return draft.reply("workload", data, tell_workload(draft, load))
            case requests.Improve():
                return self._improve(draft)
            case requests.Show():
                return draft.reply("show", *self._show(draft, question))
        adviser = Adviser(self.state, router, budget, self.reply_to, self.on_progress)
        return adviser.reply_to(question)

    def reply_under(self, supposition: Supposition, wish: requests.Wish) -> Reply:
        reading, day = wish.reading, supposition.router.day
        named = (reading.task, reading.instead_of, *anchors(reading))
        if gone := next((task for task in named if task and task not in day.task_by_id), None):
            return supposition.impact(phrase("act-cancelled", task=gone))
        try:
            return self._inquire(supposition.router, wish, supposition.replies_to(reading))
        except NotApplicable as truth:
            return supposition.impact(str(truth))

    def _inquire(
        self, router: Router, wish: requests.Wish, reply: Callable[[Answer, Fallbacks], Reply]
    ) -> Reply:
        report = self.on_progress
        on_progress = (lambda answer: report(reply(answer, Fallbacks()))) if report else None
        budget, method, is_current = self.budget, self.method, self.edition > 1
        answer = Inquiry(
            router, wish.reading, budget, method, on_progress, wish.further, is_current
        ).answer()
        return reply(
            answer, fallbacks(router, answer, budget, method) if is_current else Fallbacks()
        )

    def _plain_reply(self, answer: Answer, more: Fallbacks) -> Reply:
        draft = Draft(self.router, edition=self.edition)
        focus = tell_wish(draft, answer, more)
        return draft.reply(
            "wish", answer.as_json() | more.as_json(), focus, partial=bool(answer.pending)
        )

    def _improve(self, draft: Draft) -> Reply:
        from wsrp_engine.planning.moves import improve

        day, plan, promises = self.state.day, self.state.plan, self.router.promises
        budget = Budget(min(self.budget.left * 0.9, _SECONDS_TO_IMPROVE), self.budget.cancel)
        found = improve(day, plan, budget, promises, _MOST_MOVES)
        outcome = outcome_of(self.router, found.plan.routes_unlike(plan))
        data = facts(outcome) | {"exhausted": found.exhausted}
        return draft.reply("improve", data, tell_improvement(draft, outcome, found.exhausted))

    def _show(self, draft: Draft, request: requests.Show) -> plain.Told:
        match request.subject:
            case "task":
                return plain.tell_task(draft, self.state, request.who or "")
            case "employee":
                return plain.tell_employee(draft, self.state, request.who or "")
            case "undone":
                return plain.tell_undone(draft, self.state)
            case "totals":
                return plain.tell_totals(draft, self.state)
            case "faults":
                broken = [fault.employee for fault in self.state.check.faults]
                mended = mend(self.router, broken, self.budget, thorough=self.edition > 1)
                if not (mended.left_over and mended.router.staff):
                    return plain.tell_faults(draft, self.state, mended)
                wish = Reading(wish="assign", task=mended.left_over[0])
                why = Inquiry(mended.router, wish, self.budget.share(0.5), self.method).answer()
                return plain.tell_faults(draft, self.state, mended, why.reason)
        raise NotApplicable(phrase("act-cannot-answer"))
