stop-home = le domicile
stop-finish = le domicile
stop-appointment = le rendez-vous
stop-waypoint = sa dernière position

stranger-employee = la personne { $name }
stranger-task = la tâche { $name }
plan-for-another-day = le planning cite { $names }, que la journée ne contient pas. Est-ce le planning d’une autre journée ?

fault-twice = { $task } figure deux fois au planning : { $other } s’en charge aussi
fault-absent = { $task } revient à { $who }, qui ne travaille pas
fault-no-skill = { $task } demande { $skill }, et { $who } ne l'a pas
fault-skill = { $task } demande { $skill } au niveau { $needs }, et { $who } a le niveau { $has }
fault-never = { $task } ne doit pas revenir à { $who }
fault-only = { $task } ne peut revenir qu’à d’autres { ELIDE("que", $who) }
fault-window-visit = { $task } a lieu sur { $span }, hors de son créneau ({ $windows })
fault-window-start = { $task } commence à { $start }, hors de son créneau ({ $windows })
fault-no-window = il n’y en a aucun
fault-late = { $stop } commence à { $due }, mais le trajet depuis { $origin } se termine à { $arrival }, avec { $late } de retard
fault-late-home = la journée finit à { $due }, mais le trajet depuis { $origin } se termine à { $arrival }, avec { $late } de retard
fault-outside-shift = { $task } a lieu sur { $span }, hors des horaires de travail ({ $shift })
fault-break-no-room = il n’y a pas de place pour { $kind ->
        [lunch] un déjeuner
       *[break] une pause
    } de { $length } sur { $windows }
fault-break = { $kind ->
        [lunch] le déjeuner
       *[break] la pause
    } ({ $span }) { $cause }
fault-break-window = sort de son créneau ({ $windows })
fault-break-shift = sort des horaires de travail
fault-break-overlaps = chevauche { $stop }
fault-break-load = a lieu avec un chargement de { $aboard }, pour { $most } au plus
fault-break-trip = laisse trop peu de temps pour le trajet vers { $stop }
fault-break-turn = empiète sur une autre pause, ou ne vient pas à son tour
fault-capacity-start = { $who } part avec un chargement de { $aboard }{ $kinds ->
        [one] {""}
       *[other] {" "}(type { $kind })
    }, pour une capacité de { $most }
fault-capacity-after = après { $task }, { $who } transporte un chargement de { $aboard }{ $kinds ->
        [one] {""}
       *[other] {" "}(type { $kind })
    }, pour une capacité de { $most }
fault-max-tasks = { $who } a { $count } { $count ->
        [one] tâche
       *[other] tâches
    }, pour une limite de { $most }
fault-max-travel = { $who } roule { $travel }, pour une limite de { $most }
fault-max-distance = { $who } parcourt { $metres } m, pour une limite de { $most } m
fault-never-delivered = { $task } est au planning, mais { $other } ne suit pas dans cette tournée
fault-not-picked-up = { $task } est au planning, mais { $other } ne précède pas dans cette tournée

edit-task-exists = Il existe déjà une tâche { $task }.
edit-cancelled-and-changed = On ne peut pas à la fois annuler et modifier { $task }.
edit-impossible-duration = { $task } ne peut pas durer { $minutes } minutes.
edit-impossible-limit = Une limite { ELIDE("de", $who) } ne peut pas valoir { $value }.
edit-no-distances = La journée ne donne aucune distance : { $who } ne peut pas avoir de limite de distance.
edit-outside-day = { $kind ->
        [shift] Les horaires { ELIDE("de", $who) } sortiraient
       *[window] Le créneau { ELIDE("de", $who) } sortirait
    } de la journée.
edit-backwards = { $kind ->
        [shift] Les horaires { ELIDE("de", $who) } finiraient
       *[window] Le créneau { ELIDE("de", $who) } finirait
    } à { $end }, avant de commencer à { $start }.
