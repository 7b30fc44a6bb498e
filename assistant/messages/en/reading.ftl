## Why a line was not read. $quoted are the user's words, $names the names, $choices the meanings.

unread-quotation = “{ $words }”
unread-too-long = That line is too long: ask one question, in at most { $most } characters.
unread-unknown-words = I did not understand { $quoted }.
unread-misplaced-words = I did not understand how { $quoted } fits with the rest of the line.
unread-other-language = That looks like { $code ->
        [fr] French
       *[other] another language
    }. To ask in it, start wsrp with --lang { $code }, or set WSRP_LANG={ $code }.
unread-no-question = I found no question in that line. Type “help” for examples.
unread-negation = I am not sure what { $quoted } rules out. Ask for what you do want.
unread-statement = That says something of { $names } and asks nothing. To say how far the day has got, give the time, as in “it is 11:00 now” or “{ $names } was finished at 9:40”.
unread-report = That reports something that is not in the plan. To put it there, ask whether it can be done, then type “apply”.
unread-several-tasks = That names { $names }. Ask about one task at a time.
unread-several-employees = That names { $names }. Ask about one employee at a time.
unread-which-task = I could not tell which task you mean.
unread-which-employee = I could not tell which employee you mean.
unread-which-pair = Name the two tasks that would change places.
unread-which-change = I could not tell what would change.
unread-how-much = Say by how much and which way, as in “20 minutes later”, or give a time.
unread-where = Say where the new task is: at another task's address, at a place of the travel matrix, or at a latitude and a longitude.

unread-unknown-task = This day has no task called { $quoted }.
unread-unknown-employee = This day has no employee called { $quoted }.
unread-unknown-place = This day has no travel times for the place { $quoted }.

unread-ambiguous = By { $quoted }, do you mean { $choices }?
unread-who-writes = Which employee are you: { $choices }?
unread-which-window = { $names } has { $count } windows. Give the new time, or say “its first window”.
unread-which-skill = Name the skill with its level, as in “level 2 in …”.
unread-which-load = { $names } carries several kinds of load. Do you mean { $choices }?
unread-which-shift = { $person } has several shifts. Name one of them: { $names }.
unread-which-day = This plan spans several days. Do you mean { $choices }?
unread-which-today = This plan spans several days, and the clock is not set. Name the day, as in “on day 2”.
unread-no-shift-then = { $names } has no shift on day { $day }.
unread-cap-of-one-kind = I can hold every change to { $length }, or rule one kind out, but not cap one kind alone. Do you mean { $choices }?
unread-extreme-shifts = That is { $person }, over several shifts. Which shall I show: { $choices }?
unread-tied = No one person: { $names } are level.

unread-no-wish-yet = That carries on from a question, and none has been asked yet.
unread-not-planned = { $names } is not in the plan: nobody does it.
unread-not-theirs = { $names } has neither task: { $one } does { $first }, and { $other } does { $second }.
unread-not-at-that-time = { $names } starts at { $time }. A visit can be pinned only at its own time.
unread-same-route = { $owner } does both { $names }, with others between. Move one at a time.
unread-two-at-once = { $names } does { $task } then, and cannot do two tasks at once. Name a colleague for the other one.
unread-no-such-position = The route of { $names } has no position { $position }.
unread-no-such-window = { $names } has no such window: it has { $count }.
unread-no-such-time = No time of this plan fits { $quoted }.
unread-no-such-limit = { $names } has no such limit on { $limit ->
        [capacity] load
        [max-tasks] the number of tasks
        [max-travel] travel time
       *[max-distance] distance
    }, so there is none to change.
unread-qualified-already = { $names } already has every skill that { $task } needs.
unread-not-so = The plan does not bear out { $quoted }. Ask without it, or make that change first.
unread-back = To take back an absence or a delay, type “never mind”, or “undo” if you applied it.
unread-no-redo = There is no redo. Straight after “undo”, “apply” accepts the answer again.
unread-no-priorities = A task's priority comes from the day's file, but you can ask for what { $names } needs.

## The parts of a line that is offered. The grammar must read each of them back.

form-label-task = task { $name }
form-label-employee = employee { $name }
form-question = { $words }?
form-why = { $subject ->
        [reorder] Why doesn't { $employee } do their tasks in a different order
        [nobody] Why isn't { $task } done
        [anyone] Why doesn't anyone do { $task }
       *[someone] Why doesn't { $employee } do { $task }
    }
form-how = { $subject ->
        [reorder] How could { $employee } do their tasks in a different order
        [nobody] How could { $task } be done
        [anyone] How could anyone do { $task }
       *[someone] How could { $employee } do { $task }
    }
form-any-task = an undone task
form-own-task = one of their tasks
form-instead = instead of { $task }
form-elsewhere = at another point in the route
form-earlier = earlier in the route
form-later = later in the route
form-after = { $how ->
        [home] first
        [adjacent] right after { $task }
       *[anywhere] after { $task }
    }
form-before = { $how ->
        [home] last
        [adjacent] right before { $task }
       *[anywhere] before { $task }
    }
form-at = at { $time }
form-from = from { $time }
form-until = before { $time }
form-between = between { $start } and { $end }
form-on-day = on day { $day }
form-order-kept = keeping the order
form-any-order = in any order
form-keep = without changing { $names }
form-no-window = without changing any window
form-no-duration = without shortening anything
form-no-shift = with no overtime
form-no-level = without training
form-at-most = by at most { $length }
form-drift = without moving any visit by more than { $length }
form-pin = pin { $names }
form-apply = apply { $number }
form-show = Show the day of { $employee }
form-writer = { $employee } here, { $line }
form-of-load = { $amount } of the { $rank }{ $rank ->
        [1] st
        [2] nd
        [3] rd
       *[other] th
    } load

## Whole lines that are offered, one to a row. language/forms.py explains the variables.

topic-faults = This plan has faults
lines-faults = What is wrong with the plan?
topic-why-not = Why not, and how
lines-why-not =
    Why isn't { $task } done by { $employee }?
    How could { $employee } do { $task }?
    Why isn't { $task } done by { $employee } right after { $own }?
    Why isn't { $task } done by anyone, keeping the order?
    Why doesn't { $employee } do { $task } instead of { $own }?
    Can { $employee } fit in one more task?
topic-order = Order and time
lines-order =
    Why isn't { $next } done before { $own }?
    Why isn't { $own } done later in the route?
    Why isn't { $own } done at { $time }?
    Why doesn't { $employee } do their tasks in a different order?
    Why is { $next } so late?
topic-team = The team
lines-team =
    Why does { $employee } do { $own }?
    Who else could do { $own }?
    Why don't { $employee } and { $colleague } swap { $own } and { $theirs }?
    Why is { $employee } idle?
    Why does { $colleague } have so little to do?
    Can the work be shared more evenly?
topic-undone = Undone tasks
lines-undone =
    When could we do { $task }?
    How could we do all the undone tasks?
    Why is so much undone?
    What would you do?
topic-limits = Limits
lines-limits =
    How could { $employee } do { $task } without changing { $own }?
    How could { $employee } do { $task }, with no overtime?
    How could { $employee } do { $task }, by at most 15 minutes?
    How could { $employee } do { $task } without moving any visit by more than 30 minutes?
    From now on, no overtime
    Lift the house rules
topic-what-if = What if
lines-what-if =
    What if { $own } opened at { $opens }?
    What if { $own } took 20 minutes longer?
    What if { $employee } worked until { $ends }?
    What if a new 30-minute task comes in at the address of { $own }?
topic-news = News
lines-news =
    { $employee } is off sick
    { $employee } is running 30 minutes late
    { $own } is cancelled
    Never mind
topic-plan = The plan
lines-plan =
    Who does { $own }, and when?
    Show the day of { $employee }
    What is undone?
    Is this plan good?
    Can this plan be improved?
    What changed?
topic-promises = Promises
lines-promises =
    Keep { $own } at its time
    Unpin { $own }
    It is { $time } now
    Lift the clock
topic-accepting = Accepting an answer
lines-accepting =
    apply
    apply 2
    undo
    save

lines-pair =
    Why isn't { $task } done by { $employee }?
    How could { $employee } do { $task }?
lines-undone-task =
    Why isn't { $task } done?
    Who could do { $task }?
    When could we do { $task }?
lines-planned-task =
    Who else could do { $task }?
    Why is { $task } so late?
    Why isn't { $task } done at another point in the route?
    What if { $task } took 20 minutes longer?
    Keep { $task } at its time
lines-employee =
    Show the day of { $employee }
    Can { $employee } fit in one more task?
    Why is { $employee } idle?
    What if { $employee } is off sick?
lines-reorder = Why doesn't { $employee } do their tasks in a different order?
lines-little-work = Why does { $employee } have so little to do?
lines-supposing =
    What if { $task } took 20 minutes longer?
    What if { $task } is cancelled?
    What if { $employee } worked 30 minutes longer?
    What if { $employee } is off sick?
lines-overview =
    What is undone?
    Can this plan be improved?

# Likeliest first. $task, $employee and $own stand for any such name.
lines-completions =
    why isn't { $task } done by { $employee }?
    why wasn't { $task } done by { $employee }?
    why isn't { $task } done?
    why doesn't { $employee } do { $task }?
    why can't { $employee } do { $task }?
    why doesn't { $employee } do { $task } instead of { $own }?
    why doesn't { $employee } do { $task } right after { $own }?
    why doesn't { $employee } do their tasks in a different order?
    why isn't { $task } done by { $employee } right after { $own }?
    why isn't { $task } done by { $employee }, keeping the order?
    why isn't { $own } done earlier?
    why isn't { $own } done later?
    why is { $own } so late?
    why is { $employee } idle?
    why does { $employee } do { $own }?
    why does { $employee } have so little to do?
    how could { $employee } do { $task }?
    how could { $employee } do { $task } without changing { $own }?
    can { $employee } do { $task }?
    can { $employee } fit in one more task?
    can this plan be improved?
    who could do { $task }?
    who else could do { $own }?
    who does { $own }?
    what if { $employee } is off sick?
    what if { $employee } worked 30 minutes longer?
    what if { $own } is cancelled?
    what if { $own } took 20 minutes longer?
    what about { $employee }?
    what is undone?
    when could we do { $task }?
    when could { $employee } do { $task }?
    how could we do all the undone tasks?
    why is so much undone?
    why is the day of { $employee } so long?
    can the work be shared more evenly?
    what would you do?
    what would help most?
    what changed?
    is this plan good?
    show { $employee }
    show { $task }
    without changing { $own }
    no overtime
    don't shorten anything
    by at most 15 minutes
    without moving any visit by more than 30 minutes
    from now on, no overtime
    lift the house rules
    never mind
    in any order
    keeping the order
    look further
    keep { $own } at its time
    unpin { $own }
    lift the clock
    apply
    apply gentlest
    apply fewest
    apply team
    undo
    save
    save as vroom
    help
