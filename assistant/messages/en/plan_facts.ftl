## A task, someone's day, what is undone.

demand-duration = takes { $length }
demand-never-open = is never open
demand-window-visit = is open { $windows }
demand-window-start = must start { $windows }
demand-skills = needs { $levels }
demand-setup = needs { $length } of setup
demand-load-delivery = delivers { $load }
demand-load-pickup = picks up { $load }
demand-priority = has priority { $priority }
demand-only = is reserved for { $employees }
demand-never = must never go to { $employees }
start-window-at = at { $last }
start-window-by = by { $last }
start-window-between = between { $first } and { $last }
task-not-offered = { $task } was never offered to the solver: it only checked the routes that it was given, and none had this task.
task-shipment = { $pickup_task } and { $delivery_task } are one shipment: the same employee does both, in that order, or nobody does either.
task-contact = Customer for { $task }: { $contact }.
in-use-capacity = load up to { $used } of { $limit }
in-use-max_tasks = tasks: { $used } of at most { $limit }
in-use-max_travel = travel: { $used } of at most { $limit }
in-use-max_distance = distance: { $used } of at most { $limit }

show-demands = It { $demands }.
show-undone-task = { $task } is undone.
show-visit = { $employee } does { $task } from { $start } to { $end },
show-pinned = It is pinned.
show-employee = { $employee } has { some-tasks }: { $amounts }.
show-shift = Shift { $hours }
show-appointment = appointment
show-back = back
show-after-travel = { $what }, after { $length } of travel
show-fault = Fault:
show-undone = { $count ->
        [0] no task is undone
        [one] one task is undone
       *[other] { some-tasks } are undone
    }.
show-undone-work = That is { $length } of work.
show-also = Also { $tasks }.
show-no-fault = The plan obeys every rule.
show-faults = The plan has { some-faults }.
show-the-faults = The faults:
show-more-faults = `wsrp check` lists them all.
show-now = It is { $time }.
show-begun = What has begun ({ some-visits }) stands, and nothing new goes in the past.
show-pin = { $task } at { $time } with { $employee }
show-pins-lead = Pinned:
show-pins = { $pins }. No answer will move { $count ->
        [one] it
       *[other] them
    }, unless news leaves no other way.
show-no-promise = Nothing is pinned, and no clock is set.
show-all-may-move = Any visit may be moved.
