## Why a wish is blocked.

cause-stranded = Without { $task }, { $employee } could not keep the rest of that route in its order: by the travel times given, going by it is a short cut.
cause-never-open = { $task } is never open today.
cause-no-way-appointment = { $employee }'s appointments leave no way through the day.
cause-break-load = The load of { $task }, { $load }, may not be aboard during a break that allows { $most }.
cause-no-way-break = There would be no room for { $employee }'s breaks.
cause-lack = { $task } needs { $needs }, and { $employee } { $has ->
        [0] does not have that skill
       *[other] has level { $has }
    }
cause-lacks-least = { $employee } lacks the least: { $lacks }
cause-time-too = Time is short as well, by { $length }.
cause-never = { $task } must never go to { $employee }.
cause-only = { $count ->
        [0] Nobody is allowed to do { $task }
       *[other] { $task } is reserved for { $employees }
    }.
cause-closest-excess = { $employee } comes closest: { $excesses }.
cause-rules = In the way: { $rules }.
cause-also = Also in the way: { $rules }.
cause-outranked = { $task } lost to { some-tasks } of higher priority than its { $own }: { $tasks }.
obstacle-skill = the skills needed
obstacle-barred = who is allowed to do it
obstacle-capacity = the van's capacity
obstacle-max_tasks = the limit on tasks
obstacle-max_travel = the limit on travel time
obstacle-max_distance = the limit on distance
obstacle-time = lack of time
over-capacity = the van would carry { $needs } of its { $limit }
over-break = the van would carry { $needs } during a break that allows { $limit }
over-max_tasks = the route would have { $needs } tasks, for a limit of { $limit }
over-max_travel = the route would take { $needs } of travel, for a limit of { $limit }
over-max_distance = the route would be { $needs } long, for a limit of { $limit }

day-of = { $employee }'s day
day-left-of = what is left of { $employee }'s day
conflict-alone = { $task } would not fit { $day } even with no other task in it.
conflict-any = No single task is to blame: { $task } would fit if any one of the others went.
conflict-between = The clash is between { $tasks }: they do not { $count ->
        [2] both
       *[other] all
    } fit { $day }.

nearest-employee = { $employee } comes closest,
nearest-way = It comes closest
nearest-alone = { $employee } comes closest.
nearest-order = { $closest } in the order { $order }.
nearest-with = { $closest } with { $task } { $position }.
nearest-without = { $closest } with { $task } { $position }, and without { $dropped_task }.
late-day = { $employee }'s day is { $short } too short.
late-day-given = { $employee }'s day is { $short } too short, given { $binds }.
late-shift = { $employee }'s shift ({ $shift }) is { $short } too short for { $needs }.
late-the-travel = the travel
late-window = { $task } takes { $length }, which is more than its window ({ $window }) holds.
late-latest = { $why }, { $task } must start by { $time }
late-sooner = { $because }. { $latest }, which is { $short } sooner.
late-by = { $employee } could start { $task } at { $time } at the earliest, because { $because }. { $latest }: { $employee } would be { $short } late.
with-between = { $clause }, with { $between } in between
with-to-come = { $clause }, with { $between } still to come
pushes-opens = { $task } does not open before { $time }
pushes-shift_start = the shift starts at { $time }
pushes-lunch = lunch cannot be over before { $time }
pushes-break = a break cannot be over before { $time }
pushes-appointment = an appointment lasts until { $time }
pushes-pin = { $task } is pinned at { $time }
pushes-drift = { $task } may not be moved to before { $time }
pushes-clock = { $employee } cannot set off before { $time }
pushes-asked = you asked for { $task } to start no earlier than { $time }
pulls-visit-own = to end by { $time }, when it closes
pulls-visit-other = for { $task } to end by { $time }, when it closes
pulls-start-own = to keep to its window
pulls-start-other = since { $task } must start by { $time }
pulls-shift_end = to be back by the end of the shift at { $time }
pulls-open-route = to be done by the end of the shift at { $time }
pulls-lunch = for lunch to start by { $time }, its latest time
pulls-break = for a break to start by { $time }, its latest time
pulls-appointment = to reach the appointment at { $time }
pulls-pin = to keep { $task } at { $time }
pulls-drift = since { $task } may not be moved past { $time }
pulls-asked = as you asked
binding-opens = { $task }'s opening time
binding-closes = { $task }'s closing time
binding-shift_start = the shift
binding-shift_end = the shift
binding-lunch = lunch
binding-break = a break
binding-appointment = an appointment
binding-pin = the pin on { $task }
binding-drift = how far { $task } may move
binding-clock = the time now
binding-asked = the time asked for
