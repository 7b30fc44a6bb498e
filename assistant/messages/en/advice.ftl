## Slots, one plan for several tasks, bottlenecks, balance, opinions, and who is there.

so-far-together = So far, { $done } of { $total } tasks have a place. Still looking.
so-far-bottlenecks = Examined { $done } of { $total } undone tasks.
so-far-review = { so-far-bottlenecks }
so-far-balance = Trying hand-overs: { $done } of at most { $total } routes worked out.

slots-inside = { $task } can be done within its own hours.
slots-outside = The slots that I found for { $task } are all outside its own hours.
slots-outside-with = The slots that I found for { $task } with { $employee } are all outside its own hours.
slots-label = Start { $starts }
slots-at = at { $time }
slots-from = from { $time } on
slots-between = between { $first } and { $last }
slots-other = { $starts } with { $employee }
slots-offer = { $employee } does it at { $time }
slots-others = It could also start
slots-held = I kept everyone's other tasks in their order, and changed no other window or shift.
slots-broken = The { $count ->
        [one] route of { $employees } breaks
       *[other] routes of { $employees } break
    } a rule already, which may hide a slot.
slots-out-of-time = The time ran out before every route was tried, so there may be more.
slots-none = There is no slot for { $task } with the routes in their present order.
slots-none-with = { $employee } has no slot for { $task } with the route in its present order.
slots-none-found = I found no slot for { $task }.
slots-impossible = There is no slot for { $task }.
slots-nobody-may = Nobody at work is both qualified and allowed to do it.
slots-may-not = { $employee } lacks the skills or the right to do it.
slots-stranded = Without { $task }, { $employee }'s own route would break a rule.
slots-no-room = Even with its own hours set aside, there is no room for it.
slots-no-room-within-limits = Within your limits, there is no room for it.

offer-together = Together
together-all = { $all ->
        [one] That task can be done.
        [2] Both tasks can be done.
       *[other] All { $all } tasks can be done.
    }
together-some = This plan adds { $count } of the { $all } tasks.
together-holds = All of it holds at once. No planned task is dropped and no visit is shortened.
together-nothing-undone = No task is undone: the plan does them all.
together-none = No plan adds any of these tasks, short of a last resort.
together-none-found = I found no plan that adds any of these tasks, short of a last resort.
together-no-change = with no change to any window or shift
together-changes = with { $count ->
        [one] one change of { $length }
       *[other] { $count } changes of { $length } in all
    }
together-more-changes = And { $count } more, which the JSON answer lists.
together-handed = { $tasks } from { $old_employee } to { $employee }
together-visit = { $task } ({ $employee }, { $time })
together-left-nobody-may = Left, as nobody at work is both qualified and allowed:
together-left-no-room = Left, as I found no change to windows or shifts that makes room:
together-left-limits = Left, as I found no room within your limits:
together-left-not-tried = Not tried, as the time ran out (a larger --seconds reaches more):
together-unproven = It is the best plan that I found, and is not proven the best.

blocks-enough = The team has room for all of the work.
blocks-title = { $cause } ({ $count })
blocks-unproven = { $cause } ({ $count }, not proven)
blocks-cause = { $cause ->
        [nothing] Not blocked, as each alone fits already
        [skill] A missing skill
        [barred] Nobody who has the skills is allowed
        [capacity] No room in the vans
        [max_tasks] The limit on tasks
        [max_travel] The limit on travel
        [max_distance] The limit on distance
        [reach] Out of reach, even with an empty day
        [passed] The window has passed
        [closing] Too little of the window is left
        [window] No room in their own hours, but a slot at another time
        [full] No time, and no slot at other hours
        [time] No time
       *[unknown] Not examined in the time allowed
    }
blocks-needs = Nobody at work has { $levels }
blocks-several = Several rules at once: { $rules }
blocks-rule = { $rule ->
        [capacity] the load
        [max_tasks] the limit on tasks
        [max_travel] the limit on travel
        [max_distance] the limit on distance
       *[time] time
    }
blocks-more = Other causes hold back { $count } more.
blocks-most-helpful = What would help most: { $remedy }, which concerns { some-tasks }.
blocks-equally-helpful = These would help most, and each concerns { some-tasks }: { $remedy }.
blocks-help = { $cause ->
        [nothing] planning what already fits
        [skill] someone with the missing skills
        [barred] allowing more people
        [capacity] more room in the vans
        [max_tasks] a higher limit on tasks
        [max_travel] a higher limit on travel
        [max_distance] a higher limit on distance
        [reach] other hours, or someone who starts nearer
        [passed] agreeing a new time or date with customers
        [closing] agreeing a new time or date with customers
        [window] offering customers another time
       *[time] one more person, or perhaps longer shifts
    }
blocks-each-alone = Each task was judged alone, against the routes as they are shared now.
blocks-partial = Where a cause is not proven, the time allowed only some routes or orders to be tried.
blocks-fit-together = { $count ->
        [one] One task can be added as it is.
       *[other] { $count } tasks can be added at once.
    }
blocks-totals = The totals alone rule out doing everything: { $totals }.
shortage-delivery = { $needed } to deliver, room for { $available }
shortage-pickup = { $needed } to pick up, room for { $available }
shortage-max_tasks = { $needed } tasks, and limits that add up to { $available }
shortage-time = { $needed } of work, and { $available } in the shifts before any travel
shortage-skill = { $needed } of work at { $needs } or more, and { $available } in the shifts of those who have it

offer-balance = Shortest
offer-balance-unmoved = With no visit moved
balance-hours = { $hours } h
balance-out = { $employee } is out { $span }
balance-travels = { $employee } travels for { $length }
balance-idle = { $employee } has no task
balance-most-day = { $what }, which is the longest day.
balance-most-travel = { $what }, which is the most of anyone.
balance-not-over = { $what }, which is not more than { $length }.
balance-uses = That is { $uses }.
balance-use-work = { $length } of work
balance-use-travel = { $length } of travel
balance-use-appointments = { $length } of appointments
balance-use-breaks = { $length } of breaks
balance-use-waiting = { $length } of waiting
balance-first = The first task, { $task }, { $hours }.
balance-last = The last, { $task }, { $hours }.
balance-longest-trip = The longest trip, from { $origin } to { $stop }, takes { $length }.
balance-direct = Even the direct trip from start to finish takes { $length }.
balance-none-fits = None of these tasks fits the route's rules, even alone.
balance-usual = The colleagues who have tasks average { $length }.
balance-no-task = { $employees } { $count ->
        [one] has
       *[other] have
    } no task.
balance-pass = pass { $steps }
balance-rearrange = rearrange the same tasks, with no hand-over
balance-instead = { $now } instead of { $was }.
balance-same = { $now }, as before.
balance-was-idle = { $now }.
balance-no-move = Every visit keeps its time.
balance-judged-work = A plan is judged by its work and travel, not by how evenly it is shared.
balance-judged-tasks = This plan is judged by its tasks and cost, not by how evenly it is shared.
balance-unproven = No task is dropped. It is the best that I found, and is not proven the best.
balance-none-day = I found no hand-over that shortens it without making a colleague's day as long.
balance-none-travel = I found no hand-over that cuts it without making a colleague travel as much.
balance-alone = There is no colleague to pass a task to.
balance-out-of-time = The time ran out before the search was over.

advice-lead = I would take "{ $label }":
advice-changes = { $edits }
advice-no-change = it needs no change to the data
advice-why = It is the first offer of the last answer. Nothing has changed yet.
advice-base = These figures are against the plan in force, before any news or what-if.
opinion-faulty = No: it breaks the rules.
opinion-improvable = It obeys every rule, but it can be improved.
opinion-sound = It obeys every rule, and I found no better plan.
opinion-gain = What could be gained:

roster-off = { $count ->
        [0] Nobody is off.
        [one] One person is off.
       *[other] { $count } people are off.
    }
roster-working = { $count ->
        [0] Nobody is at work.
        [one] One employee is at work.
       *[other] { $count } employees are at work.
    }
roster-free = { $count ->
        [0] Nobody is
        [one] One employee is
       *[other] { $count } employees are
    } free { $when }.
roster-some-time = at some time
roster-at = at { $time }
roster-throughout = for all of { $span }
roster-partly = The most time to spare around then:
roster-shift = { $hours }, { some-tasks }
roster-spare = { $length } to spare in { $hours }
roster-before = { $spare }, before { $task }
roster-as-planned = That is with every visit and break at its planned time, and with no trip to a new place.
