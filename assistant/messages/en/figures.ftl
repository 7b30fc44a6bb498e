## Counts, hours and gains, as parts of a sentence.

two-clauses = { $first }; { $last }
with-colon = { $text }:
hours-from = from { $time } on
hours-any = at any time
hours-no-end = no set time
distance-metres = { $metres } m
distance-km = { $km } km
spelled-count = { $count ->
        [0] no
        [1] one
        [2] two
        [3] three
        [4] four
        [5] five
        [6] six
        [7] seven
        [8] eight
        [9] nine
        [10] ten
       *[other] { NUMBER($count, useGrouping: 1) }
    }
some-tasks = { spelled-count } { $count ->
        [one] task
       *[other] tasks
    }
some-visits = { spelled-count } { $count ->
        [one] visit
       *[other] visits
    }
some-faults = { spelled-count } { $count ->
        [one] fault
       *[other] faults
    }
some-breaks = { $count ->
        [one] a break
       *[other] { spelled-count } breaks
    }
load-named = { $text } ({ $kind })
load-numbered = { $text } (load { $kind })
pause-lunch = lunch
pause-unnamed = break

signed-work = { $sign }{ $amount } work
signed-travel = { $sign }{ $amount } travel
signed-priority = { $sign }{ $amount } priority
signed-tasks = { $sign }{ $amount } { $amount ->
        [one] task
       *[other] tasks
    }
signed-cost = { $sign }{ $amount } cost
more-of-work = { $amount } more work
less-of-work = { $amount } less work
more-of-travel = { $amount } more travel
less-of-travel = { $amount } less travel
more-of-priority = { $amount } more priority
less-of-priority = { $amount } less priority
more-of-tasks = { $amount } more { $amount ->
        [one] task
       *[other] tasks
    }
less-of-tasks = { $amount } { $amount ->
        [one] task
       *[other] tasks
    } fewer
more-of-cost = { $amount } more in cost
less-of-cost = { $amount } less in cost
gain-no-travel = no extra travel
same-work = { $what } for exactly the same work and travel.
same-tasks = { $what } for exactly the same number of tasks and cost.
gains-with = { $what }, with { $gains }.
gains-shared = { $gains }: { $shares }
travels-more = { $employee } travels { $length } more
travels-less = { $employee } travels { $length } less
travels-same = { $employee }'s travel does not change
decides-work = Work counts before travel.
decides-priority = Priority counts first.
decides-priorities = Priority counts first: { $task } has { $new }, and { $old_task } has { $old }.
decides-tasks = The number of tasks counts before cost.
decides-cost = It is cost that counts, and not travel time.
decides-van = That is less travel, but { $count ->
        [1] a second van
       *[other] another van
    } costs more: { $employee } has a fixed cost of { $cost }.
work-and-travel = { $work } of work and { $travel } of travel
plan-totals = The plan does { $done } of { $all } tasks, with { $amounts }.
plan-cost = It costs { $cost }.
plan-priority = The priorities of its tasks add up to { $priority }.
plan-with-faults = It has { some-faults }.
