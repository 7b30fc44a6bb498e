invalid-time = { $value } n'est pas une heure : écrivez "HH:MM", "HH:MM:SS" ou des minutes depuis minuit
invalid-time-range = { $value } sort des { $days } jours que peut couvrir un planning, à partir de 00:00 le premier
invalid-truth-value = il faut ici un nombre, pas true ou false
invalid-length = il faut ici un nombre de minutes, pas { $value }
invalid-length-range = { $value } n'est pas un nombre de minutes entre 0 et { $days } jours
invalid-backwards = la fin, à { $end }, précède le début, à { $start }
invalid-repeat = { $kind ->
        [employee] la ressource
        [place] le lieu
        [pickup] l'enlèvement
       *[task] la tâche
    } { $names } figure plusieurs fois
invalid-latitude = la latitude { $value } n'est pas entre -90 et 90
invalid-longitude = la longitude { $value } n'est pas entre -180 et 180
invalid-place = un lieu s'écrit [latitude, longitude], ou par un nom de la matrice des trajets
invalid-coordinate-count = il y a { $count } coordonnées pour { $size } lieux
invalid-legs = chaque ligne de legs énumère des entiers trois par trois : la position d'un lieu, des secondes et des mètres
invalid-legs-and-tables = une matrice avec legs demande les coordonnées de chaque lieu, un tableau minutes vide, et aucun autre tableau
invalid-row-count = la matrice a { $count } lignes pour { $size } lieux
invalid-row-length = la ligne de { $place } a { $count } valeurs pour { $size } lieux
invalid-lunch = un déjeuner de { $minutes } minutes dépasse son créneau
invalid-absent-from = absent_from est donné, mais absent ne vaut pas true
invalid-owner = { $kind ->
        [employee] ressource
       *[task] tâche
    } { $who }
invalid-place-named = { invalid-owner } : le lieu { $place } est un nom, mais il n'y a pas de matrice
invalid-place-not-named = { invalid-owner } : le lieu { $place } n'est pas dans la matrice des trajets
invalid-profile = ressource { $who } : la matrice des trajets n'a pas de profil { $profile }
invalid-costs = la ressource { $who } a des coûts, qui ne comptent que si l'objectif de la journée est "tasks"
invalid-no-metres = la ressource { $who } a une limite ou un coût en distance, mais la matrice des trajets n'a pas de mètres
invalid-only-never = tâche { $who } : only ou never cite { $name }, qui n'est pas dans l'équipe
invalid-shipment = la tâche { $who } s'enlève à { $pickup }, qui n'est pas une tâche, ou qui est déjà la livraison d'un transport
invalid-shipment-load = la tâche { $who } doit livrer exactement ce qu'enlève { $pickup }, sans autre chargement pour l'une ou l'autre
invalid-two-routes = la ressource { $who } a plusieurs tournées
