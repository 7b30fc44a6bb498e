# Each message here is one line with no variable, so that --help need not load Fluent.

help-usage = utilisation :
help-synopsis = wsrp [--db FICHIER] [--lang LANGUE] [COMMANDE ...]
help-summary = Explique un planning d'interventions.
help-commands = commandes :
help-epilogue = Sans commande, le dialogue s'ouvre sur un exemple. Chaque commande a son --help.
help-positionals = arguments
help-options = options
help-help = afficher cette aide et quitter

command-chat = ouvrir le dialogue (par défaut)
command-ask = répondre à des questions, sans l'écran
command-serve = ouvrir le dialogue dans un navigateur
command-report = expliquer chaque tâche non planifiée
command-check = vérifier qu'un planning respecte les règles
command-solve = construire un planning
command-convert = écrire une journée en JSON, ou en problème VROOM
command-template = créer un classeur à remplir
command-history = lister ou chercher les réponses enregistrées
command-replay = rejouer une session enregistrée, et comparer
command-export = écrire une session en Markdown ou en scénario
command-delete = supprimer une session enregistrée
command-scenarios = exécuter des scénarios de dialogue

blank-file = FICHIER
blank-instance = JOURNÉE
blank-language = LANGUE
blank-path = CHEMIN
blank-plan = PLANNING
blank-rule = RÈGLE
blank-words = MOTS

value-instance = la journée : JSON, classeur, fichiers CSV, export d'interventions, problème VROOM ou VRPLIB
value-plan = inutile si les tableaux de la journée en contiennent un
value-questions = à défaut, elles sont lues sur l'entrée standard
value-file = se terminant par .xlsx (par défaut : day.xlsx)
value-words = tous doivent figurer dans la question ou la réponse
value-session = le numéro d'une session enregistrée, ou « last »
value-paths = un scénario, ou un dossier de scénarios

flag-plan = le planning de la journée ; à défaut, il est construit si la commande en a besoin
flag-example = une journée d'exemple, avec son planning
flag-resume = reprendre une session enregistrée : son numéro, ou « last »
flag-lunch = la pause déjeuner : 12:00-14:00/60, ou none ; remplace celle du fichier
flag-date = le jour à retenir dans un export qui en contient plusieurs, par exemple 2026-03-03
flag-shift = les horaires des personnes que seule la colonne technicien d'un export nomme
flag-depot = le lieu de départ et de retour de ces personnes
flag-osrm = prendre les temps de trajet sur ce serveur OSRM
flag-geocoder = envoyer les adresses à ce serveur Nominatim, pour obtenir leurs coordonnées
flag-unit = l'unité des temps d'un fichier VRPLIB, ou des durées sans unité d'un export
flag-zone = le fuseau horaire dans lequel convertir les horodatages d'un export, comme Europe/Paris
flag-rounding = l'arrondi des trajets d'un fichier VRPLIB : dimacs (par défaut, tronqué à une décimale), trunc, round ou exact
flag-seconds = le temps de calcul, en secondes (par défaut : 15 par réponse, 30 pour construire un planning)
flag-method = ilp désactive la recherche : c'est la référence
flag-port = le port sur 127.0.0.1 (par défaut : un port libre)
flag-no-browser = afficher seulement le lien
flag-to = écrire un problème VROOM, dont les véhicules portent le planning dans steps
flag-exact = résoudre le modèle 1, et dire si le planning est prouvé optimal
flag-json = écrire du JSON
flag-csv = écrire du CSV
flag-html = créer une page à envoyer, qui se lit sans réseau
flag-sessions = lister les sessions plutôt que les réponses
flag-force = écraser un fichier existant
flag-o = écrire ce fichier, au format qu'indique son extension
flag-db = l'historique (par défaut : WSRP_DB, sinon dans votre dossier de données)
flag-lang = en ou fr (par défaut : WSRP_LANG, sinon en)
flag-version = afficher la version et quitter
