"""From a question to its reply: the engine finds the facts, and the phrasing words them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from assistant.conversation.reply import Focus, Reply
from assistant.conversation.state import State
from assistant.language import requests
from assistant.phrasing import acts, facts, questions, what_if, workloads
from assistant.phrasing.draft import Draft
from assistant.phrasing.wishes import tell_wish
from wsrp_engine.budget import Budget
from wsrp_engine.errors import NotApplicable
from wsrp_engine.explain.answer import Answer, Outcome
from wsrp_engine.explain.answer import facts as facts_of
from wsrp_engine.explain.explain import Inquiry, Method
from wsrp_engine.explain.premises import anchors, require_owner
from wsrp_engine.explain.reading import Reading
from wsrp_engine.model.edits import Edit
from wsrp_engine.planning.moves import improve
from wsrp_engine.questions.candidates import candidates
from wsrp_engine.questions.repair import Repair, openings, repair
from wsrp_engine.questions.schedule import slack
from wsrp_engine.questions.supposing import Supposed, suppose
from wsrp_engine.questions.swap import swap
from wsrp_engine.questions.workload import idleness, workload
from wsrp_engine.routing.router import Router

# Limited by count, so that a replay gives the same steps; the seconds only bind on large days.
_MOST_MOVES = 10
_SECONDS_TO_IMPROVE = 5

Question = (
    requests.Wish
    | requests.WhatIf
    | requests.Swap
    | requests.WhoElse
    | requests.WhyThen
    | requests.WhyIdle
    | requests.WhyLittleWork
    | requests.Improve
    | requests.Show
)


@dataclass
class Answerer:
    state: State
    router: Router
    budget: Budget
    method: Method
    on_progress: Callable[[Reply], None] | None = None

    def reply_to(self, question: Question) -> Reply:
        match question:
            case requests.Wish():
                return self.wish(question)
            case requests.WhatIf():
                return self.what_if(question)
            case requests.Swap():
                return self.swap(question)
            case requests.WhoElse():
                return self.who_else(question)
            case requests.WhyThen():
                return self.why_then(question)
            case requests.WhyIdle():
                return self.idle(question)
            case requests.WhyLittleWork():
                return self.little_work(question)
            case requests.Improve():
                return self.improve()
            case requests.Show():
                return self.show(question)

    def wish(self, wish: requests.Wish) -> Reply:
        supposed = suppose(self.router, wish.edits) if wish.edits else None
        router = supposed.router if supposed else self.router
        reading = wish.reading
        for task in (reading.task, reading.instead_of, *anchors(reading)):
            if task in self.state.day.task_by_id and task not in router.day.task_by_id:
                raise NotApplicable(acts.gone(task))
        upset = supposed and (supposed.faults or supposed.orphans)
        mended = repair(supposed, self.budget.share(0.3)) if supposed and upset else None

        def reply(answer: Answer) -> Reply:
            draft = self._draft(supposed)
            if supposed:
                what_if.tell_supposition(draft, wish.edits)
            focus = tell_wish(draft, answer)
            data = answer.as_json()
            if supposed:
                echo = draft.paragraphs.pop()
                if mended:
                    what_if.warn_of_damage(draft, supposed)
                    what_if.offer_repair(draft, self._cost_of(supposed), mended, supposed)
                draft.paragraphs.append(echo)
                data |= self._supposition(wish.edits, supposed, mended)
                focus = focus._replace(supposed=_state_of(router))
            return draft.reply("wish", data, focus, partial=bool(answer.pending))

        report = self.on_progress
        on_progress = (lambda answer: report(reply(answer))) if report else None
        inquiry = Inquiry(router, reading, self.budget, self.method, on_progress, wish.further)
        return reply(inquiry.answer())

    def what_if(self, request: requests.WhatIf) -> Reply:
        supposed = suppose(self.router, request.edits)
        mended = repair(supposed, self.budget.share(0.5))
        found, complete = openings(self.router, mended.router, supposed, self.budget.share(0.5))
        draft, cost = self._draft(supposed), self._cost_of(supposed)
        what_if.tell_damage(draft, supposed, what_if.supposition(request.edits))
        needs_repair = bool(mended.outcome.routes or mended.left_over)
        if needs_repair:
            what_if.offer_repair(draft, cost, mended, supposed)
        on_top = replace(
            draft,
            router=mended.router,
            supposed_routes=(*supposed.routes, *mended.outcome.routes),
        )
        if found or not needs_repair:
            what_if.offer_openings(on_top, found, complete, needs_repair)
        if not needs_repair:
            what_if.offer_repair(draft, cost, mended, supposed)
        data = self._supposition(request.edits, supposed, mended)
        data["now_fits"] = [facts_of(outcome) for outcome in found]
        task = next(iter(mended.left_over), None)
        if task:
            wish = Reading(wish="assign", task=task)
            answer = Inquiry(mended.router, wish, self.budget, self.method).answer()
            what_if.tell_left_over(on_top, answer)
            data["left_over"] = answer.as_json()
        names = [route.employee for offer in draft.offers for route in offer.routes]
        focus = Focus(
            tuple(dict.fromkeys(names)), supposed=_state_of(supposed.router)
        )
        return draft.reply("what-if", data, focus)

    def swap(self, request: requests.Swap) -> Reply:
        draft, tasks = self._draft(), (request.first, request.second)
        exchange = swap(self.router, *tasks, self.budget, self.method)
        focus = questions.tell_swap(draft, *tasks, exchange)
        data = facts_of(exchange)
        data |= {key: value for key, value in data.pop("outcome", {}).items() if key != "changes"}
        if exchange.options:
            data["options"] = {"gentlest": None, "fewest": None} | data["options"]
        return draft.reply("swap", {"swap": list(tasks), **data}, focus)

    def who_else(self, request: requests.WhoElse) -> Reply:
        if request.employee:
            require_owner(self.router, request.task, request.employee)
        draft = self._draft()
        ranked, proven = candidates(self.router, request.task, self.budget)
        focus = questions.tell_candidates(draft, request.task, ranked, proven)
        rows = [
            {"employee": c.employee, "status": c.status}
            | ({"work": c.outcome.work, "travel": c.outcome.travel} if c.outcome else {})
            | ({"reason": facts_of(c.reason)} if c.reason else {})
            for c in ranked
        ]
        data = {"task": request.task, "proven": proven, "candidates": rows}
        return draft.reply("who-else", data, focus)

    def why_then(self, request: requests.WhyThen) -> Reply:
        require_owner(self.router, request.task, request.employee)
        draft, found = (
            self._draft(),
            slack(self.router, request.task, request.direction, self.budget),
        )
        return draft.reply("why-then", facts_of(found), questions.tell_slack(draft, found))

    def idle(self, request: requests.WhyIdle) -> Reply:
        draft = self._draft()
        found = idleness(self.router, request.employee, request.span, self.budget)
        focus = workloads.tell_idleness(draft, found, request.span)
        filling = found.filling and found.filling.as_json()
        return draft.reply("idle", facts_of(found) | {"filling": filling}, focus)

    def little_work(self, request: requests.WhyLittleWork) -> Reply:
        draft, found = self._draft(), workload(self.router, request.employee, self.budget)
        focus = workloads.tell_workload(draft, found)
        adding = found.adding and found.adding.as_json()
        return draft.reply("workload", facts_of(found) | {"adding": adding}, focus)

    def improve(self) -> Reply:
        state, draft = self.state, self._draft()
        budget = Budget(min(self.budget.left * 0.9, _SECONDS_TO_IMPROVE), self.budget.cancel)
        found = improve(state.day, state.plan, budget, state.promises, _MOST_MOVES)
        focus = questions.tell_improvement(draft, found)
        moves = [
            {
                "handovers": [{"task": t, "from": giver, "to": to} for t, giver, to in m.transfers],
                "employees": [route.employee for route in m.routes],
                "work": m.work,
                "travel": m.travel,
            }
            for m in found.moves
        ]
        data = {
            "moves": moves,
            "routes": [facts_of(route) for offer in draft.offers for route in offer.routes],
            "work": sum(move.work for move in found.moves),
            "travel": sum(move.travel for move in found.moves),
            "exhausted": found.exhausted,
        }
        return draft.reply("improve", data, focus)

    def show(self, request: requests.Show) -> Reply:
        draft, state = self._draft(), self.state
        match request.subject:
            case "task":
                data, focus = facts.tell_task(draft, state, request.who or "")
            case "employee":
                data, focus = facts.tell_employee(draft, state, request.who or "")
            case "undone":
                data, focus = facts.tell_undone(draft, state)
            case "totals":
                data, focus = facts.tell_totals(draft, state)
            case "faults":
                data, focus = facts.tell_faults(draft, state)
            case "promises":
                data, focus = facts.tell_promises(draft, state)
        return draft.reply("show", data, focus)

    def _draft(self, supposed: Supposed | None = None) -> Draft:
        if supposed is None:
            return Draft(self.router)
        return Draft(supposed.router, supposed.edits, supposed.routes)

    def _cost_of(self, supposed: Supposed) -> Outcome:
        before, after = self.state.check, _state_of(supposed.router).check
        work, travel = after.work - before.work, after.travel - before.travel
        return Outcome(routes=supposed.routes, work=work, travel=travel)

    def _supposition(
        self, edits: tuple[Edit, ...], supposed: Supposed, mended: Repair | None
    ) -> dict[str, Any]:
        data: dict[str, Any] = {
            "supposed": [facts_of(edit) for edit in edits],
            "breaks": [facts_of(fault) for fault in supposed.faults],
            "orphans": list(supposed.orphans),
        }
        if mended:
            cost = self._cost_of(supposed)
            data["repair"] = facts_of(mended.outcome) | {
                "work": cost.work + mended.outcome.work,
                "travel": cost.travel + mended.outcome.travel,
                "undone": list(mended.left_over),
            }
        return data


def _state_of(router: Router) -> State:
    return State(router.day, router.plan, router.promises)
