stop-home = home
stop-finish = home
stop-appointment = the appointment
stop-waypoint = where they were

stranger-employee = employee { $name }
stranger-task = task { $name }
plan-for-another-day = the plan names { $names }, which the day does not have. Is it a plan for another day?

fault-twice = { $task } is planned twice: { $other } does it too
fault-absent = { $task } is given to { $who }, who is absent
fault-no-skill = { $task } needs { $skill }, and { $who } does not have it
fault-skill = { $task } needs { $skill } level { $needs }, and { $who } has level { $has }
fault-never = { $task } must not be given to { $who }
fault-only = { $task } is kept for others than { $who }
fault-window-visit = { $task } runs { $span }, outside its window ({ $windows })
fault-window-start = { $task } starts at { $start }, outside its window ({ $windows })
fault-no-window = it has none
fault-late = { $stop } starts at { $due }, but the trip from { $origin } ends at { $arrival }, { $late } late
fault-late-home = the shift ends at { $due }, but the trip from { $origin } ends at { $arrival }, { $late } late
fault-outside-shift = { $task } runs { $span }, outside the shift ({ $shift })
fault-break-no-room = there is no room for a { $kind ->
        [lunch] lunch
       *[break] break
    } of { $length } in { $windows }
fault-break = { $kind ->
        [lunch] lunch
       *[break] the break
    } at { $span } { $cause }
fault-break-window = is outside its window ({ $windows })
fault-break-shift = is outside the shift
fault-break-overlaps = overlaps { $stop }
fault-break-load = is taken with a load of { $aboard }, and allows { $most }
fault-break-trip = leaves too little time for the trip to { $stop }
fault-break-turn = clashes with another break, or is out of turn
fault-capacity-start = { $who } sets off with a load of { $aboard }{ $kinds ->
        [one] {""}
       *[other] {" "}(kind { $kind })
    }, against a capacity of { $most }
fault-capacity-after = after { $task }, { $who } carries a load of { $aboard }{ $kinds ->
        [one] {""}
       *[other] {" "}(kind { $kind })
    }, against a capacity of { $most }
fault-max-tasks = { $who } has { $count } { $count ->
        [one] task
       *[other] tasks
    }, against a limit of { $most }
fault-max-travel = { $who } drives { $travel }, against a limit of { $most }
fault-max-distance = { $who } drives { $metres } m, against a limit of { $most } m
fault-never-delivered = { $task } is done, but { $other } does not follow it in this route
fault-not-picked-up = { $task } is done, but { $other } does not come before it in this route

edit-task-exists = There is already a task { $task }.
edit-cancelled-and-changed = { $task } cannot be both cancelled and changed.
edit-impossible-duration = { $task } cannot take { $minutes } minutes.
edit-impossible-limit = A limit of { $who } cannot be { $value }.
edit-no-distances = The day has no distances, so { $who } can have no limit on them.
edit-outside-day = The { $kind ->
        [shift] shift
       *[window] window
    } of { $who } would reach outside the day.
edit-backwards = The { $kind ->
        [shift] shift
       *[window] window
    } of { $who } would end at { $end }, before it starts at { $start }.
