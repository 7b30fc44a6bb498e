export-read = Read { NUMBER($count, useGrouping: 1) } { $count ->
        [one] job
       *[other] jobs
    } from { $sheet }: { $columns }.
export-read-on = Read { NUMBER($count, useGrouping: 1) } { $count ->
        [one] job
       *[other] jobs
    } for { $date } from { $sheet }: { $columns }.
export-role-id = names from { $columns }
export-role-duration = durations from { $columns }
export-role-window = windows from { $columns }
export-role-customer = customers from { $columns }
export-row-numbers = the row numbers
export-in-seconds = { $column } in seconds
export-in-minutes = { $column } in minutes
export-in-hours = { $column } in hours

export-left-out = Left out of { $sheet }: { $rows }.
export-other-dates = { NUMBER($count, useGrouping: 1) } { $count ->
        [one] row on another date
       *[other] rows on other dates
    }
export-of-status = { NUMBER($count, useGrouping: 1) } marked { $status }
export-past = { NUMBER($count, useGrouping: 1) } completed with no employee or no start

export-plan = The plan is { $employee } and { $start }: { NUMBER($visits, useGrouping: 1) } of { NUMBER($count, useGrouping: 1) } { $count ->
        [one] job
       *[other] jobs
    } planned.
export-no-plan = No row has both { $employee } and { $start }, so this table gives no plan.
export-no-employee-column = There is no column { $employee }, so the times in { $start } are not kept and this table gives no plan.
export-two-plans = the jobs name their employees, but the plan is taken from the { $table } table
export-untimed = { $count ->
        [one] 1 job names an employee but no start, and only that employee may do it.
       *[other] { NUMBER($count, useGrouping: 1) } jobs name an employee but no start, and only that employee may do each.
    }
export-begun = { $count ->
        [one] 1 job is under way, and stands.
       *[other] { NUMBER($count, useGrouping: 1) } jobs are under way, and stand.
    }
export-completed = { $count ->
        [one] 1 job is completed, and stands.
       *[other] { NUMBER($count, useGrouping: 1) } jobs are completed, and stand.
    }
export-depot = { $count ->
        [one] 1 row is a depot, not a job.
       *[other] { NUMBER($count, useGrouping: 1) } rows are depots, not jobs.
    }
export-pause = { $count ->
        [one] 1 row is a break, kept at its time.
       *[other] { NUMBER($count, useGrouping: 1) } rows are breaks, kept at their times.
    }
export-renamed = { $count ->
        [one] 1 row repeats
       *[other] { NUMBER($count, useGrouping: 1) } rows repeat
    } the name of a job, so -2, -3 and so on are added.
export-undated = { $count ->
        [one] 1 row has no date, and counts
       *[other] { NUMBER($count, useGrouping: 1) } rows have no date, and count
    } for this day.
export-no-windows = No column gives a window, so an answer may move any job to any time. To prevent that, add { $start } and { $end }.
export-start-windows = The windows are for arriving: a job starts inside its window, and may end after it.
export-straight-lines = Travel is a straight line at { $speed } km/h. For real roads, give --osrm URL.

export-dates-several = a file holds one day, and this one has { $count } dates: { $dates }. Choose one, as in --date { $example }
export-date-absent = no row is on { $date }. The file has { $count } { $count ->
        [one] date
       *[other] dates
    }: { $dates }. Choose one, as in --date { $example }
export-date-rows = { $date } ({ NUMBER($count, useGrouping: 1) } { $count ->
        [one] row
       *[other] rows
    })
export-date-either = { $date } may be { $dates }, as the day or the month comes first. Give it as the file writes it, as in --date { $example }
export-dates-mixed = some dates have the day first and others the month: { $dates }. Write them all as 2026-03-31
export-cut-to-day = Times that run over several dates are cut to { $date }.
export-date-form = write it as 2026-03-31
export-zone = Times in the time zone { $zone } are read on that clock, and so are the shifts. To convert them, give your own zone, as in --zone America/New_York.
export-zone-converted = Times that state a time zone are converted to { $zone }.
export-zone-form = name a time zone, such as Europe/Paris or America/New_York
export-unit-form = write seconds, minutes or hours

export-needs-geocoder = there are addresses, but no coordinates. Add the columns { $latitude } and { $longitude }, or name your Nominatim server with --geocoder URL
export-addresses = { $address } is not a latitude and a longitude, and there is no travel matrix. Give coordinates for { $count ->
        [one] this address
       *[other] these { $count } addresses
    }, or name your Nominatim server with --geocoder URL
export-times-as-window = the times in { $names } are read as each task's window, and not as the plan, since no column says who does it. For a plan, add a column { $employee }.
export-length-differs = { $where }: the duration is { $duration }, but the booked times are { $booked } apart. Durations are used, and booked ends are not.
export-short = { $column } is read as minutes, so no job takes more than { $longest }. If these are hours, give --unit hours.
export-priority-numbers = in { $column }, a higher number is taken to matter more. If 1 is your most urgent, rename the column { $rank }.
export-priority-words = { $column } counts as: { $scale }.
export-priority-unknown = In { $column }, a priority of { $words } is not understood, and counts as normal.
export-priority-ranks = In { $column }, the lowest number matters most.
export-status-unknown = In { $column }, { $count ->
        [one] the status { $statuses } is
       *[other] the statuses { $statuses } are
    } not understood, and those jobs are taken as still to be done.
export-earlier-jobs = { $count ->
        [one] Job { $tasks } began on an earlier date and runs
       *[other] Jobs { $tasks } began on an earlier date and run
    } into this day. Such a job is no task here: its employee is only kept busy until it ends.
export-night = The shift runs past midnight, so its small hours are those of the next morning.
export-night-by-shift = In { $column }, a job after midnight is taken to bear the date on which its shift began. If it bears its own, write the date and the time in one cell.
export-night-by-calendar = In { $column }, a job after midnight is taken to bear its own date, and not that on which its shift began. To be sure, write the date and the time in one cell.
export-copies = { $count ->
        [one] 1 row is a copy of another, and is
       *[other] { NUMBER($count, useGrouping: 1) } rows are copies of others, and are
    } left out.
export-moved-jobs = { $count ->
        [one] Job { $tasks } has
       *[other] Jobs { $tasks } have
    } a row marked as rescheduled beside another. It is taken for the old booking, and left out.
export-repeated-jobs = { $count ->
        [one] Job { $tasks } is
       *[other] Jobs { $tasks } are
    } on several rows, and each row of this day counts as work of its own. Delete any that is out of date, or give each visit its own name.
export-long-jobs = { $count ->
        [one] Job { $tasks } ends
       *[other] Jobs { $tasks } end
    } on another date, but answers count only the duration that the row gives.
export-shared-jobs = { $count ->
        [one] Job { $tasks } names
       *[other] Jobs { $tasks } name
    } several employees, but answers treat a job as one person's: the first has it, and the others are only kept busy at its booked time.

export-comma-names = { $count ->
        [one] { $names } is
       *[other] { $names } are each
    } read as one person, surname first. For several people, put a semicolon between the names.
export-unlisted = the jobs name people whom the table of employees lacks, and they are added: { $names }
export-usual-shift = nothing gives the shift of { $names }, so { $shift } is assumed. Set it with --shift 08:00-17:00.
export-no-depot = nothing gives the home of { $names }, so travel to the first job and from the last is not counted. Set it with --depot LAT,LON.
export-skills-assumed = Nothing gives the skills of { $names }, so each is taken to have just those of the jobs that they are given.
