"""Whether the data bear out a remark. One that they do not must never be passed over."""

from collections.abc import Iterator
from dataclasses import dataclass

from assistant.language.refusal import Refusal
from assistant.language.resolve.clause import Clause, bare
from assistant.language.resolve.times import Span, span_of
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Kind

# People round the times that they read off a plan.
_ROUNDING = 15
# From how many spare minutes on a day "ends early" or "starts late".
_NOTICEABLE = 60


def sort_claims(remark: Clause, question: Clause) -> tuple[Clause, Clause]:
    """What may be set aside, and what must be supposed. Any other untruth is refused."""
    context = remark.context
    asked = next(iter(question.tasks or tasks_of(remark)[-1:]), context.memory.task)
    task = next(iter(remark.tasks), asked)
    employee = next(iter(remark.employees or question.employees), context.memory.employee)
    aside, supposed = remark.of([]), remark.of([])
    for part, said in _statements(remark):
        task, employee = next(iter(part.tasks), task), next(iter(part.employees), employee)
        of_task = task if said.fits("task") else None
        claim = _Claim(said, of_task, employee if said.fits("employee") else None, asked)
        kind = said.decided("claim").kind
        changes = claim.changes_the_data(kind, question)
        if changes and not _says_done(said) and said.fits("edit.qualified|@supposes"):
            supposed += [bare("link.and", part.phrases[0]), *said]
        elif not changes and claim.fits_the_plan(kind):
            aside += part
        else:
            raise Refusal("not-so", context.line[part.phrases[0].start : max(p.end for p in part)])
    return aside, supposed.cut(1)[1]


def _statements(remark: Clause) -> Iterator[tuple[Clause, Clause]]:
    """Each part as it was typed, and with the words that it shares with a neighbour."""
    parts = remark.split("<joint> link.though")
    subject = remark.of([])
    for at, part in enumerate(parts):
        if not part.fits("<name>"):
            # "Alice lives nearby and finishes at 3"
            yield part, subject + part
            continue
        subject = part.of(part.all("<name>")[:1])
        # "Bob and Alice finish at 4"
        full = next((later for later in parts[at:] if later.without("<name>")), part)
        yield part, part + (phrase for phrase in full if phrase.tag not in part.tags)


def tasks_of(said: Clause) -> list[str]:
    """Those that it names or, failing that, whose address it names."""
    return said.tasks or [said.context.task(i) for i in said.items("address") if i.is_a(Kind.TASK)]


def _says_done(said: Clause) -> bool:
    """ "Adam is done at 3", all one phrase, frees him for more rather than ending his shift."""
    return said.fits("[verb.end employee:inside]")


def _is_within(time: float, span: Span) -> bool:
    return span[0] - _ROUNDING <= time <= span[1] + _ROUNDING


@dataclass(frozen=True)
class _Claim:
    said: Clause
    task: str | None
    employee: str | None
    # The task that the question is about.
    asked: str | None

    def changes_the_data(self, kind: str, question: Clause) -> bool:
        said, context, task = self.said, self.said.context, self.task or self.asked
        if kind == "skill" and task and self.employee:
            # The answer to a "why" is that very lack.
            lacks = context.shifts(self.employee)[0].lacks(context.task_data(task))
            return bool(lacks) and not question.fits("ask.why")
        if kind == "length" and task:
            return [i.minutes for i in said.items("amount")] != [context.task_data(task).duration]
        return kind == "hours" and bool(self.employee) and not self._are_their_hours()

    def fits_the_plan(self, kind: str) -> bool:
        said, owner, times = self.said, self.said.context.owner, self.said.all("time")
        if kind == "free":
            return all(self._is_free(time, _ROUNDING) for time in times)
        if kind == "busy":
            return not any(self._is_free(time, -_ROUNDING) for time in times)
        if kind == "whereabouts":
            # "Alice is at T3's address" is news, unless the plan takes her there.
            return all(t == self.asked or owner(t) == self.employee for t in tasks_of(said))
        if kind in ("visit", "length") and self.task:
            placed = all(self._is_placed(self.task, place) for place in said.all("<placement>"))
            # The answer itself says who has the task that is asked about.
            return placed and (self.task == self.asked or self._is_held_as_said(self.task))
        return kind != "unknowable"

    def _are_their_hours(self) -> bool:
        """Those of the shift, or of the first and last visits."""
        said, ends, name = self.said, self.said.fits("verb.end"), str(self.employee)
        bounds = [shift.shift[ends] for shift in said.context.shifts(name)]
        bound = max(bounds) if ends else min(bounds)
        visits = said.context.visits(name)
        actual = (visits[-1][1] if ends else visits[0][0]) if visits else None
        if not said.fits("time"):
            spare = actual is None or abs(bound - actual) >= _NOTICEABLE
            return spare and said.fits("place.early !amount" if ends else "place.late !amount")
        spans = [span_of(phrase, said) for phrase in said.all("time")]
        spans = [(0, last) for _, last in spans] if _says_done(said) else spans
        return all(bound in s or (actual is not None and _is_within(actual, s)) for s in spans)

    def _is_free(self, time: Phrase, overlap: int) -> bool:
        """Whether no visit reaches further than `overlap` into that time."""
        first, last = span_of(time, self.said)
        # "Free from 11" does not say for how long.
        last = first if time.tag == "time.from" else last
        visits = self.said.context.visits(self.employee or "")
        return not any(start + overlap <= last and first < end - overlap for start, end in visits)

    def _is_held_as_said(self, task: str) -> bool:
        said, owner = self.said, self.said.context.owner(task)
        if said.fits("not|undone"):
            return owner != self.employee if self.employee else owner is None
        if not said.fits("<placement>") and any(phrase.reported for phrase in said):
            # "T11 is done" tells of progress. "T11 is done by Alice" only tells whose it is.
            return not said.fits("verb.end") and owner == (self.employee or "")
        return self.employee in (None, owner)

    def _is_placed(self, task: str, place: Phrase) -> bool:
        said, context = self.said, self.said.context
        owner = context.owner(task)
        if owner is None:
            return False
        if said.takes("time", place):
            ends = said.fits("verb.end") or said.takes("time.by/until", place)
            return _is_within(context.visit(task)[ends], span_of(place, said))
        if said.takes("<direction>", place):
            # "T11 finished early" is news; "T11 is late, can it be earlier?" is a complaint.
            return task == self.asked
        route = context.plan.route_of(owner).tasks
        rank = route.index(task)
        if not said.takes("<anchored>", place):
            return rank == {"place.first": 0, "place.last": len(route) - 1}.get(place.tag, rank)
        sides = {
            "place.after": route[:rank],
            "place.right-after": route[:rank][-1:],
            "place.before": route[rank + 1 :],
            "place.right-before": route[rank + 1 :][:1],
        }
        return all(context.task(item) in sides.get(place.tag, route) for item in place.values)
