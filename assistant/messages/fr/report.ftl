report-progress = Tâches expliquées : { $done } sur { $total }
report-nothing-undone = Toutes les tâches sont planifiées.
report-undone = { $count ->
        [one] Une tâche non planifiée.
       *[other] { NUMBER($count, useGrouping: 1) } tâches non planifiées, de la solution la plus simple à la plus lourde.
    }
report-interrupted = Le rapport a été interrompu : { $count ->
        [one] une tâche reste
       *[other] { NUMBER($count, useGrouping: 1) } tâches restent
    } sans explication.
report-bottlenecks = Ce qui bloque
report-bottlenecks-lead = { report-bottlenecks } :
report-each-alone = Chaque solution vaut à elle seule, sur le planning actuel. Elles ne sont pas forcément compatibles entre elles.

report-remedy-as-is = Possibles en l'état
report-remedy-hand-over = Possibles après un transfert
report-remedy-change = Demandent un changement d'horaire
report-remedy-giving-up = Possibles en renonçant à des tâches moins importantes
report-remedy-limit = Demandent de relever une limite, en dernier recours
report-remedy-training = Demandent de former une personne, en dernier recours
report-remedy-none = Aucune solution trouvée
report-remedy-not-explained = Sans explication : le rapport a été interrompu

report-shipment = { $pickup } et { $delivery } (un même transport)
report-unproven = non prouvé
report-why = Pourquoi :
report-how = Solution :
report-not-reached = Le rapport a été interrompu avant que cette tâche soit expliquée.
report-out-of-time = Le temps a manqué pour expliquer cette tâche. Augmentez --seconds pour en laisser plus.
report-lost = Le processus qui expliquait cette tâche s'est arrêté. La mémoire manque-t-elle ?
report-fault = Une erreur interne de wsrp a interrompu cette réponse ({ $error }).
report-cannot-start = Un processus du rapport s'est arrêté dès son lancement. La mémoire manque-t-elle ?
