## Slots, one plan for several tasks, bottlenecks, balance, opinions, and who is there.

so-far-together = Tâches placées pour l'instant : { $done } sur { $total }. Je cherche encore.
so-far-bottlenecks = Tâches non planifiées examinées : { $done } sur { $total }.
so-far-review = { so-far-bottlenecks }
so-far-balance = J'essaie des transferts. Tournées calculées : { $done } sur { $total } au plus.

slots-inside = { $task } peut se faire dans ses propres horaires.
slots-outside = Les créneaux que j'ai trouvés pour { $task } sont tous hors de ses horaires.
slots-outside-with = Les créneaux que j'ai trouvés pour { $task } avec { $employee } sont tous hors de ses horaires.
slots-label = Début { $starts }
slots-at = à { $time }
slots-from = à partir de { $time }
slots-between = entre { $first } et { $last }
slots-other = { $starts } avec { $employee }
slots-offer = { $employee } la fait à { $time }
slots-others = Elle pourrait aussi commencer
slots-held = J'ai gardé l'ordre des autres tâches, sans modifier aucun autre horaire.
slots-broken = { $count ->
        [one] La tournée { ELIDE("de", $employees) } enfreint
       *[other] Les tournées { ELIDE("de", $employees) } enfreignent
    } déjà une règle, ce qui peut masquer un créneau.
slots-out-of-time = Le temps a manqué pour essayer toutes les tournées : il peut y en avoir d'autres.
slots-none = Il n'y a aucun créneau pour { $task } dans l'ordre actuel des tournées.
slots-none-with = { $employee } n'a aucun créneau pour { $task } dans l'ordre actuel de sa tournée.
slots-none-found = Je n'ai trouvé aucun créneau pour { $task }.
slots-impossible = Il n'y a aucun créneau pour { $task }.
slots-nobody-may = Personne en service n'a à la fois les compétences et le droit de la faire.
slots-may-not = { $employee } n'a pas les compétences ou le droit de la faire.
slots-stranded = Sans { $task }, la tournée { ELIDE("de", $employee) } enfreindrait une règle.
slots-no-room = Même hors de ses horaires, il n'y a pas de place pour elle.
slots-no-room-within-limits = Dans vos limites, il n'y a pas de place pour elle.

offer-together = Ensemble
together-all = { $all ->
        [one] Cette tâche peut être faite.
        [2] Les deux tâches peuvent être faites.
       *[other] Les { $all } tâches peuvent toutes être faites.
    }
together-some = Ce planning ajoute { $count } des { $all } tâches.
together-holds = Tout tient en même temps. Aucune tâche planifiée n'est retirée, aucune visite n'est raccourcie.
together-nothing-undone = Toutes les tâches sont déjà planifiées.
together-none = Aucun planning n'ajoute l'une de ces tâches, sauf en dernier recours.
together-none-found = Je n'ai trouvé aucun planning qui ajoute l'une de ces tâches, sauf en dernier recours.
together-no-change = sans modifier aucun horaire
together-changes = avec { $count ->
        [one] une modification de { $length }
       *[other] { $count } modifications, pour { $length } en tout
    }
together-more-changes = Et { $count } de plus, dont la réponse JSON donne la liste.
together-handed = { $tasks } { ELIDE("de", $old_employee) } à { $employee }
together-visit = { $task } ({ $employee }, { $time })
together-left-nobody-may = Reste à planifier, car personne en service n'a les compétences et le droit :
together-left-no-room = Reste à planifier, car je n'ai trouvé aucun changement d'horaires qui suffise :
together-left-limits = Reste à planifier, car je n'ai pas trouvé de place dans vos limites :
together-left-not-tried = Pas essayé, faute de temps (augmentez --seconds pour aller plus loin) :
together-unproven = C'est le meilleur planning que j'aie trouvé, sans preuve qu'il soit le meilleur.

blocks-enough = L'équipe a de la place pour tout le travail.
blocks-title = { $cause } ({ $count })
blocks-unproven = { $cause } ({ $count }, sans preuve)
blocks-cause = { $cause ->
        [nothing] Sans obstacle, chacune prise seule rentre déjà
        [skill] Une compétence manquante
        [barred] Aucune personne compétente n'en a le droit
        [capacity] Pas de place dans les véhicules
        [max_tasks] La limite de tâches
        [max_travel] La limite de trajet
        [max_distance] La limite de distance
        [reach] Hors de portée, même avec une journée vide
        [passed] Le créneau est passé
        [closing] Il reste trop peu de temps dans le créneau
        [window] Pas de place dans leurs horaires, mais un créneau à un autre moment
        [full] Pas le temps, ni de créneau à d'autres heures
        [time] Pas le temps
       *[unknown] Pas examiné dans le temps imparti
    }
blocks-needs = Personne en service n'a { $levels }
blocks-several = Plusieurs règles à la fois : { $rules }
blocks-rule = { $rule ->
        [capacity] la charge
        [max_tasks] la limite de tâches
        [max_travel] la limite de trajet
        [max_distance] la limite de distance
       *[time] le temps
    }
blocks-more = D'autres causes en bloquent { $count } de plus.
blocks-most-helpful = Ce qui aiderait le plus : { $remedy }, ce qui concerne { some-tasks }.
blocks-equally-helpful = Ce qui aiderait le plus, à égalité, pour { some-tasks } à chaque fois : { $remedy }.
blocks-help = { $cause ->
        [nothing] planifier ce qui rentre déjà
        [skill] une personne qui a les compétences manquantes
        [barred] autoriser plus de monde
        [capacity] plus de place dans les véhicules
        [max_tasks] une limite de tâches plus haute
        [max_travel] une limite de trajet plus haute
        [max_distance] une limite de distance plus haute
        [reach] d'autres horaires, ou une personne qui part de plus près
        [passed] convenir d'une autre heure ou d'une autre date avec les clients
        [closing] convenir d'une autre heure ou d'une autre date avec les clients
        [window] proposer un autre créneau aux clients
       *[time] une personne de plus, ou peut-être des journées plus longues
    }
blocks-each-alone = Chaque tâche a été jugée seule, avec la répartition actuelle des tournées.
blocks-partial = Pour une cause sans preuve, le temps n'a permis d'essayer qu'une partie des tournées ou des ordres.
blocks-fit-together = { $count ->
        [one] Une tâche peut être ajoutée telle quelle.
       *[other] { $count } tâches peuvent être ajoutées en même temps.
    }
blocks-totals = Les totaux suffisent à montrer qu'on ne peut pas tout faire : { $totals }.
shortage-delivery = { $needed } à livrer, de la place pour { $available }
shortage-pickup = { $needed } à collecter, de la place pour { $available }
shortage-max_tasks = { $needed } tâches, pour des limites qui totalisent { $available }
shortage-time = { $needed } de travail, pour { $available } de service avant tout trajet
shortage-skill = { $needed } de travail en { $needs } ou plus, pour { $available } de service des personnes qui l'ont

offer-balance = Au plus court
offer-balance-unmoved = Sans déplacer de visite
balance-hours = { $hours } h
balance-out = { $employee } est en tournée { $span }
balance-travels = { $employee } roule { $length }
balance-idle = { $employee } n'a aucune tâche
balance-most-day = { $what }, et c'est la journée la plus longue.
balance-most-travel = { $what }, et personne ne roule plus.
balance-not-over = { $what }, ce qui ne dépasse pas { $length }.
balance-uses = Cela fait { $uses }.
balance-use-work = { $length } de travail
balance-use-travel = { $length } de trajet
balance-use-appointments = { $length } de rendez-vous
balance-use-breaks = { $length } de pause
balance-use-waiting = { $length } d'attente
balance-first = La première tâche, { $task }, { $hours }.
balance-last = La dernière, { $task }, { $hours }.
balance-longest-trip = Le plus long trajet ({ $origin } → { $stop }) prend { $length }.
balance-direct = Même le trajet direct du départ à l'arrivée prend { $length }.
balance-none-fits = Aucune de ces tâches ne respecte les règles de la tournée, même seule.
balance-usual = Les collègues qui ont des tâches sont en moyenne à { $length }.
balance-no-task = { $employees } { $count ->
        [one] n'a
       *[other] n'ont
    } aucune tâche.
balance-pass = transférer { $steps }
balance-rearrange = réorganiser les mêmes tâches, sans transfert
balance-instead = { $now } au lieu de { $was }.
balance-same = { $now }, comme avant.
balance-was-idle = { $now }.
balance-no-move = Chaque visite garde son heure.
balance-judged-work = Un planning se juge au travail et au trajet, et non à l'équilibre de la répartition.
balance-judged-tasks = Ce planning se juge aux tâches et au coût, et non à l'équilibre de la répartition.
balance-unproven = Aucune tâche n'est retirée. C'est le mieux que j'aie trouvé, sans preuve qu'il n'y ait pas mieux.
balance-none-day = Je n'ai trouvé aucun transfert qui la raccourcisse sans rendre une autre journée aussi longue.
balance-none-travel = Je n'ai trouvé aucun transfert qui le réduise sans faire rouler quelqu'un d'autre autant.
balance-alone = Il n'y a personne à qui transférer une tâche.
balance-out-of-time = Le temps a manqué pour finir la recherche.

advice-lead = Je choisirais « { $label } » :
advice-changes = { $edits }
advice-no-change = aucune donnée n'est à modifier
advice-why = C'est la première proposition de la dernière réponse. Rien n'a encore changé.
advice-base = Ces chiffres se comparent au planning en vigueur, avant toute nouvelle ou hypothèse.
opinion-faulty = Non : il enfreint les règles.
opinion-improvable = Il respecte toutes les règles, mais peut être amélioré.
opinion-sound = Il respecte toutes les règles, et je n'en ai pas trouvé de meilleur.
opinion-gain = Ce qu'on pourrait gagner :

roster-off = { $count ->
        [0] Il n'y a aucune absence.
        [one] Une personne est absente.
       *[other] { $count } personnes sont absentes.
    }
roster-working = { $count ->
        [0] Personne n'est en service.
        [one] Une personne est en service.
       *[other] { $count } personnes sont en service.
    }
roster-free = { $count ->
        [0] Personne n'est libre
        [one] Une personne est libre
       *[other] { $count } personnes sont libres
    } { $when }.
roster-some-time = à un moment ou à un autre
roster-at = à { $time }
roster-throughout = sur toute la plage { $span }
roster-partly = Les plus grands creux autour de cette plage :
roster-shift = { $hours }, { some-tasks }
roster-spare = { $length } de libre sur la plage { $hours }
roster-before = { $spare }, avant { $task }
roster-as-planned = Chaque visite et chaque pause restent à l'heure prévue, sans trajet vers un nouveau lieu.
