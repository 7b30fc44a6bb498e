## What to do: offers, changes to the data, and new routes.

offer-as-asked = Comme demandé
offer-colleague = Quelqu'un d'autre
offer-team = { $count ->
        [one] Un transfert
       *[other] Des transferts
    }
offer-elsewhere = Dans un autre ordre
offer-retimed = Dans cet ordre
offer-smallest = Plus petite modification
offer-option-fewest = Le moins de modifications
offer-option-gentlest = Le plus doux
offer-best = Meilleur choix
offer-next-best = Meilleur autre choix
offer-improved = Planning amélioré
offer-take-over = Depuis une autre tournée
offer-repair = Réparation
offer-no-change = Sans changer de tournée
offer-now-possible = Désormais possible
offer-on-top = En plus de cela
offer-last-resort = Dernier recours
offer-fewer-calls = Ou bien, en dérangeant moins de clients
offer-harmless = Sans nouvelle anomalie
offer-another-slot = Un autre créneau
offer-giving-up = En renonçant à moins important
merit-changes = Moins de modifications
merit-largest = Modifications plus douces
merit-cut = Visites moins écourtées
merit-priority = Plus de priorité
merit-work = Plus de travail
merit-travel = Moins de trajet
merit-cost = Moins cher

takes = { $employee } prend { $tasks }
taking-order = { $employee } peut suivre un autre ordre
taking-task = { $employee } peut faire { $task }
taking-instead = { $employee } peut faire { $task } à la place { ELIDE("de", $old_task) }
remedy-colleague = { $employee } peut prendre { $task } en l'état
remedy-so-can = De même pour { $others }.
remedy-handover = { $employee } reprend { $task } à { $old_employee }
remedy-donor = la personne qui l'a actuellement change aussi l'ordre de sa tournée
remedy-if = { $what } si { $how }
remedy-elsewhere = { $what } sans modifier les données
remedy-with-repair = en plus de la réparation, { $remedy }
remedy-harmless = { $what }, et la tournée garde les anomalies qu'elle a déjà
remedy-slot = { $what } à { $time }, si le client accepte
remedy-giving-up = { $what } si { $tasks } { $count ->
        [one] sort
       *[other] sortent
    } du planning
remedy-less-than-missing = C'est moins que ce qui manque, car cela permet de s'organiser autrement.
remedy-less-work = Attention : la journée compte alors moins de travail qu'actuellement.
remedy-ring = Pour convenir du nouveau créneau { ELIDE("de", $task) } : { $contact }.
remedy-no-colleague = Personne d'autre ne peut la prendre en l'état.
no-option = Aucune modification des créneaux, des durées ou des horaires de cette tournée ne suffit.
no-option-within-limits = Aucune modification ne suffit dans vos limites.
no-option-in-time = Aucune modification suffisante n'a été trouvée dans le temps imparti.
no-option-closest = Avec tout ce qui est permis, il manque encore { $short } à { $employee }.
looked-partly = Je n'ai trouvé aucun transfert qui libère de la place, mais le temps a manqué pour tous les essayer.
looked-chains = { $count ->
        [one] toutes les façons de passer une tâche à quelqu'un d'autre
       *[other] toutes les chaînes de { spelled-count } transferts au plus
    }
looked-fully = Je n'ai trouvé aucun transfert qui libère de la place : j'ai essayé { $tried }.
looked-and-longer = Je n'ai trouvé aucun transfert qui libère de la place : j'ai essayé { $tried }, et quelques chaînes plus longues.

changed-opens = { $task } ouvre à { $new } au lieu de { $old }
changed-closes = { $task } ferme à { $new } au lieu de { $old }
changed-start-opens = { $task } peut commencer dès { $new } au lieu de { $old }
changed-start-closes = { $task } doit commencer au plus tard à { $new } au lieu de { $old }
changed-duration = { $task } dure { $new } au lieu de { $old }
changed-shift_start = { $employee } commence à { $new } au lieu de { $old }
changed-shift_end = { $employee } finit à { $new } au lieu de { $old }
changed-skill = { $employee } a { $skill }
changed-level = { $employee } a { $skill } niveau { $new } au lieu de { $old }
changed-capacity = le véhicule { ELIDE("de", $employee) } peut porter { $new } au lieu de { $old }
changed-max_tasks = le maximum de tâches { ELIDE("de", $employee) } passe de { $old } à { $new }
changed-max_travel = { $employee } peut rouler { $new } au lieu de { $old }
changed-max_distance = { $employee } peut parcourir { $new } au lieu de { $old }
edit-absent = { $employee } ne travaille pas
edit-absent-from = { $employee } ne travaille plus à partir de { $time }
edit-cancelled = { $task } est annulée
edit-new = une nouvelle tâche { $id } arrive ({ $details })
edit-any-time = à toute heure
edit-no-skill = aucune compétence
cut-all = les { some-visits } durent { $length } de moins
cut-each = { $tasks } durent chacune { $length } de moins
cut-several = { some-visits } sont écourtées de { $length } en tout ({ $groups })
cut-group = { $tasks } de { $length }

position-only = comme seule tâche
position-first = en premier, avant { $task }
position-last = en dernier, après { $task }
position-between = entre { $task } et { $next_task }
route-visit = { $task } à { $time }
route-numbers = les tâches { $numbers }
route-order = La tournée { ELIDE("de", $employee) } devient { $order }.
route-adds = { $employee } fait { $visits }.
route-more = { $count } autres tournées changent.
moved-none = Aucune autre visite ne bouge.
moved-one = { $task } passe de { $old } à { $new }
moved-many = { $tasks } changent d'heure.
moved-pause = { $pause } à { $new } au lieu de { $old }
moved-pauses = Pour { $employee }, on décale : { $moves }.
route-not-aboard = Attention, { $employee } a déjà pris la route : cela suppose que le chargement pour { $tasks } est à bord, sans détour pour aller le chercher.
moved-pins = { $tasks } { $count ->
        [one] était épinglée, et perd son heure
       *[other] étaient épinglées, et perdent leur heure
    }.
