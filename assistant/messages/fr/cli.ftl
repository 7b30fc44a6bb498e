cli-count = { NUMBER($count, useGrouping: 1) }

usage-error = { $prog } : erreur : { $message }
usage-argument = argument { $argument_name } : { $message }
usage-required = il manque : { $value }
usage-needs-value = une valeur est attendue
usage-takes-no-value = cette option ne prend pas de valeur, or elle reçoit { $value }
usage-ambiguous = option ambiguë : { $option } peut désigner { $matches }
usage-choice = choix incorrect : { $value } (au choix : { $choices })
usage-number = { $text } n'est pas un nombre supérieur à 0 et d'au plus { $most }
usage-whole-number = { $text } n'est pas un nombre entier de 1 à { $most }
usage-language = wsrp ne parle pas la langue { $language }. --lang et WSRP_LANG acceptent : { $known }.
usage-near-command = { $name } n'est pas une commande. Vouliez-vous dire { $near } ?
usage-no-command = { $name } n'est pas une commande. Pour ouvrir une journée : wsrp chat FICHIER
usage-strays = arguments inconnus : { $words }
usage-stray-plan = { usage-strays }. S'il s'agit du planning, écrivez --plan { $plan }.
usage-stray-plan-flag = { usage-strays }. Ici, le planning suit la journée, sans --plan.

cli-interrupted = Interrompu.
cli-file-failed = { $file } : { $cause }
cli-failed = La commande a échoué : { $cause }
cli-fault = Une erreur interne a arrêté wsrp ({ $error }). WSRP_DEBUG=1 montre où.
cli-warning = Attention : { $warning }
cli-wrote = Fichier écrit : { $file }.
cli-wrote-template = Fichier écrit : { $file }. Remplissez-le, puis ouvrez-le avec : wsrp chat { $file }
cli-target-ending = { $file } : le nom du fichier doit se terminer par { $endings }
cli-target-no-folder = { $file } : écriture impossible, le dossier { $folder } n'existe pas
cli-target-is-input = { $file } est un fichier d'entrée, qui n'est jamais écrasé. Choisissez un autre nom.
cli-target-exists = { $file } existe déjà. Choisissez un autre nom, ou ajoutez --force.

cli-name-a-day = Indiquez une journée, ou essayez un exemple avec --example tuesday.
cli-day-before-question = Indiquez une journée avant la question, ou essayez --example tuesday.
cli-plan-is-no-question = { $file } n'est pas une question. S'il s'agit du planning, écrivez --plan { $file }.
cli-example-alone = --example est une journée avec son planning : n'indiquez ni autre journée ni autre planning.
cli-example-not-read = { $flag } indique comment lire un fichier, et ne s'emploie donc pas avec --example.
cli-resume-alone = --resume reprend sa propre journée et son planning : n'en indiquez pas d'autres, ni { $flag }.
cli-report-needs-all-legs = un rapport demande presque tous les trajets routiers, et cette journée ne les obtient qu'au besoin. Avec --osrm, tous sont obtenus jusqu'à { NUMBER($most, useGrouping: 1) } lieux : découpez une journée plus grande par secteur, ou interrogez tâche par tâche avec wsrp ask.
cli-resume-language = une session garde sa langue : celle-ci continue donc en { $language }.
cli-planning-first = Aucun planning n'est fourni : wsrp en construit un d'abord.
cli-needs-terminal = Le dialogue demande un terminal. Depuis un script, utilisez wsrp ask.
cli-session-saved = La session est enregistrée. Pour la reprendre : wsrp chat --resume last
cli-has-faults = le planning a { cli-count } { $count ->
        [one] anomalie
       *[other] anomalies
    }.
cli-fault-line = { $employee } : { $message }
cli-more-faults = `wsrp check` les donne toutes.

cli-no-plan = { $file } ne contient pas de planning. Indiquez-en un : wsrp check JOURNÉE PLANNING
cli-check-valid = Le planning est valide.
cli-check-valid-so-far = Le planning respecte les règles qui ont pu être vérifiées, mais peut en enfreindre d'autres : voir ci-dessous.
cli-check-faults = Le planning a { cli-count } { $count ->
        [one] anomalie
       *[other] anomalies
    }.
cli-caveats = Rien ici n'est prouvé, car certaines règles de la journée n'ont pas pu être prises en compte :
cli-check-totals = Il réalise { $done } { $done ->
        [one] tâche
       *[other] tâches
    } sur { $total }, avec { $work } de travail et { $travel } de trajet.
cli-solve-totals = Le planning réalise { $done } { $done ->
        [one] tâche
       *[other] tâches
    } sur { $total }, avec { $work } de travail et { $travel } de trajet.
cli-priority = Les priorités de ses tâches totalisent { $priority }.
cli-cost = Son coût est de { $cost }, dans l'unité du fichier.
cli-proven-best = Il est prouvé optimal.
cli-maybe-not-best = Il n'est peut-être pas optimal : --exact cherche une preuve, ou donne l'écart.
cli-plan-needs-to = Une journée en JSON ou en classeur ne contient pas de planning. --plan s'emploie avec --to vroom.
cli-together-layout = --together écrit du texte ou --json, et ne va ni avec --csv ni avec --html.
cli-one-layout = Choisissez entre --json, --csv et --html.

cli-history-empty = L'historique est vide.
cli-history-no-match = Aucune réponse enregistrée ne contient ces mots.
cli-no-session = Aucune session n'a été trouvée.
cli-session-heading = Session { $session } : { $name }, { $when }
cli-session-line = { $name }, { cli-count } { $count ->
        [one] ligne
       *[other] lignes
    } : { $question }
cli-deleted = Session { $session } supprimée.

cli-replay-same = idem
cli-replay-differs = DIFFÈRE
cli-replay-skipped = ignorée
cli-replayed = Session { $session }, { cli-count } { $count ->
        [one] ligne
       *[other] lignes
    } : { $outcome }.
cli-replay-outcome = { $count ->
        [0] aucune différence
        [one] une réponse a changé
       *[other] { cli-count } réponses ont changé
    }
cli-unproven = Cette réponse n'est pas prouvée : ses chiffres peuvent varier.
cli-scenario-passed = réussi
cli-scenario-failed = ÉCHOUÉ
cli-scenario-step = étape { $step } : { $question }
cli-scenarios-passed = { $passed } { $passed ->
        [one] scénario réussi
       *[other] scénarios réussis
    } sur { $total }.
