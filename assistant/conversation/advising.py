"""The questions that are about the whole day, and those that come after a first answer."""

from collections.abc import Callable
from dataclasses import asdict, dataclass

from assistant.catalogue import say
from assistant.language import requests
from assistant.phrasing.balance import tell_balance
from assistant.phrasing.bottlenecks import tell_bottlenecks
from assistant.phrasing.draft import Draft
from assistant.phrasing.opinion import tell_review
from assistant.phrasing.roster import tell_roster
from assistant.phrasing.slots import tell_slots
from assistant.phrasing.together import tell_together
from assistant.reply import Kind, Paragraph, Reply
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

Advice = (
    requests.Slots
    | requests.Together
    | requests.Bottlenecks
    | requests.Balance
    | requests.Advise
    | requests.Review
    | requests.Roster
)


@dataclass
class Adviser:
    state: State
    router: Router
    budget: Budget
    # Answers one of the plainer questions, on the same day and within the same time.
    ask: Callable[[requests.Improve | requests.Show], Reply]
    on_progress: Callable[[Reply], None] | None = None

    def reply_to(self, question: Advice) -> Reply:
        draft, router, budget = Draft(self.router), self.router, self.budget
        match question:
            case requests.Slots(task, employee, limits):
                wish = _wish(limits, task=task, employee=employee)
                found = slots(router, wish, budget)
                return draft.reply("slots", found.as_json(), tell_slots(draft, found, wish))
            case requests.Together(tasks, limits):
                plan = together(router, tasks, _wish(limits), budget, self._progress("together"))
                return draft.reply(
                    "together", facts(plan), tell_together(draft, plan, bool(limits))
                )
            case requests.Balance(employee, about, over, limits):
                aim, report = Aim(employee, about, over, limits.keep), self._progress("balance")
                shared = balance(router.with_drift(limits.drift), aim, budget, report)
                return draft.reply("balance", shared.as_json(), tell_balance(draft, shared, aim))
            case requests.Bottlenecks() | requests.Advise():
                return self._bottlenecks(draft)
            case requests.Review():
                return self._review(draft)
            case requests.Roster(which, span):
                return draft.reply("show", *tell_roster(draft, which, span))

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


def _wish(limits: requests.Limits, task: str | None = None, employee: str | None = None) -> Reading:
    return Reading(mode="how", wish="assign", task=task, employee=employee, **asdict(limits))
