clock = { $hour }:{ $minute }
clock-exact = { $hour }:{ $minute }:{ $second }
clock-on-day = { $time } on day { $day }
clock-span = { $start }-{ $end }

length = { $minutes } { $minutes ->
        [one] minute
       *[other] minutes
    }
length-short = { $minutes } min
length-exact = { $minutes } min { $seconds } s
length-seconds = { $seconds } s

list-and = { $first } and { $last }
list-or = { $first } or { $last }
list-more = { NUMBER($count, useGrouping: 1) } more

numbered-task = task { $number }
numbered-employee = employee { $number }
shift-numbered = { $person } (employee { $shift })
shift-named = { $person } ({ $shift })
skill-level = { $skill } level { $level }
numbered-skill = skill { $number }
