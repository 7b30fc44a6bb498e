"""The questions that are about the whole day, and those that come after a first answer."""

from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import Any

from assistant.catalogue import say
from assistant.language import requests
from assistant.phrasing.balance import tell_balance
from assistant.phrasing.bottlenecks import tell_bottlenecks
from assistant.phrasing.draft import Draft
from assistant.phrasing.opinion import tell_review
from assistant.phrasing.readings import echo_limits
from assistant.phrasing.roster import tell_roster
from assistant.phrasing.slots import tell_slots
from assistant.phrasing.together import tell_together
from assistant.reply import Focus, Kind, Paragraph, Reply
from assistant.state import State
from wsrp_engine.budget import Budget
from wsrp_engine.explain.answer import facts
from wsrp_engine.explain.reading import Reading
from wsrp_engine.questions.balance import Aim, balance
from wsrp_engine.questions.bottlenecks import bottlenecks
from wsrp_engine.questions.slots import slots
from wsrp_engine.questions.together import together
from wsrp_engine.search.router import Router

# The plan that comes with the bottlenecks is an extra, and must not hold them up.
_SECONDS_FOR_WHAT_FITS = 3

_Limited = requests.Slots | requests.Together | requests.Balance
Advice = _Limited | requests.Bottlenecks | requests.Advise | requests.Review | requests.Roster


@dataclass
class Adviser:
    state: State
    router: Router
    budget: Budget
    # Answers one of the plainer questions, on the same day and within the same time.
    ask: Callable[[requests.Improve | requests.Show], Reply]
    on_progress: Callable[[Reply], None] | None = None

    def reply_to(self, question: Advice) -> Reply:
        draft, router = Draft(self.router), self.router
        match question:
            case requests.Slots() | requests.Together() | requests.Balance():
                wish = Reading(mode="how", wish="assign", **asdict(question.limits))
                kind, data, focus = self._within_limits(draft, question, wish)
                draft.say("reading", body=echo_limits(router.day, wish))
                return draft.reply(kind, data, focus)
            case requests.Bottlenecks() | requests.Advise():
                return self._bottlenecks(draft)
            case requests.Review():
                return self._review(draft)
            case requests.Roster(which, span):
                return draft.reply("show", *tell_roster(draft, which, span))

    def _within_limits(
        self, draft: Draft, question: _Limited, wish: Reading
    ) -> tuple[Kind, dict[str, Any], Focus]:
        router, budget = self.router.with_drift(wish.drift), self.budget
        match question:
            case requests.Slots(task, employee):
                wish = wish.model_copy(update={"task": task, "employee": employee})
                found = slots(router, wish, budget)
                return "slots", found.as_json(), tell_slots(draft, found, wish)
            case requests.Together(tasks, limits):
                plan = together(router, tasks, wish, budget, self._progress("together"))
                return "together", facts(plan), tell_together(draft, plan, bool(limits))
            case requests.Balance(employee, about, over):
                aim = Aim(employee, about, over, wish.keep)
                shared = balance(router, aim, budget, self._progress("balance"))
                return "balance", shared.as_json(), tell_balance(draft, shared, aim)

    def _bottlenecks(self, draft: Draft) -> Reply:
        router, budget = self.router, self.budget
        found = bottlenecks(router, budget.share(0.8), self._progress("bottlenecks"))
        data, plan = facts(found), None
        if fitting := found.fitting:
            time = Budget(min(budget.left, _SECONDS_FOR_WHAT_FITS), budget.cancel)
            plan = together(
                router, fitting, Reading(wish="assign", forbid=("window", "shift")), time
            )
            data["fitting"] = facts(plan)
        return draft.reply("bottlenecks", data, tell_bottlenecks(draft, found, plan))

    def _review(self, draft: Draft) -> Reply:
        found = bottlenecks(self.router, self.budget.share(0.4), self._progress("review"))
        faults, improved = self.ask(requests.Show("faults")), self.ask(requests.Improve())
        return draft.reply("review", *tell_review(draft, self.state, found, faults, improved))

    def _progress(self, kind: Kind) -> Callable[[int, int], None] | None:
        if (report := self.on_progress) is None:
            return None

        def on_progress(done: int, total: int) -> None:
            text = say(f"so-far-{kind}", done=done, total=total)
            report(
                Reply(
                    kind, (Paragraph("note", body=text),), partial=True, share=done / max(1, total)
                )
            )

        return on_progress
