"""Whether the data bear out a remark. One that they do not must never be passed over."""

from collections.abc import Iterator
from dataclasses import dataclass

from assistant.language.meaning.amounts import LATER, RELATIVE, SOONER
from assistant.language.meaning.clause import ANCHORED, JOINTS, PLACEMENTS, TIMES, Clause, roles
from assistant.language.meaning.context import Context
from assistant.language.meaning.refusal import Cause, Refusal
from assistant.language.meaning.suppositions import supposes
from assistant.language.meaning.times import span_of
from assistant.language.syntax.grammar import Phrase
from assistant.language.syntax.items import Kind
from assistant.language.syntax.roles import Role

# People round the times that they read off a plan.
_ROUNDING = 15
# From how many spare minutes on a day "ends early" or "starts late".
_NOTICEABLE = 60
_SUBJECTS = roles("TASK EMPLOYEE")


def sort_claims(remark: Clause, question: Clause, context: Context) -> tuple[Clause, Clause]:
    """What may be set aside, and what must be supposed. Any other untruth is refused."""
    named = context.tasks_in(question) or _tasks_of(remark, context)[-1:]
    asked = named[0] if named else context.memory.task
    task = next(iter(context.tasks_in(remark)), asked)
    people = context.employees_in(remark) or context.employees_in(question)
    employee = people[0] if people else context.memory.employee
    aside: list[Phrase] = []
    supposed: list[Phrase] = []
    for part, whole in _statements(remark):
        task = next(iter(context.tasks_in(part)), task)
        employee = next(iter(context.employees_in(part)), employee)
        claim = _Claim(
            whole,
            context,
            task if whole.has(Role.TASK) else None,
            employee if whole.has(Role.EMPLOYEE, Role.FOR_EMPLOYEE) else None,
            asked,
        )
        start, end = part.phrases[0].start, max(phrase.end for phrase in part)
        changes = claim.changes_the_data(question)
        if changes and _can_be_supposed(whole, context):
            supposed += [Phrase(Role.AND, start, start), *whole.without(Role.THERE)]
        elif not changes and claim.fits_the_plan():
            aside += part
        else:
            raise Refusal(Cause.NOT_SO, context.line[start:end])
    return remark.of(aside), remark.of(supposed[1:])


def _statements(remark: Clause) -> Iterator[tuple[Clause, Clause]]:
    """Each part as it was typed, and with the words that it shares with a neighbour."""
    parts = remark.split(*JOINTS, Role.THOUGH)
    subject: list[Phrase] = []
    for at, part in enumerate(parts):
        if not part.has(*_SUBJECTS):
            # "Alice lives nearby and finishes at 3"
            yield part, part.of([*subject, *part])
            continue
        subject = part.all(*_SUBJECTS)[:1]
        # "Bob and Alice finish at 4"
        full = next((later for later in parts[at:] if not later.roles <= _SUBJECTS), part)
        yield part, part if full is part else part.of([*part, *full.without(*part.roles)])


def _tasks_of(said: Clause, context: Context) -> list[str]:
    """Those that it names or, failing that, whose address it names."""
    items = [item for phrase in said.all(Role.PLACE) for item in phrase.values]
    return context.tasks_in(said) or [context.task(i) for i in items if i.is_a(Kind.TASK)]


def _can_be_supposed(said: Clause, context: Context) -> bool:
    return not _says_done(said) and (said.has(Role.QUALIFIED) or supposes(said, context))


def _says_done(said: Clause) -> bool:
    """ "Adam is done at 3", all one phrase, frees him for more rather than ending his shift."""
    return any(end.start == p.start for end in said.all(Role.END) for p in said.all(Role.EMPLOYEE))


@dataclass(frozen=True)
class _Claim:
    said: Clause
    context: Context
    task: str | None
    employee: str | None
    # The task that the question is about.
    asked: str | None

    def changes_the_data(self, question: Clause) -> bool:
        said, context = self.said, self.context
        if said.has(Role.NOT, Role.IDLE, Role.LITTLE):
            return False
        if said.has(Role.QUALIFIED):
            # The answer to a "why" is that very lack.
            return self._lacks_a_skill() and not question.has(Role.WHY)
        if self.task:
            minutes = [phrase.values[0].number for phrase in said.all(Role.AMOUNT)]
            lasts = minutes and not said.has(Role.REMARK, Role.PLACE, *PLACEMENTS)
            return bool(lasts) and minutes != [context.task_data(self.task).duration]
        bounds = said.has(Role.START, Role.END) and said.has(*TIMES, *SOONER, *LATER)
        return bool(self.employee) and bounds and not self._are_their_hours(str(self.employee))

    def fits_the_plan(self) -> bool:
        said = self.said
        if said.has(Role.IDLE):
            if said.has(Role.NOT):
                return not any(self._is_free(time, -_ROUNDING) for time in said.all(*TIMES))
            return all(self._is_free(time, _ROUNDING) for time in said.all(*TIMES))
        if said.has(Role.REMARK, Role.LITTLE, Role.QUALIFIED):
            return True
        if self.task is None and self.employee is None:
            # "The day ends at 4" and "lunch is 30 minutes" can be neither checked nor supposed.
            return not said.has(Role.AMOUNT, *PLACEMENTS)
        if self.task is None:
            # Nor can "her lunch is 20 minutes" and "she finishes after T19".
            unchecked = said.has_all(Role.DETAILS, Role.AMOUNT) or said.has(*ANCHORED)
            return not unchecked and self._is_a_place_of_theirs()
        placed = all(self._is_placed(self.task, phrase) for phrase in said.all(*PLACEMENTS))
        # The answer itself says who has the task that is asked about.
        return placed and (self.task == self.asked or self._is_held_as_said(self.task))

    def _lacks_a_skill(self) -> bool:
        task, context = self.task or self.asked, self.context
        if not (task and self.employee):
            return False
        return bool(context.day.employee_by_name[self.employee].lacks(context.task_data(task)))

    def _visits(self, employee: str) -> list[tuple[int, int]]:
        starts = self.context.plan.route_of(employee).starts.items()
        return [(start, start + self.context.task_data(task).duration) for task, start in starts]

    def _are_their_hours(self, employee: str) -> bool:
        """Those of the shift, or of the first and last visits."""
        said, ends = self.said, self.said.has(Role.END)
        bound = self.context.day.employee_by_name[employee].shift[ends]
        visits = self._visits(employee)
        actual = (visits[-1][1] if ends else visits[0][0]) if visits else None
        if not said.has(*TIMES):
            spare = actual is None or abs(bound - actual) >= _NOTICEABLE
            return (
                spare and said.has(Role.EARLY if ends else Role.LATE) and not said.has(Role.AMOUNT)
            )
        for phrase in said.all(*TIMES):
            first, last = span_of(phrase, self.context)
            first = 0 if _says_done(said) else first
            if bound not in (first, last) and (actual is None or not _within(actual, first, last)):
                return False
        return True

    def _is_free(self, time: Phrase, overlap: int) -> bool:
        """Whether no visit reaches further than `overlap` into that time."""
        if self.employee is None:
            return True
        first, last = span_of(time, self.context)
        # "Free from 11" does not say for how long.
        last = first if time.role is Role.FROM else last
        return not any(
            start + overlap <= last and first < end - overlap
            for start, end in self._visits(self.employee)
        )

    def _is_a_place_of_theirs(self) -> bool:
        """ "Alice is at T3's address" is news, unless the plan takes her there."""
        tasks = _tasks_of(self.said, self.context)
        return all(t == self.asked or self.context.owner(t) == self.employee for t in tasks)

    def _is_held_as_said(self, task: str) -> bool:
        said, owner = self.said, self.context.owner(task)
        if said.has(Role.NOT, Role.UNDONE):
            return owner != self.employee if self.employee else owner is None
        if not said.has(*PLACEMENTS) and any(phrase.reported for phrase in said):
            # "T11 is done" tells of progress. "T11 is done by Alice" only tells whose it is.
            return not said.has(Role.END) and self.employee is not None and owner == self.employee
        return self.employee in (None, owner)

    def _is_placed(self, task: str, place: Phrase) -> bool:
        context, owner = self.context, self.context.owner(task)
        if owner is None:
            return False
        if place.role in TIMES:
            ends = self.said.has(Role.END) or place.role in (Role.BY, Role.UNTIL)
            time = context.start_of(task) + ends * context.task_data(task).duration
            return _within(time, *span_of(place, context))
        if place.role in RELATIVE:
            # "T11 finished early" is news; "T11 is late, can it be earlier?" is a complaint.
            return task == self.asked
        route = context.plan.route_of(owner).tasks
        rank = route.index(task)
        if place.role in ANCHORED:
            sides = {
                Role.AFTER: route[:rank],
                Role.RIGHT_AFTER: route[:rank][-1:],
                Role.BEFORE: route[rank + 1 :],
                Role.RIGHT_BEFORE: route[rank + 1 :][:1],
            }
            return all(context.task(i) in sides.get(place.role, route) for i in place.values)
        return rank == {Role.FIRST: 0, Role.LAST: len(route) - 1}.get(place.role, rank)


def _within(time: int, first: int, last: int) -> bool:
    return first - _ROUNDING <= time <= last + _ROUNDING
