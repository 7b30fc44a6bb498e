## What to do: offers, changes to the data, and new routes.

offer-as-asked = As asked
offer-colleague = A colleague
offer-team = { $count ->
        [one] A hand-over
       *[other] Hand-overs
    }
offer-elsewhere = In another order
offer-retimed = In this order
offer-smallest = Smallest change
offer-option-fewest = Fewest
offer-option-gentlest = Gentlest
offer-best = Best
offer-next-best = Best alternative
offer-improved = Improved plan
offer-take-over = From a colleague
offer-repair = Repair
offer-no-change = With no route changed
offer-now-possible = Now possible
offer-on-top = On top of that
offer-last-resort = Last resort
offer-fewer-calls = Instead, with fewer customers upset
offer-harmless = With no new fault
offer-another-slot = Another slot
offer-giving-up = Giving up what matters less
merit-changes = Fewer changes
merit-largest = Gentler changes
merit-cut = Less shortening
merit-priority = More priority
merit-work = More work
merit-travel = Less travel
merit-cost = Lower cost

takes = { $employee } takes { $tasks }
taking-order = { $employee } can take another order
taking-task = { $employee } can do { $task }
taking-instead = { $employee } can do { $task } instead of { $old_task }
remedy-colleague = { $employee } can take { $task } as things are
remedy-so-can = So can { $others }.
remedy-handover = { $employee } takes { $task } from { $old_employee }
remedy-donor = the colleague who has it now changes their order too
remedy-if = { $what } if { $how }
remedy-elsewhere = { $what } with no change to the data
remedy-with-repair = with the repair, { $remedy }
remedy-harmless = { $what }, and the route keeps the faults that it has
remedy-slot = { $what } at { $time }, if the customer agrees
remedy-giving-up = { $what } if { $tasks } { $count ->
        [one] is
       *[other] are
    } left undone
remedy-less-than-missing = That is less than what is missing, because it allows another arrangement.
remedy-less-work = Mind that the day then has less work in it than it has now.
remedy-ring = To agree on the new time for { $task }: { $contact }.
remedy-no-colleague = No colleague can take it as things are.
no-option = No change to that route's windows, durations or shift is enough.
no-option-within-limits = No change within your limits is enough.
no-option-in-time = No change that is enough was found in the time allowed.
no-option-closest = With all that is allowed, { $employee } is still { $short } short.
looked-partly = I found no hand-over that makes room, but could not try them all in the time.
looked-chains = { $count ->
        [one] every way of passing one task to a colleague
       *[other] every chain of up to { spelled-count } hand-overs
    }
looked-fully = I found no hand-over that makes room: I tried { $tried }.
looked-and-longer = I found no hand-over that makes room: I tried { $tried }, and some longer chains.

changed-opens = { $task } opens at { $new } instead of { $old }
changed-closes = { $task } closes at { $new } instead of { $old }
changed-start-opens = { $task } may start from { $new } instead of { $old }
changed-start-closes = { $task } must start by { $new } instead of { $old }
changed-duration = { $task } takes { $new } instead of { $old }
changed-shift_start = { $employee }'s shift starts at { $new } instead of { $old }
changed-shift_end = { $employee }'s shift ends at { $new } instead of { $old }
changed-skill = { $employee } has { $skill }
changed-level = { $employee } has { $skill } level { $new } instead of { $old }
changed-capacity = { $employee }'s van holds { $new } instead of { $old }
changed-max_tasks = { $employee }'s limit on tasks is { $new } instead of { $old }
changed-max_travel = { $employee } may travel for { $new } instead of { $old }
changed-max_distance = { $employee } may travel { $new } instead of { $old }
edit-absent = { $employee } is absent
edit-absent-from = { $employee } is absent from { $time }
edit-cancelled = { $task } is cancelled
edit-new = a new task { $id } comes in ({ $details })
edit-any-time = any time
edit-no-skill = no skill
cut-all = all { some-visits } are { $length } shorter
cut-each = { $tasks } are each { $length } shorter
cut-several = { some-visits } are shortened by { $length } in all ({ $groups })
cut-group = { $tasks } by { $length }

position-only = as the only task
position-first = first, before { $task }
position-last = last, after { $task }
position-between = between { $task } and { $next_task }
route-visit = { $task } at { $time }
route-numbers = tasks { $numbers }
route-order = { $employee }'s order becomes { $order }.
route-adds = { $employee } does { $visits }.
route-more = { $count } more routes change.
moved-none = No other visit moves.
moved-one = { $task } moves from { $old } to { $new }
moved-many = { $tasks } get new times.
moved-pause = { $pause } moves from { $old } to { $new }
moved-pauses = For { $employee }, { $moves }.
route-not-aboard = Mind that { $employee } has already set off: this assumes that the van has the load for { $tasks }, with no trip to fetch it.
moved-pins = That breaks the { $count ->
        [one] pin
       *[other] pins
    } on { $tasks }.
