vroom-backwards = it ends at { $end }, before it starts at { $start }
vroom-not-on-earth = { $location } is not a [longitude, latitude]
vroom-unknown-key = { $key } is ignored, as VROOM ignores it. If it stands for a rule, answers may break that rule
vroom-not-seconds = a time window is too far off to be in seconds
vroom-too-many-days = its times span { $days } days, and the most is { $most }: split it into shorter problems
vroom-dates = its times are dates, shown in UTC: the first day is { $date }
vroom-later-day = its times begin on a later day: 00:00 here is second { $second }
vroom-no-matrix-for = there is no matrix for the profile { $profile }
vroom-no-index = it has no index into the matrix
vroom-index-beyond = index { $index } is beyond the matrix of { $size } rows
vroom-no-coordinates = it has no coordinates, and the problem has no matrix
vroom-matrix-size = it has { $count } rows, and needs one for each place, as the durations do
vroom-some-estimated = it has no durations matrix: trips that the solution does not drive are estimated as the crow flies at { $speed } km/h. Add the matrix for exact answers.
vroom-all-estimated = it has no durations matrix: VROOM's own plan may show faults, since all trips are estimated as the crow flies at { $speed } km/h. Add the matrix for exact answers.
vroom-id-twice = two shipments use this id
vroom-load-length = it has { $count } { $count ->
        [one] amount
       *[other] amounts
    }, but { $other } has { $size }
vroom-no-ends = it has neither a start nor an end
vroom-too-long = it takes longer than { $most } days
vroom-no-solution = VROOM found no solution, and says { $error }
vroom-another-problem = { $cause }. Is it the solution of another problem?
vroom-no-such = the problem has no { $record }
vroom-no-such-break = the vehicle has no { $record }
vroom-unlisted = it does not list jobs { $jobs }, taken as undone
vroom-two-routes = it is listed twice
vroom-outside-days = second { $second } is outside the problem's days
vroom-other-service = { $record } takes { $here } seconds here, and { $there } in the problem
vroom-other-place = { $record } is at another place than in the problem
vroom-too-many-places = The day has { $count } places and no matrix. One is written for up to { $most }.

vrplib-bad-flag = --unit is minutes, seconds or hours, and --rounding is one of { $roundings }
vrplib-unreadable = it cannot be read as VRPLIB: { $cause }
vrplib-no-customer = the instance has no customer { $numbers }. Is it the solution of another instance?
vrplib-no-places = it gives { $count } places by coordinates or by a matrix, and its DIMENSION is { $size }
vrplib-too-large = it has { $count } places, and the most is { $most }
vrplib-too-many-routes = the solution has { $routes } routes, but there are { $vehicles } vehicles
vrplib-too-many-days = its times span more than { $most } days. If its numbers are seconds, add --unit seconds
vrplib-perhaps-seconds = its numbers are read as minutes, and span { $days } days. If they are seconds, add --unit seconds
vrplib-other-rounding = its cost is that of legs rounded another way: add --rounding { $rounding }
vrplib-other-distance = distances of the type { $kind } are not read
vrplib-not-whole = { $key } must be whole numbers
vrplib-bad-section = { $key } must give figures of 0 or more, in { $count } rows
vrplib-caveat-prizes = prizes ({ $key }) are not modelled: here more tasks is always better, which is not what the solver sought
vrplib-caveat-duration = a route's longest duration ({ $key }) is not modelled, so a change that is shown as possible may exceed it
vrplib-caveat-type = the TYPE { $kind } is not known, so routes return to their depot and only the sections give rules. If it stands for another rule, answers may break that rule
vrplib-caveat-other = { $key } is not modelled. If it stands for a rule, answers may break that rule

## What a day loses when it is written for VROOM.

vroom-absent-stays = VROOM has no absences: { $who } keeps the visits already begun, in a shift that ends after them.
vroom-absent-goes = VROOM has no absences: { $who } is left out.
vroom-half-shipment = VROOM takes no half of a shipment: { $task } is written as not planned.
vroom-left-out = Left out, as VROOM's format has no place for them: { $what }.
vroom-lost-completed = the marks on completed tasks
vroom-lost-customers = customers' names
vroom-lost-addresses = addresses
vroom-lost-phones = phone numbers
vroom-lost-whereabouts = people's positions and delays
vroom-lost-house-rules = the house rules
vroom-lost-loads = loads that no vehicle limits
vroom-recast-customers = A customer's name is written as the job's description.
vroom-recast-skills = Who may do each task is kept, but as numbered skills with no names or levels.
vroom-recast-appointments = Appointments are written as jobs.
vroom-recast-priorities = Priorities above 100 are written as 100.
vroom-recast-objective = VROOM ranks plans by their number of tasks, and not by their minutes of work.
