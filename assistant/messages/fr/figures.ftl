## Counts, hours and gains, as parts of a sentence.

two-clauses = { $first } ; { $last }
with-colon = { $text } :
hours-from = à partir de { $time }
hours-any = à toute heure
hours-no-end = sans limite
distance-metres = { $metres } m
distance-km = { $km } km
spelled-count = { $count ->
        [0] aucune
        [1] une
        [2] deux
        [3] trois
        [4] quatre
        [5] cinq
        [6] six
        [7] sept
        [8] huit
        [9] neuf
        [10] dix
       *[other] { NUMBER($count, useGrouping: 1) }
    }
some-tasks = { spelled-count } { $count ->
        [one] tâche
       *[other] tâches
    }
some-visits = { spelled-count } { $count ->
        [one] visite
       *[other] visites
    }
some-faults = { spelled-count } { $count ->
        [one] anomalie
       *[other] anomalies
    }
some-breaks = { spelled-count } { $count ->
        [one] pause
       *[other] pauses
    }
load-named = { $text } ({ $kind })
load-numbered = { $text } (charge { $kind })
pause-lunch = déjeuner
pause-unnamed = pause

signed-work = { $sign }{ $amount } de travail
signed-travel = { $sign }{ $amount } de trajet
signed-priority = { $sign }{ $amount } de priorité
signed-tasks = { $sign }{ $amount } { $amount ->
        [one] tâche
       *[other] tâches
    }
signed-cost = { $sign }{ $amount } de coût
more-of-work = { $amount } de travail en plus
less-of-work = { $amount } de travail en moins
more-of-travel = { $amount } de trajet en plus
less-of-travel = { $amount } de trajet en moins
more-of-priority = { $amount } de priorité en plus
less-of-priority = { $amount } de priorité en moins
more-of-tasks = { $amount } { $amount ->
        [one] tâche
       *[other] tâches
    } de plus
less-of-tasks = { $amount } { $amount ->
        [one] tâche
       *[other] tâches
    } de moins
more-of-cost = { $amount } de coût en plus
less-of-cost = { $amount } de coût en moins
gain-no-travel = pas de trajet en plus
same-work = { $what }, pour exactement autant de travail et de trajet.
same-tasks = { $what }, pour autant de tâches et exactement le même coût.
gains-with = { $what }. Bilan : { $gains }.
gains-shared = { $gains } ({ $shares })
travels-more = { $employee } roule { $length } de plus
travels-less = { $employee } roule { $length } de moins
travels-same = { $employee } roule autant
decides-work = Le travail compte avant le trajet.
decides-priority = La priorité compte avant tout.
decides-priorities = La priorité compte avant tout : { $new } pour { $task }, contre { $old } pour { $old_task }.
decides-tasks = Le nombre de tâches compte avant le coût.
decides-cost = C'est le coût qui compte, et non le temps de trajet.
decides-van = Cela fait moins de trajet, mais { $count ->
        [1] un deuxième véhicule
       *[other] un autre véhicule
    } coûte plus cher : { $employee } a un coût fixe de { $cost }.
work-and-travel = { $work } de travail et { $travel } de trajet
plan-totals = Le planning couvre { $done } { $done ->
        [one] tâche
       *[other] tâches
    } sur { $all }, avec { $amounts }.
plan-cost = Il coûte { $cost }.
plan-priority = Les priorités de ses tâches totalisent { $priority }.
plan-with-faults = Il comporte { some-faults }.
