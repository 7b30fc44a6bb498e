## A task, someone's day, what is undone.

demand-duration = dure { $length }
demand-never-open = n'a aucun créneau
demand-window-visit = a pour créneau { $windows }
demand-window-start = doit commencer { $windows }
demand-skills = demande { $levels }
demand-setup = demande { $length } d'installation
demand-load-delivery = livre { $load }
demand-load-pickup = enlève { $load }
demand-priority = a la priorité { $priority }
demand-only = est réservée à { $employees }
demand-never = ne doit jamais être confiée à { $employees }
start-window-at = à { $last }
start-window-by = au plus tard à { $last }
start-window-between = entre { $first } et { $last }
task-not-offered = { $task } n'a jamais été proposée au solveur : il a seulement vérifié les tournées fournies, et aucune ne la contenait.
task-shipment = { $pickup_task } et { $delivery_task } forment un même transport : la même personne fait les deux, dans cet ordre, ou personne ne les fait.
task-contact = Contact pour { $task } : { $contact }.
in-use-capacity = charge jusqu'à { $used } sur { $limit }
in-use-max_tasks = tâches : { $used } sur { $limit } au plus
in-use-max_travel = trajet : { $used } sur { $limit } au plus
in-use-max_distance = distance : { $used } sur { $limit } au plus

show-demands = Elle { $demands }.
show-undone-task = { $task } n'est pas planifiée.
show-visit = { $employee } fait { $task } de { $start } à { $end },
show-pinned = Elle est épinglée.
show-employee = { $employee } { $count ->
        [0] n'a
       *[other] a
    } { some-tasks } : { $amounts }.
show-shift = Horaires { $hours }
show-appointment = rendez-vous
show-back = retour
show-after-travel = { $what }, après { $length } de trajet
show-fault = Anomalie :
show-undone = { $count ->
        [0] toutes les tâches sont planifiées
        [one] une tâche n'est pas planifiée
       *[other] { some-tasks } ne sont pas planifiées
    }.
show-undone-work = Cela représente { $length } de travail.
show-also = Et aussi { $tasks }.
show-no-fault = Le planning respecte toutes les règles.
show-faults = Le planning comporte { some-faults }.
show-the-faults = Les anomalies :
show-more-faults = `wsrp check` les donne toutes.
show-now = Il est { $time }.
show-begun = Ce qui a commencé ({ some-visits }) ne bouge plus, et rien ne s'ajoute dans le passé.
show-pin = { $task } à { $time } avec { $employee }
show-pins-lead = Épinglé :
show-pins = { $pins }. Aucune réponse ne { $count ->
        [one] la
       *[other] les
    } déplacera, sauf si un imprévu l'impose.
show-no-promise = Rien n'est épinglé, et l'heure n'est pas réglée.
show-all-may-move = Toutes les visites peuvent être déplacées.
