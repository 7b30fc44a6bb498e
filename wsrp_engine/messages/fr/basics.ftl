clock = { $hour }h{ $minute }
clock-exact = { $hour }h{ $minute }m{ $second }s
clock-on-day = { $time } le jour { $day }
clock-span = { $start }-{ $end }

length = { $minutes } { $minutes ->
        [one] minute
       *[other] minutes
    }
length-short = { $minutes } min
length-exact = { $minutes } min { $seconds } s
length-seconds = { $seconds } s

list-and = { $first } et { $last }
list-or = { $first } ou { $last }
list-more = { NUMBER($count, useGrouping: 1) } { $count ->
        [one] autre
       *[other] autres
    }

numbered-task = la tâche { $number }
numbered-employee = la ressource { $number }
shift-numbered = { $person } (ressource { $shift })
shift-named = { $person } ({ $shift })
skill-level = { $skill } niveau { $level }
numbered-skill = la compétence { $number }
