page-timeline = Planning
page-map = Carte
page-undone = Tâches non planifiées
page-find = Chercher une personne, une tâche, un client
page-none-found = Aucun résultat pour ces mots.
page-day = Jour { $day }
page-dated-day = Jour { $day }, { $date } (UTC)
page-legend = { $kind ->
        [task] intervention
        [trip] trajet
        [break] pause
        [appointment] rendez-vous
        [shift] horaires de travail
        [home] départ
       *[undone] tâche non planifiée
    }
page-open-a-lane = Sélectionnez une ligne pour voir ses horaires et ses clients.
page-lunch = Déjeuner
page-break = Pause
page-appointment = Rendez-vous
page-idle = Aucune tâche.
page-absent = Absence.
page-straight-lines = Les traits relient les arrêts, sans suivre les routes.
page-not-on-the-map = { $count ->
        [one] Une tâche sans coordonnées n'apparaît pas.
       *[other] { $count } tâches sans coordonnées n'apparaissent pas.
    }
page-no-map = Il n'y a pas de carte : les tâches de la journée n'ont pas de coordonnées.
page-km = { $km } km

web-needs-extra = wsrp serve demande l'option « web ». Dans le dossier du projet, lancez : pip install ".[web]"
web-port-taken = Le port { $port } est inutilisable : { $cause }. Choisissez-en un autre avec --port, ou n'en indiquez aucun.
web-serving = Le dialogue est à ce lien, sur cet ordinateur seulement. Quiconque a le lien peut s'en servir. Ctrl-C l'arrête.
web-refused = Ouvrez le lien complet affiché par wsrp serve.
web-opening = Ouverture du dialogue…
web-closed = Le dialogue est terminé.
web-reopen = Le rouvrir
