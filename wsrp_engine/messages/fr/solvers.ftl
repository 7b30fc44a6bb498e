vroom-backwards = la fin ({ $end }) précède le début ({ $start })
vroom-not-on-earth = { $location } n’est pas un couple [longitude, latitude]
vroom-unknown-key = { $key } : ignorée, comme par VROOM. Si c’est une règle, les réponses peuvent l’enfreindre
vroom-not-seconds = un créneau est trop lointain pour être en secondes
vroom-too-many-days = ses horaires couvrent { $days } jours, pour { $most } au plus : découpez le problème
vroom-dates = ses horaires sont des dates, affichées en UTC : le premier jour est le { $date }
vroom-later-day = ses horaires commencent un jour plus tardif : ici, 00h00 est la seconde { $second }
vroom-no-matrix-for = il n’y a pas de matrice pour le profil { $profile }
vroom-no-index = il manque l’indice dans la matrice
vroom-index-beyond = l’indice { $index } dépasse la matrice de { $size } lignes
vroom-no-coordinates = il manque les coordonnées, et le problème n’a pas de matrice
vroom-matrix-size = elle a { $count } lignes, et il en faut une par lieu, comme pour les durées
vroom-some-estimated = il n’a pas de matrice de durées : les trajets absents de la solution sont estimés à vol d’oiseau, à { $speed } km/h. Ajoutez la matrice pour des réponses exactes.
vroom-all-estimated = il n’a pas de matrice de durées : le planning de VROOM peut sembler fautif, car tous les trajets sont estimés à vol d’oiseau, à { $speed } km/h. Ajoutez la matrice pour des réponses exactes.
vroom-id-twice = deux transports utilisent cet identifiant
vroom-load-length = il y a { $count } { $count ->
        [one] quantité
       *[other] quantités
    }, contre { $size } pour { $other }
vroom-no-ends = il n’a ni départ ni arrivée
vroom-too-long = cela dure plus de { $most } jours
vroom-no-solution = VROOM n’a pas trouvé de solution, et indique { $error }
vroom-another-problem = { $cause }. Est-ce la solution d’un autre problème ?
vroom-no-such = le problème ne contient pas { $record }
vroom-no-such-break = le véhicule n’a pas de { $record }
vroom-unlisted = les tâches { $jobs } n’y figurent pas, et sont comptées comme non faites
vroom-two-routes = il figure deux fois
vroom-outside-days = la seconde { $second } sort des jours du problème
vroom-other-service = { $record } dure { $here } secondes ici, et { $there } dans le problème
vroom-other-place = { $record } n’est pas au même endroit que dans le problème
vroom-too-many-places = La journée a { $count } lieux et aucune matrice. On en écrit une jusqu’à { $most } lieux.

vrplib-bad-flag = --unit vaut minutes, seconds ou hours, et --rounding l’une de ces valeurs : { $roundings }
vrplib-unreadable = il est illisible au format VRPLIB : { $cause }
vrplib-no-customer = l’instance n’a pas de client { $numbers }. Est-ce la solution d’une autre instance ?
vrplib-no-places = il donne { $count } lieux par coordonnées ou par matrice, et sa DIMENSION vaut { $size }
vrplib-too-large = il a { $count } lieux, pour { $most } au plus
vrplib-too-many-routes = la solution a { $routes } tournées, pour { $vehicles } véhicules
vrplib-too-many-days = ses horaires couvrent plus de { $most } jours. Si ses nombres sont des secondes, ajoutez --unit seconds
vrplib-perhaps-seconds = ses nombres sont lus en minutes, et couvrent { $days } jours. Si ce sont des secondes, ajoutez --unit seconds
vrplib-other-rounding = son coût est celui de trajets arrondis autrement : ajoutez --rounding { $rounding }
vrplib-other-distance = les distances de type { $kind } ne sont pas lues
vrplib-not-whole = { $key } doit contenir des nombres entiers
vrplib-bad-section = { $key } doit donner des nombres positifs ou nuls, sur { $count } lignes
vrplib-caveat-prizes = les primes ({ $key }) ne sont pas modélisées : ici, plus de tâches vaut toujours mieux, ce que le solveur ne cherchait pas
vrplib-caveat-duration = la durée maximale d’une tournée ({ $key }) n’est pas modélisée : un changement présenté comme possible peut la dépasser
vrplib-caveat-type = le TYPE { $kind } est inconnu : les tournées rentrent à leur dépôt et seules les sections donnent des règles. S’il en désigne une autre, les réponses peuvent l’enfreindre
vrplib-caveat-other = { $key } n’est pas modélisé. Si c’est une règle, les réponses peuvent l’enfreindre

## What a day loses when it is written for VROOM.

vroom-absent-stays = VROOM ne connaît pas les absences : { $who } garde les visites déjà commencées, et sa journée se termine après elles.
vroom-absent-goes = VROOM ne connaît pas les absences : { $who } ne figure pas dans le fichier.
vroom-half-shipment = VROOM n'accepte pas un transport à moitié fait : { $task } y figure comme non planifiée.
vroom-left-out = Le format de VROOM ne permet pas de garder { $what }.
vroom-lost-completed = la mention des tâches terminées
vroom-lost-customers = les noms des clients
vroom-lost-addresses = les adresses
vroom-lost-phones = les numéros de téléphone
vroom-lost-whereabouts = les positions et retards de l'équipe
vroom-lost-house-rules = les règles permanentes
vroom-lost-loads = les chargements qu'aucun véhicule ne limite
vroom-recast-customers = Le nom du client sert de description à la tâche.
vroom-recast-skills = Le fichier dit toujours qui peut faire chaque tâche, mais par des compétences numérotées, sans nom ni niveau.
vroom-recast-appointments = Les rendez-vous deviennent des tâches.
vroom-recast-priorities = Les priorités supérieures à 100 sont ramenées à 100.
vroom-recast-objective = VROOM classe les plannings selon le nombre de tâches, et non selon les minutes de travail.
