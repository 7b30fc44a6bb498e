## Why a wish is blocked.

cause-stranded = Sans { $task }, { $employee } ne pourrait pas garder le reste de sa tournée dans le même ordre : d'après les temps de trajet fournis, passer par là est un raccourci.
cause-never-open = { $task } n'a aucun créneau aujourd'hui.
cause-no-way-appointment = Les rendez-vous { ELIDE("de", $employee) } rendent la journée infaisable.
cause-break-load = Le chargement pour { $task }, { $load }, ne peut pas être à bord pendant une pause qui n'autorise que { $most }.
cause-no-way-break = Il ne resterait pas de place pour les pauses { ELIDE("de", $employee) }.
cause-lack = { $task } demande { $needs }, et { $employee } { $has ->
        [0] n'a pas cette compétence
       *[other] a le niveau { $has }
    }
cause-lacks-least = C'est à { $employee } qu'il manque le moins : { $lacks }
cause-time-too = Il manque aussi { $length }.
cause-never = { $task } ne doit jamais être confiée à { $employee }.
cause-only = { $count ->
        [0] Personne n'a le droit de faire { $task }
       *[other] { $task } est réservée à { $employees }
    }.
cause-closest-excess = C'est la tournée { ELIDE("de", $employee) } qui s'y prête le mieux : { $excesses }.
cause-rules = Ce qui bloque : { $rules }.
cause-also = Ce qui bloque aussi : { $rules }.
cause-outranked = { $task }, de priorité { $own }, passe après { some-tasks } de priorité supérieure : { $tasks }.
obstacle-skill = les compétences demandées
obstacle-barred = les personnes autorisées à la faire
obstacle-capacity = la capacité du véhicule
obstacle-max_tasks = le nombre maximal de tâches
obstacle-max_travel = le temps de trajet maximal
obstacle-max_distance = la distance maximale
obstacle-time = le manque de temps
over-capacity = le véhicule porterait { $needs } pour une capacité de { $limit }
over-break = le véhicule porterait { $needs } pendant une pause qui n'autorise que { $limit }
over-max_tasks = la tournée compterait { $needs } tâches, pour un maximum de { $limit }
over-max_travel = la tournée demanderait { $needs } de trajet, pour un maximum de { $limit }
over-max_distance = la tournée ferait { $needs }, pour un maximum de { $limit }

day-of = la journée { ELIDE("de", $employee) }
day-left-of = ce qui reste de la journée { ELIDE("de", $employee) }
conflict-alone = { $task } ne rentrerait pas dans { $day }, même sans aucune autre tâche.
conflict-any = Aucune tâche n'est seule en cause : { $task } rentrerait si l'on retirait n'importe laquelle des autres.
conflict-between = Le conflit est entre { $tasks } : elles ne tiennent pas { $count ->
        [2] toutes les deux
       *[other] toutes
    } dans { $day }.

nearest-employee = C'est la tournée { ELIDE("de", $employee) } qui s'y prête le mieux,
nearest-way = Le meilleur essai est
nearest-alone = C'est la tournée { ELIDE("de", $employee) } qui s'y prête le mieux.
nearest-order = { $closest } dans l'ordre { $order }.
nearest-with = { $closest } avec { $task } { $position }.
nearest-without = { $closest } avec { $task } { $position }, et sans { $dropped_task }.
late-day = Il manque { $short } à la journée { ELIDE("de", $employee) }.
late-day-given = Il manque { $short } à la journée { ELIDE("de", $employee) }, vu { $binds }.
late-shift = Il manque { $short } à la journée { ELIDE("de", $employee) } ({ $shift }) pour { $needs }.
late-the-travel = les trajets
late-window = { $task } dure { $length }, soit plus que son créneau ({ $window }).
late-latest = { $why }, { $task } doit commencer au plus tard à { $time }
late-sooner = { $because }. { $latest }, soit { $short } plus tôt.
late-by = { $employee } pourrait commencer { $task } à { $time } au plus tôt, car { $because }. { $latest } : { $employee } aurait { $short } de retard.
with-between = { $clause }, avec { $between } entre-temps
with-to-come = { $clause }, avec encore { $between } ensuite
pushes-opens = { $task } n'ouvre pas avant { $time }
pushes-shift_start = la journée commence à { $time }
pushes-lunch = le déjeuner ne peut pas finir avant { $time }
pushes-break = une pause ne peut pas finir avant { $time }
pushes-appointment = un rendez-vous dure jusqu'à { $time }
pushes-pin = { $task } est épinglée à { $time }
pushes-drift = { $task } ne peut pas être avancée avant { $time }
pushes-clock = { $employee } ne peut pas partir avant { $time }
pushes-asked = vous demandez { ELIDE("que", $task) } ne commence pas avant { $time }
pulls-visit-own = pour finir avant sa fermeture à { $time }
pulls-visit-other = pour finir { $task } avant sa fermeture à { $time }
pulls-start-own = pour respecter son créneau
pulls-start-other = comme { $task } doit commencer au plus tard à { $time }
pulls-shift_end = pour rentrer avant la fin de la journée à { $time }
pulls-open-route = pour terminer avant la fin de la journée à { $time }
pulls-lunch = pour déjeuner à { $time }, dernier délai
pulls-break = pour commencer une pause à { $time }, dernier délai
pulls-appointment = pour être au rendez-vous de { $time }
pulls-pin = pour garder { $task } à { $time }
pulls-drift = { ELIDE("puisque", $task) } ne peut pas être repoussée après { $time }
pulls-asked = comme vous le demandez
binding-opens = l'heure d'ouverture { ELIDE("de", $task) }
binding-closes = l'heure de fermeture { ELIDE("de", $task) }
binding-shift_start = les horaires de travail
binding-shift_end = les horaires de travail
binding-lunch = le déjeuner
binding-break = une pause
binding-appointment = un rendez-vous
binding-pin = l'épingle sur { $task }
binding-drift = le décalage permis pour { $task }
binding-clock = l'heure qu'il est
binding-asked = l'heure demandée
