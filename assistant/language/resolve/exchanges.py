"""Two tasks that change places: between colleagues, or one for another in a single route."""

from assistant.language.refusal import Refusal
from assistant.language.requests import Swap
from assistant.language.resolve.clause import Clause, bare
from assistant.language.syntax.grammar import Phrase


def read_exchange(clause: Clause) -> Swap | Clause:
    """A swap between colleagues, or the clause reworded as the wish that it amounts to."""
    named, vague = clause.all("task:named"), clause.all("work.own/any")
    if len(named) + len(vague) < 2 and not clause.fits("drop"):
        named = clause.all("task")
    if len(named) == 2:
        return _of_two(clause, *named)
    if len(named) == 1 and (wish := _of_one(clause, named[0], vague)):
        return wish
    raise Refusal("several-tasks", *clause.tasks) if clause.tasks[2:] else Refusal("which-pair")


def _giving_up(clause: Clause, dropped: Phrase) -> Clause:
    return clause.without("verb.swap/replace").recast({dropped: "drop"})


def _of_one(clause: Clause, named: Phrase, vague: list[Phrase]) -> Clause | None:
    rest, planned = clause.without("verb.swap/replace"), clause.is_marked(named, "planned")
    if len(vague) == 1:
        return _giving_up(clause, named if planned and vague[0].tag == "work.any" else vague[0])
    if planned and clause.fits("ask.what verb.replace"):
        # "What could replace T22?"
        return _giving_up(clause, named)
    if clause.fits("drop\nverb.swap person.holder employee"):
        # "Switch T16 from Alex to Adam"
        return rest
    # "Could Ellen swap T27 in?"
    swaps_in = clause.fits("verb.swap") and not planned
    return rest.of([*rest, bare("drop", named)]) if swaps_in else None


def _of_two(clause: Clause, one: Phrase, other: Phrase) -> Swap | Clause:
    first, second = clause.task_of(one), clause.task_of(other)
    owners = clause.context.owner(first), clause.context.owner(second)
    if owners == (None, None):
        raise Refusal("not-planned", first)
    if None in owners:
        return _giving_up(clause, one if owners[0] else other)
    if owners[0] == owners[1]:
        return _within_route(clause, one, other, str(owners[0]))
    if clause.fits("verb.replace"):
        if len(clause.employees) == 1 and clause.employees[0] in owners:
            return _giving_up(clause, one if owners[0] in clause.employees else other)
        # "replace T1 with T2" and "T1 replaced by T2" drop the first; "T2 replaces T1" the second.
        return _giving_up(clause, other if clause.fits("[task .. verb.replace] !verb.be") else one)
    clause.require_only("<in-a-swap>")
    if not clause.fits("@no-denial"):
        raise Refusal("negation", *clause.words(clause.all("not")))
    for name in clause.employees:
        if not set(clause.context.day.shifts_of(name)) & set(owners):
            doers = {"one": owners[0], "other": owners[1]}
            raise Refusal("not-theirs", name, choices=(), first=first, second=second, **doers)
    return Swap(first, second)


def _within_route(clause: Clause, one: Phrase, other: Phrase, owner: str) -> Clause:
    """Neighbours change places when the first comes right after the second."""
    route = clause.context.plan.route_of(owner).tasks
    one, other = sorted((one, other), key=lambda phrase: route.index(clause.task_of(phrase)))
    first, second = clause.task_of(one), clause.task_of(other)
    if route.index(second) - route.index(first) != 1 or not other.values:
        raise Refusal("same-route", first, second, owner=owner)
    return clause.without("verb.swap/replace").recast({other: "place.right-after"})


def crossed(clause: Clause) -> Swap | None:
    """ "Why not give T9 to Ellen and T17 to Adam?", where each has the other's task now."""
    parts = [part for part in clause.split("<joint>") if not part.fits("only(ask.can/is)")]
    if len(parts) != 2 or parts[1].fits("not") or not clause.fits("@no-denial"):
        return None
    if any(len(part.tasks) != 1 or len(part.employees) != 1 for part in parts):
        return None
    first, second = (part.tasks[0] for part in parts)
    takers = [part.employees[0] for part in parts]
    is_crossed = [clause.context.owner(task) for task in (second, first)] == takers
    return Swap(first, second) if is_crossed and takers[0] != takers[1] else None
