export-read = { NUMBER($count, useGrouping: 1) } { $count ->
        [one] intervention lue
       *[other] interventions lues
    } dans { $sheet } : { $columns }.
export-read-on = { NUMBER($count, useGrouping: 1) } { $count ->
        [one] intervention lue
       *[other] interventions lues
    } pour le { $date } dans { $sheet } : { $columns }.
export-role-id = noms d'après { $columns }
export-role-duration = durées d'après { $columns }
export-role-window = créneaux d'après { $columns }
export-role-customer = clients d'après { $columns }
export-row-numbers = les numéros de ligne
export-in-seconds = { $column } en secondes
export-in-minutes = { $column } en minutes
export-in-hours = { $column } en heures

export-left-out = Lignes écartées dans { $sheet } : { $rows }.
export-other-dates = { NUMBER($count, useGrouping: 1) } { $count ->
        [one] à une autre date
       *[other] à d'autres dates
    }
export-of-status = { NUMBER($count, useGrouping: 1) } au statut { $status }
export-past = { NUMBER($count, useGrouping: 1) } { $count ->
        [one] terminée
       *[other] terminées
    } sans nom ou sans heure

export-plan = Le planning vient de { $employee } et { $start } : { NUMBER($visits, useGrouping: 1) } { $visits ->
        [one] intervention planifiée
       *[other] interventions planifiées
    } sur { NUMBER($count, useGrouping: 1) }.
export-no-plan = Aucune ligne n'a à la fois { $employee } et { $start } : ce tableau ne donne pas de planning.
export-no-employee-column = Il n'y a pas de colonne { $employee } : les heures de { $start } ne sont pas reprises, et ce tableau ne donne pas de planning.
export-two-plans = les interventions nomment des personnes, mais le planning est pris dans le tableau { $table }
export-untimed = { $count ->
        [one] 1 intervention nomme une personne, sans heure : elle lui est réservée.
       *[other] { NUMBER($count, useGrouping: 1) } interventions nomment une personne, sans heure : elles lui sont réservées.
    }
export-begun = { $count ->
        [one] 1 intervention est en cours, et ne bouge plus.
       *[other] { NUMBER($count, useGrouping: 1) } interventions sont en cours, et ne bougent plus.
    }
export-completed = { $count ->
        [one] 1 intervention est terminée, et ne bouge plus.
       *[other] { NUMBER($count, useGrouping: 1) } interventions sont terminées, et ne bougent plus.
    }
export-depot = { $count ->
        [one] 1 ligne est un dépôt, pas une intervention.
       *[other] { NUMBER($count, useGrouping: 1) } lignes sont des dépôts, pas des interventions.
    }
export-pause = { $count ->
        [one] 1 ligne est une pause, gardée à son heure.
       *[other] { NUMBER($count, useGrouping: 1) } lignes sont des pauses, gardées à leur heure.
    }
export-renamed = { $count ->
        [one] 1 ligne reprend
       *[other] { NUMBER($count, useGrouping: 1) } lignes reprennent
    } le nom d'une intervention : -2, -3, etc. sont ajoutés.
export-undated = { $count ->
        [one] 1 ligne n'a pas de date, et compte
       *[other] { NUMBER($count, useGrouping: 1) } lignes n'ont pas de date, et comptent
    } pour cette journée.
export-no-windows = Aucune colonne ne donne de créneau : une réponse peut déplacer toute intervention à toute heure. Pour l'éviter, ajoutez { $start } et { $end }.
export-start-windows = Les créneaux portent sur l'arrivée : une intervention commence dans son créneau, et peut finir après.
export-straight-lines = Les trajets sont à vol d'oiseau, à { $speed } km/h. Pour les vraies routes, donnez --osrm URL.

export-dates-several = un fichier décrit une seule journée, et celui-ci a { $count } dates : { $dates }. Choisissez-en une, comme --date { $example }
export-date-absent = aucune ligne n'est datée du { $date }. Le fichier a { $count } { $count ->
        [one] date
       *[other] dates
    } : { $dates }. Choisissez-en une, comme --date { $example }
export-date-rows = { $date } ({ NUMBER($count, useGrouping: 1) } { $count ->
        [one] ligne
       *[other] lignes
    })
export-date-either = { $date } peut être { $dates }, selon que le jour ou le mois vient en premier. Donnez la date comme le fichier l'écrit, par exemple --date { $example }
export-dates-mixed = certaines dates commencent par le jour et d'autres par le mois : { $dates }. Écrivez-les toutes comme 2026-03-31
export-cut-to-day = Les plages qui couvrent plusieurs dates sont ramenées au { $date }.
export-date-form = écrivez-la comme 2026-03-31
export-zone = Les heures du fuseau horaire { $zone } sont lues telles quelles, comme les horaires de service. Pour les convertir, donnez votre fuseau, comme --zone Europe/Paris.
export-zone-converted = Les heures qui précisent un fuseau horaire sont converties vers { $zone }.
export-zone-form = nommez un fuseau horaire, comme Europe/Paris
export-unit-form = écrivez seconds, minutes ou hours

export-needs-geocoder = il y a des adresses, mais pas de coordonnées. Ajoutez les colonnes { $latitude } et { $longitude }, ou indiquez votre serveur Nominatim avec --geocoder URL
export-addresses = { $address } n'est pas une latitude et une longitude, et il n'y a pas de matrice des trajets. Donnez les coordonnées de { $count ->
        [one] cette adresse
       *[other] ces { $count } adresses
    }, ou indiquez votre serveur Nominatim avec --geocoder URL
export-times-as-window = les heures de { $names } sont lues comme le créneau de chaque tâche, et non comme le planning, car aucune colonne ne dit qui la fait. Pour un planning, ajoutez une colonne { $employee }.
export-length-differs = { $where } : la durée est de { $duration }, mais les heures prévues couvrent { $booked }. Ce sont les durées qui comptent, pas les fins prévues.
export-short = { $column } est lue en minutes : aucune intervention ne dépasse { $longest }. Si ce sont des heures, donnez --unit hours.
export-priority-numbers = dans { $column }, un nombre plus grand passe pour plus important. Si 1 est le plus urgent, renommez la colonne en { $rank }.
export-priority-words = { $column } compte ainsi : { $scale }.
export-priority-unknown = Dans { $column }, la priorité { $words } n'est pas comprise, et compte comme normale.
export-priority-ranks = Dans { $column }, le plus petit nombre est le plus important.
export-status-unknown = Dans { $column }, { $count ->
        [one] le statut { $statuses } n'est pas compris
       *[other] les statuts { $statuses } ne sont pas compris
    } : ces interventions passent pour encore à faire.
export-earlier-jobs = { $count ->
        [one] L'intervention { $tasks } a commencé à une date antérieure et déborde
       *[other] Les interventions { $tasks } ont commencé à une date antérieure et débordent
    } sur cette journée. Une telle intervention n'est pas une tâche ici : la personne est seulement occupée jusqu'à sa fin.
export-night = Le service passe minuit : ses heures de nuit sont donc celles du lendemain matin.
export-night-by-shift = Dans { $column }, une intervention après minuit est censée porter la date du début de son service. Si elle porte la sienne, écrivez la date et l'heure dans une même cellule.
export-night-by-calendar = Dans { $column }, une intervention après minuit est censée porter sa propre date, et non celle du début de son service. Pour lever le doute, écrivez la date et l'heure dans une même cellule.
export-copies = { $count ->
        [one] 1 ligne est la copie d'une autre, et est écartée.
       *[other] { NUMBER($count, useGrouping: 1) } lignes sont des copies d'autres lignes, et sont écartées.
    }
export-moved-jobs = { $count ->
        [one] L'intervention { $tasks } a
       *[other] Les interventions { $tasks } ont
    } une ligne marquée comme replanifiée à côté d'une autre. Elle passe pour l'ancien rendez-vous, et est écartée.
export-repeated-jobs = { $count ->
        [one] L'intervention { $tasks } figure
       *[other] Les interventions { $tasks } figurent
    } sur plusieurs lignes, et chaque ligne de cette journée compte comme un travail distinct. Supprimez celles qui sont périmées, ou donnez un nom à chaque visite.
export-long-jobs = { $count ->
        [one] L'intervention { $tasks } finit
       *[other] Les interventions { $tasks } finissent
    } à une autre date, mais les réponses ne comptent que la durée donnée par la ligne.
export-shared-jobs = { $count ->
        [one] L'intervention { $tasks } nomme
       *[other] Les interventions { $tasks } nomment
    } plusieurs personnes, mais les réponses n'en comptent qu'une : la première s'en charge, et les autres sont seulement occupées à l'heure prévue.

export-comma-names = { $count ->
        [one] { $names } est lu
       *[other] Chacun des noms { $names } est lu
    } comme une seule personne, nom puis prénom. Pour plusieurs personnes, séparez les noms par un point-virgule.
export-unlisted = les interventions nomment des personnes absentes du tableau du personnel, qui sont ajoutées : { $names }
export-usual-shift = rien ne donne les horaires de { $names } : { $shift } est retenu. Précisez-les avec --shift 08:00-17:00.
export-no-depot = rien ne donne le point de départ de { $names } : les trajets vers la première intervention et depuis la dernière ne sont pas comptés. Précisez-le avec --depot LAT,LON.
export-skills-assumed = Rien ne donne les compétences de { $names } : chaque personne n'a que celles des interventions qui lui sont confiées.
