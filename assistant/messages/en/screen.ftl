## The screen's own words.

screen-lines-to-quit = quit exit :q
screen-lines-for-history = history
top-done = { NUMBER($done, useGrouping: 1) }/{ NUMBER($all, useGrouping: 1) } done
top-cost = cost { NUMBER($cost, useGrouping: 1) }
top-undone = { NUMBER($count, useGrouping: 1) } undone
top-faults = { NUMBER($count, useGrouping: 1) } { $count ->
        [one] fault
       *[other] faults
    }
top-pinned = { NUMBER($count, useGrouping: 1) } pinned
top-now = now { $time }

screen-schedule = Schedule
screen-day = Day { $day }
screen-on-another-day = on day { $day } (F4)
screen-undone = Undone:
screen-filter-undone = undone
screen-filter-faults = faults
screen-filter-hint = A name, a task, a skill, “{ screen-filter-undone }” or “{ screen-filter-faults }”
screen-filtered = Schedule: { $words }
screen-no-match = Nothing matches.
legend-task = task
legend-travel = travel
legend-wait = waiting
legend-lunch = lunch
legend-break = break
legend-appointment = appointment
legend-shipment = shipment
legend-fault = fault
legend-pinned = pinned
legend-load = load

screen-answer = Answer
screen-after = after
screen-supposed = what if
screen-more-routes = and { NUMBER($count, useGrouping: 1) } more { $count ->
        [one] route
       *[other] routes
    }
screen-durations = Duration
screen-duration-changes = minutes: { $changes }
drawn-earliest = Earliest
drawn-latest = Latest
drawn-missing = Missing
drawn-skill = Skill
drawn-barred = Barred
drawn-limit = Limit
drawn-lack = { $task } needs { $skill } { $needs }, { $employee } has { $has }
drawn-bind-opens = { $task } opens { $time }
drawn-bind-closes = { $task } closes { $time }
drawn-bind-start-closes = { $task } must start by { $time }
drawn-bind-shift_start = shift starts { $time }
drawn-bind-shift_end = shift ends { $time }
drawn-bind-lunch = lunch { $time }
drawn-bind-break = break { $time }
drawn-bind-appointment = appointment { $time }
drawn-bind-pin = { $task } pinned { $time }
drawn-bind-drift = { $task } may move to { $time }
drawn-bind-clock = free from { $time }
drawn-bind-asked = asked for { $time }
drawn-change-opens = opens
drawn-change-closes = closes
drawn-change-start-opens = may start from
drawn-change-start-closes = must start by
drawn-change-shift_start = shift starts
drawn-change-shift_end = shift ends
drawn-change-level = { $skill } level
drawn-change-capacity = capacity
drawn-change-max_tasks = most tasks
drawn-change-max_travel = most travel
drawn-change-max_distance = most distance

screen-map = Map
screen-map-of-option = Map, after: { $label }
screen-map-legend = ⌂ home  ● task  ○ undone
screen-details = Details
screen-details-hint = Click a task or a name, or press F2 and use the arrows.
screen-ask-about = Ask about it
detail-undone = undone
detail-not-offered = undone, never offered to the solver
detail-visit = { $employee }, { $hours }
detail-needs = needs { $skills }
detail-open = open { $windows }
detail-never-open = never open
detail-delivered-at = shipment, delivered at { $task }
detail-picked-up-at = shipment, picked up at { $task }
detail-aboard = then { $used } of { $limit } aboard
detail-absent = absent
detail-shift = shift { $hours }
detail-tasks = tasks: { $count }
detail-work = work { NUMBER($minutes, useGrouping: 1) } min
detail-travel = travel { NUMBER($minutes, useGrouping: 1) } min

screen-conversation = Conversation
screen-more-below = Conversation (PgDn for more)
screen-welcome = Ask about this day in your own words.
screen-welcome-topics = Why a task is undone, who else could do it, what if someone is off sick.
screen-welcome-keys = Press ↓ for a question to start with, then Enter.
screen-prompt-hint = Ask a question (↓ suggestions, ↑ earlier lines)
screen-working = Working… Esc cancels.
screen-still-working = Looking for what would allow it… Esc cancels.
screen-waiting = Waiting for the answer before it.
screen-cancelling = Cancelling…
screen-cancelled = Cancelled. ↑ brings the line back.
screen-resumed = Resumed where it stopped.
screen-earlier-turns = { NUMBER($count, useGrouping: 1) } earlier { $count ->
        [one] answer is
       *[other] answers are
    } in the history (Ctrl+R).
screen-not-drawn = This answer could not be drawn ({ $error }).
screen-help-title = Help: choose a question to put it on the line

screen-history = History
screen-search-hint = Search names, questions and answers
screen-no-sessions = No saved session yet. Every answer is saved as it is given.
screen-this-session = this one
screen-delete-open = This is the session that is open, so it cannot be deleted.
screen-busy = An answer is being worked out. Wait for it, or press Esc.
sessions-turns = #{ $id }, { $turns } asked
sessions-delete-again = Press the key again to delete session { $id } for good.
sessions-turn = Session { $id }, { $asked }: { $number } of { $count }
