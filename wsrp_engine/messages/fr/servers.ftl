server-url = écrivez l'adresse du serveur comme http://localhost:5000, sans mot de passe ni paramètres
server-down = le serveur est injoignable : { $cause }
server-timeout = le serveur n'a pas répondu en { $seconds } secondes
server-redirect = le serveur renvoie vers { $target }. Rien n'y est envoyé, à moins que vous n'indiquiez cette adresse
server-refused = le serveur refuse la requête : { $detail }

server-not-osrm = sa réponse (HTTP { $status }) n'est pas celle d'un serveur OSRM
server-osrm-garbled = il manque à sa réponse des temps, des distances ou des points demandés
server-osrm-too-big = le serveur trouve trop grand un tableau d'un seul trajet : augmentez son --max-table-size
server-osrm-profiles = --osrm donne un seul jeu de temps de trajet, et cette journée a ses propres profils ou coûts de trajet
server-osrm-no-coordinates = --osrm demande les coordonnées de chaque lieu, et il en manque pour { $names }
server-osrm-too-many = la journée a { NUMBER($count, useGrouping: 1) } lieux différents, et --osrm en accepte au plus { NUMBER($most, useGrouping: 1) }. Découpez la journée par secteur, ou retirez --osrm pour des trajets à vol d'oiseau
server-osrm-progress = Calcul des trajets entre { NUMBER($count, useGrouping: 1) } lieux
server-osrm-read = Les trajets entre les { NUMBER($count, useGrouping: 1) } lieux suivent les routes, d'après { $url }.
server-osrm-read-as-needed = Les trajets entre les { NUMBER($count, useGrouping: 1) } lieux suivent les routes, d'après { $url }. Ils sont demandés au fil des questions, et l'attente compte dans le temps imparti.
server-off-the-map = { $who } est à { NUMBER($km, useGrouping: 1) } km de la route la plus proche que connaît le serveur OSRM. Ses coordonnées sont-elles justes, et la carte du serveur couvre-t-elle ce lieu ?
server-off-road = { $names } { $count ->
        [one] est à
       *[other] sont jusqu'à
    } { NUMBER($metres, useGrouping: 1) } m de la route la plus proche que connaît le serveur OSRM, et ce bout de chemin n'est pas compté dans les trajets
server-no-route = le serveur OSRM ne trouve pas d'itinéraire pour { NUMBER($count, useGrouping: 1) } { $count ->
        [one] trajet
       *[other] trajets
    } vers ou depuis { $who }, comme entre { $origin } et { $destination }. Placez ses coordonnées sur une route reliée aux autres, ou retirez ce lieu

server-not-nominatim = sa réponse (HTTP { $status }) n'est pas celle d'un serveur Nominatim
server-limit = le serveur n'accepte plus nos requêtes (HTTP { $status }). Les adresses déjà trouvées sont conservées : réessayez plus tard
server-geocoder-progress = Recherche de { NUMBER($count, useGrouping: 1) } { $count ->
        [one] adresse
       *[other] adresses
    }, une par seconde
server-geocoder-read = { NUMBER($count, useGrouping: 1) } { $count ->
        [one] adresse localisée
       *[other] adresses localisées
    } par { $url }, dont { NUMBER($asked, useGrouping: 1) } à l'instant (données © les contributeurs d'OpenStreetMap).
server-address-unknown = le géocodeur n'a pas trouvé l'adresse { $address }. Corrigez-la, ou donnez ses coordonnées
server-address-rough = pour { $addresses }, le géocodeur n'a trouvé que la ville ou le quartier : les trajets vers { $count ->
        [one] cette adresse
       *[other] ces adresses
    } sont approximatifs
server-cache = les adresses ne peuvent pas être conservées dans { $path } ({ $cause }) : elles seront de nouveau cherchées la prochaine fois

legs-missing = Il faut ici un trajet routier que la journée n'a pas encore obtenu, et aucune estimation ne le remplace. Relancez la commande avec --osrm et l'adresse de votre serveur ; pour une session enregistrée, en plus de --resume.
legs-no-route = Le serveur OSRM ne trouve aucun itinéraire entre { $origin } et { $destination }, et il faut ici ce trajet. Placez leurs coordonnées sur des routes qui se rejoignent, ou retirez l'un des deux.
legs-not-in-tables = Cette journée ne contient que les trajets dont elle a eu besoin, et un tableur les demande tous. Écrivez-la en .json ; ou, jusqu'à { NUMBER($most, useGrouping: 1) } lieux, utilisez wsrp convert avec --osrm.
legs-too-many = Cette journée a obtenu { NUMBER($count, useGrouping: 1) } trajets, trop pour un fichier que l'on puisse relire. Rien n'a été écrit ; la session enregistrée les garde tous.
