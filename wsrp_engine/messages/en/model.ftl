invalid-time = { $value } is not a time: write "HH:MM", "HH:MM:SS", or minutes from midnight
invalid-time-range = { $value } is outside the { $days } days that a plan may span, from 00:00 on its first
invalid-truth-value = a number is needed here, not true or false
invalid-length = a number of minutes is needed here, not { $value }
invalid-length-range = { $value } is not a number of minutes between 0 and { $days } days
invalid-backwards = it ends at { $end }, before it starts at { $start }
invalid-repeat = { $kind ->
        [employee] employee
        [place] place
        [pickup] the pickup
       *[task] task
    } { $names } is listed more than once
invalid-latitude = latitude { $value } is not between -90 and 90
invalid-longitude = longitude { $value } is not between -180 and 180
invalid-place = a place is [latitude, longitude], or a name from the travel matrix
invalid-coordinate-count = there are { $count } coordinates for { $size } places
invalid-legs = each row of legs lists whole numbers in threes: the position of a place, seconds and metres
invalid-legs-and-tables = a matrix with legs needs coordinates for every place, empty minutes, and no other table
invalid-row-count = the matrix has { $count } rows for { $size } places
invalid-row-length = the row of { $place } has { $count } entries for { $size } places
invalid-lunch = a lunch of { $minutes } minutes is longer than its window
invalid-absent-from = absent_from is given, but absent is not true
invalid-owner = { $kind ->
        [employee] employee
       *[task] task
    } { $who }
invalid-place-named = { invalid-owner }: the place { $place } is a name, but there is no matrix
invalid-place-not-named = { invalid-owner }: the place { $place } is not in the travel matrix
invalid-profile = employee { $who }: the travel matrix has no profile { $profile }
invalid-costs = employee { $who } has costs, which count only on a day whose objective is "tasks"
invalid-no-metres = employee { $who } has a limit or a cost by distance, but the travel matrix has no metres
invalid-only-never = task { $who }: only or never names { $name }, who is not an employee
invalid-shipment = task { $who } is picked up at { $pickup }, which is no task, or is itself a shipment's delivery
invalid-shipment-load = task { $who } must deliver just what { $pickup } picks up, and neither may have another load
invalid-two-routes = employee { $who } has more than one route
