## The screen's own words.

screen-lines-to-quit = quitter sortir quit exit :q
screen-lines-for-history = historique
top-done = { NUMBER($done, useGrouping: 1) }/{ NUMBER($all, useGrouping: 1) } faites
top-cost = coût { NUMBER($cost, useGrouping: 1) }
top-undone = { NUMBER($count, useGrouping: 1) } non { $count ->
        [one] planifiée
       *[other] planifiées
    }
top-faults = { NUMBER($count, useGrouping: 1) } { $count ->
        [one] anomalie
       *[other] anomalies
    }
top-pinned = { NUMBER($count, useGrouping: 1) } { $count ->
        [one] épinglée
       *[other] épinglées
    }
top-now = il est { $time }

screen-schedule = Planning
screen-day = Jour { $day }
screen-on-another-day = le jour { $day } (F4)
screen-undone = Non planifiées :
screen-filter-undone = non planifiées
screen-filter-faults = anomalies
screen-filter-hint = Un nom, une tâche, une compétence, « { screen-filter-undone } » ou « { screen-filter-faults } »
screen-filtered = Planning : { $words }
screen-no-match = Aucun résultat.
legend-task = tâche
legend-travel = trajet
legend-wait = attente
legend-lunch = repas
legend-break = pause
legend-appointment = RDV
legend-shipment = transport
legend-fault = anomalie
legend-pinned = épinglée
legend-load = charge

screen-answer = Réponse
screen-after = après
screen-supposed = et si
screen-more-routes = et { NUMBER($count, useGrouping: 1) } { $count ->
        [one] autre tournée
       *[other] autres tournées
    }
screen-durations = Durée
screen-duration-changes = minutes : { $changes }
drawn-earliest = Plus tôt
drawn-latest = Plus tard
drawn-missing = Manque
drawn-skill = Niveau
drawn-barred = Interdit
drawn-limit = Limite
drawn-lack = { $task } demande { $skill } { $needs }, { $employee } a { $has }
drawn-bind-opens = { $task } ouvre à { $time }
drawn-bind-closes = { $task } ferme à { $time }
drawn-bind-start-closes = { $task } doit commencer d'ici { $time }
drawn-bind-shift_start = début de journée { $time }
drawn-bind-shift_end = fin de journée { $time }
drawn-bind-lunch = déjeuner { $time }
drawn-bind-break = pause { $time }
drawn-bind-appointment = rendez-vous { $time }
drawn-bind-pin = { $task } épinglée à { $time }
drawn-bind-drift = { $task } décalable à { $time }
drawn-bind-clock = libre dès { $time }
drawn-bind-asked = demandé pour { $time }
drawn-change-opens = ouverture
drawn-change-closes = fermeture
drawn-change-start-opens = début au plus tôt
drawn-change-start-closes = début au plus tard
drawn-change-shift_start = début de journée
drawn-change-shift_end = fin de journée
drawn-change-level = { $skill } niveau
drawn-change-capacity = capacité
drawn-change-max_tasks = maximum de tâches
drawn-change-max_travel = trajet maximal
drawn-change-max_distance = distance maximale

screen-map = Carte
screen-map-of-option = Carte, après : { $label }
screen-map-legend = ⌂ départ  ● tâche  ○ non planifiée
screen-details = Détails
screen-details-hint = Cliquez sur une tâche ou un nom, ou faites F2 puis les flèches.
screen-ask-about = Questions à ce sujet
detail-undone = non planifiée
detail-not-offered = non planifiée, jamais proposée au solveur
detail-visit = { $employee }, { $hours }
detail-needs = demande { $skills }
detail-open = créneau { $windows }
detail-never-open = aucun créneau
detail-delivered-at = transport, livré à { $task }
detail-picked-up-at = transport, enlevé à { $task }
detail-aboard = ensuite { $used } sur { $limit } à bord
detail-absent = ne travaille pas
detail-shift = horaires { $hours }
detail-tasks = tâches : { $count }
detail-work = travail { NUMBER($minutes, useGrouping: 1) } min
detail-travel = trajet { NUMBER($minutes, useGrouping: 1) } min

screen-conversation = Conversation
screen-more-below = Conversation (Page ↓ pour la suite)
screen-welcome = Posez vos questions sur cette journée, avec vos mots.
screen-welcome-topics = Pourquoi une tâche n'est pas planifiée, qui d'autre peut la faire, et si quelqu'un tombe malade.
screen-welcome-keys = Appuyez sur ↓ pour une première question, puis sur Entrée.
screen-prompt-hint = Posez une question (↓ suggestions, ↑ lignes précédentes)
screen-working = Calcul en cours… Échap pour arrêter.
screen-still-working = Je cherche ce qui le permettrait… Échap pour arrêter.
screen-waiting = En attente de la réponse précédente.
screen-cancelling = Arrêt en cours…
screen-cancelled = Arrêté. ↑ rappelle la ligne.
screen-resumed = La conversation reprend où elle s'était arrêtée.
screen-earlier-turns = { NUMBER($count, useGrouping: 1) } { $count ->
        [one] réponse plus ancienne est
       *[other] réponses plus anciennes sont
    } dans l'historique (Ctrl+R).
screen-not-drawn = Cette réponse n'a pas pu être dessinée ({ $error }).
screen-help-title = Aide : choisissez une question pour la mettre sur la ligne

screen-history = Historique
screen-search-hint = Chercher dans les noms, les questions et les réponses
screen-no-sessions = Aucune session pour l'instant. Chaque réponse est enregistrée aussitôt.
screen-this-session = celle-ci
screen-delete-open = Cette session est ouverte : elle ne peut pas être supprimée.
screen-busy = Une réponse est en cours de calcul. Attendez-la, ou appuyez sur Échap.
sessions-turns = n° { $id }, { $turns } { $turns ->
        [one] question
       *[other] questions
    }
sessions-delete-again = Appuyez de nouveau pour supprimer définitivement la session { $id }.
sessions-turn = Session { $id }, { $asked } : { $number } sur { $count }
