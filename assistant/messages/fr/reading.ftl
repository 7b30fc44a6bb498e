## Why a line was not read. $quoted are the user's words, $names the names, $choices the meanings.

unread-quotation = « { $words } »
unread-too-long = Cette ligne est trop longue : posez une seule question, en { $most } caractères au plus.
unread-unknown-words = Je n'ai pas compris { $quoted }.
unread-misplaced-words = Je n'ai pas compris le lien entre { $quoted } et le reste de la ligne.
unread-other-language = Cette ligne semble être { $code ->
        [en] en anglais
       *[other] dans une autre langue
    }. Pour l'utiliser, lancez wsrp avec --lang { $code }, ou définissez WSRP_LANG={ $code }.
unread-no-question = Je ne vois pas de question dans cette ligne. Tapez « aide » pour des exemples.
unread-negation = Je ne sais pas bien ce que { $quoted } exclut. Demandez plutôt ce que vous voulez.
unread-statement = Cette ligne parle de { $names } sans rien demander. Pour dire où en est la journée, donnez l'heure, comme dans « il est 11h00 » ou « { $names } terminée à 9h40 ».
unread-report = Cette ligne rapporte un fait qui n'est pas dans le planning. Pour l'y mettre, demandez si c'est possible, puis tapez « appliquer ».
unread-several-tasks = Cette ligne cite { $names }. Posez la question pour une tâche à la fois.
unread-several-employees = Cette ligne cite { $names }. Posez la question pour une personne à la fois.
unread-which-task = Je ne sais pas de quelle tâche vous parlez.
unread-which-employee = Je ne sais pas de qui vous parlez.
unread-which-pair = Nommez les deux tâches à échanger.
unread-which-change = Je ne vois pas ce qui changerait.
unread-how-much = Dites de combien et dans quel sens, comme « 20 minutes plus tard », ou donnez une heure.
unread-where = Dites où se trouve la nouvelle tâche : à l'adresse d'une autre tâche, à un lieu de la matrice des trajets, ou à une latitude et une longitude.

unread-unknown-task = Cette journée n'a pas de tâche { $quoted }.
unread-unknown-employee = Personne ne s'appelle { $quoted } dans cette journée.
unread-unknown-place = Cette journée n'a pas de temps de trajet pour le lieu { $quoted }.

unread-ambiguous = Par { $quoted }, voulez-vous dire { $choices } ?
unread-who-writes = Qui êtes-vous : { $choices } ?
unread-which-window = { $names } a { $count } créneaux. Donnez la nouvelle heure, ou dites « son premier créneau ».
unread-which-skill = Nommez la compétence avec son niveau, comme « niveau 2 en … ».
unread-which-load = { $names } transporte plusieurs sortes de charge. Voulez-vous dire { $choices } ?
unread-which-shift = { $person } a plusieurs services. Nommez-en un : { $names }.
unread-which-day = Ce planning couvre plusieurs jours. Voulez-vous dire { $choices } ?
unread-which-today = Ce planning couvre plusieurs jours, et l'heure n'est pas réglée. Précisez le jour, par exemple « le jour 2 ».
unread-no-shift-then = { $names } ne travaille pas le jour { $day }.
unread-cap-of-one-kind = Je peux limiter chaque changement à { $length }, ou en exclure une sorte, mais pas en plafonner une seule. Voulez-vous dire { $choices } ?
unread-extreme-shifts = C'est { $person }, sur plusieurs services. Lequel afficher : { $choices } ?
unread-tied = Personne en particulier : { $names } sont à égalité.

unread-no-wish-yet = Cette ligne fait suite à une question, et aucune n'a encore été posée.
unread-not-planned = { $names } n'est pas au planning : personne ne s'en charge.
unread-not-theirs = { $names } n'a aucune de ces deux tâches : { $one } fait { $first }, et { $other } fait { $second }.
unread-not-at-that-time = { $names } commence à { $time }. Une visite ne s'épingle qu'à son heure.
unread-same-route = { $owner } fait { $names }, avec d'autres tâches entre les deux. Déplacez-en une à la fois.
unread-two-at-once = { $names } fait { $task } à ce moment-là, et ne peut pas faire deux tâches à la fois. Nommez quelqu'un d'autre pour la seconde.
unread-no-such-position = Pour { $names }, la tournée n'a pas de position { $position }.
unread-no-such-window = { $names } n'a pas ce créneau : cette tâche en a { $count }.
unread-no-such-time = Aucune heure de ce planning ne correspond à { $quoted }.
unread-no-such-limit = { $names } n'a pas de limite { $limit ->
        [capacity] pour cette charge
        [max-tasks] sur le nombre de tâches
        [max-travel] de temps de trajet
       *[max-distance] de distance
    } : il n'y a donc rien à changer.
unread-qualified-already = { $names } a déjà toutes les compétences que demande { $task }.
unread-not-so = Le planning ne confirme pas { $quoted }. Posez la question sans cela, ou faites d'abord ce changement.
unread-back = Pour retirer une absence ou un retard, tapez « laisse tomber », ou « annuler » si vous l'avez appliqué.
unread-no-redo = On ne peut pas rétablir. Juste après « annuler », « appliquer » accepte de nouveau la réponse.
unread-no-priorities = La priorité d'une tâche vient du fichier de la journée, mais vous pouvez demander ce qu'il faut pour { $names }.

## The parts of a line that is offered. The grammar must read each of them back.

form-label-task = la tâche { $name }
form-label-employee = la ressource { $name }
form-question = { $words } ?
form-why = { $subject ->
        [reorder] Pourquoi { $employee } ne fait pas ses tâches dans un autre ordre
        [nobody] Pourquoi ne pas faire { $task }
        [anyone] Pourquoi personne ne fait { $task }
       *[someone] Pourquoi { $employee } ne fait pas { $task }
    }
form-how = { $subject ->
        [reorder] Comment { $employee } pourrait faire ses tâches dans un autre ordre
        [nobody] Comment faire { $task }
        [anyone] Comment quelqu'un pourrait faire { $task }
       *[someone] Comment { $employee } pourrait faire { $task }
    }
form-any-task = une tâche non planifiée
form-own-task = l'une de ses tâches
form-instead = à la place de { $task }
form-elsewhere = à un autre moment de la tournée
form-earlier = plus tôt dans la tournée
form-later = plus tard dans la tournée
form-after = { $how ->
        [home] en premier
        [adjacent] juste après { $task }
       *[anywhere] après { $task }
    }
form-before = { $how ->
        [home] en dernier
        [adjacent] juste avant { $task }
       *[anywhere] avant { $task }
    }
form-at = à { $time }
form-from = à partir de { $time }
form-until = avant { $time }
form-between = entre { $start } et { $end }
form-on-day = le jour { $day }
form-order-kept = en gardant l'ordre
form-any-order = dans n'importe quel ordre
form-keep = sans modifier { $names }
form-no-window = sans modifier aucun créneau
form-no-duration = sans rien raccourcir
form-no-shift = sans heures sup
form-no-level = sans formation
form-at-most = { $length } au plus
form-drift = sans décaler aucune visite de plus de { $length }
form-pin = épingler { $names }
form-apply = appliquer { $number }
form-show = Que fait { $employee } ?
form-writer = Ici { $employee }, { $line }
form-of-load = { $amount } de la { $rank }{ $rank ->
        [1] re
       *[other] e
    } charge

## Whole lines that are offered, one to a row. language/forms.py explains the variables.

topic-faults = Ce planning a des anomalies
lines-faults = Qu'est-ce qui ne va pas dans le planning ?
topic-why-not = Pourquoi pas, et comment
lines-why-not =
    Pourquoi { $task } n'est pas faite par { $employee } ?
    Comment { $employee } pourrait faire { $task } ?
    Pourquoi { $employee } ne fait pas { $task } juste après { $own } ?
    Pourquoi personne ne fait { $task }, en gardant l'ordre ?
    Pourquoi { $employee } ne fait pas { $task } à la place de { $own } ?
    { $employee } peut prendre une tâche de plus ?
topic-order = L'ordre et l'heure
lines-order =
    Pourquoi { $next } n'est pas faite avant { $own } ?
    Pourquoi { $own } n'est pas faite plus tard dans la tournée ?
    Pourquoi { $own } n'est pas faite à { $time } ?
    Pourquoi { $employee } ne fait pas ses tâches dans un autre ordre ?
    Pourquoi { $next } est si tard ?
topic-team = L'équipe
lines-team =
    Pourquoi { $employee } fait { $own } ?
    Qui d'autre peut faire { $own } ?
    { $employee } et { $colleague } peuvent échanger { $own } et { $theirs } ?
    Pourquoi { $employee } attend ?
    Pourquoi { $colleague } a si peu de travail ?
    Peut-on mieux répartir le travail ?
topic-undone = Les tâches non faites
lines-undone =
    Quand pourrait-on faire { $task } ?
    Comment faire toutes les tâches non planifiées ?
    Pourquoi autant de tâches non planifiées ?
    Que feriez-vous ?
topic-limits = Les limites
lines-limits =
    Comment { $employee } pourrait faire { $task } sans modifier { $own } ?
    Comment { $employee } pourrait faire { $task } sans heures sup ?
    Comment { $employee } pourrait faire { $task }, 15 minutes au plus ?
    Comment { $employee } pourrait faire { $task } sans décaler aucune visite de plus de 30 minutes ?
    Désormais, pas d'heures sup
    Lever les règles
topic-what-if = Et si
lines-what-if =
    Et si { $own } ouvrait à { $opens } ?
    Et si { $own } durait 20 minutes de plus ?
    Et si { $employee } travaillait jusqu'à { $ends } ?
    Et si une nouvelle tâche de 30 minutes arrive à l'adresse de { $own } ?
topic-news = Les imprévus
lines-news =
    { $employee } est malade
    { $employee } a 30 minutes de retard
    { $own } est annulée
    Laisse tomber
topic-plan = Le planning
lines-plan =
    Qui fait { $own }, et quand ?
    Que fait { $employee } ?
    Quelles tâches ne sont pas faites ?
    Ce planning est-il bon ?
    Améliorer le planning
    Qu'est-ce qui a changé ?
topic-promises = Les engagements
lines-promises =
    Épingler { $own }
    Désépingler { $own }
    Il est { $time }
    Retirer l'horloge
topic-accepting = Accepter une réponse
lines-accepting =
    appliquer
    appliquer 2
    annuler
    enregistrer

lines-pair =
    Pourquoi { $task } n'est pas faite par { $employee } ?
    Comment { $employee } pourrait faire { $task } ?
lines-undone-task =
    Pourquoi { $task } n'est pas faite ?
    Qui peut faire { $task } ?
    Quand pourrait-on faire { $task } ?
lines-planned-task =
    Qui d'autre peut faire { $task } ?
    Pourquoi { $task } est si tard ?
    Pourquoi { $task } n'est pas faite à un autre moment de la tournée ?
    Et si { $task } durait 20 minutes de plus ?
    Épingler { $task }
lines-employee =
    Que fait { $employee } ?
    { $employee } peut prendre une tâche de plus ?
    Pourquoi { $employee } attend ?
    Et si { $employee } est malade ?
lines-reorder = Pourquoi { $employee } ne fait pas ses tâches dans un autre ordre ?
lines-little-work = Pourquoi { $employee } a si peu de travail ?
lines-supposing =
    Et si { $task } durait 20 minutes de plus ?
    Et si { $task } est annulée ?
    Et si { $employee } travaillait 30 minutes de plus ?
    Et si { $employee } est malade ?
lines-overview =
    Quelles tâches ne sont pas faites ?
    Améliorer le planning

# Likeliest first. $task, $employee and $own stand for any such name.
lines-completions =
    pourquoi { $task } n'est pas faite par { $employee } ?
    pourquoi { $task } n'est pas faite ?
    pourquoi { $employee } ne fait pas { $task } ?
    pourquoi { $employee } ne fait pas { $task } à la place de { $own } ?
    pourquoi { $employee } ne fait pas { $task } juste après { $own } ?
    pourquoi { $employee } ne fait pas { $task } en gardant l'ordre ?
    pourquoi { $employee } ne fait pas ses tâches dans un autre ordre ?
    pourquoi { $own } n'est pas faite plus tôt ?
    pourquoi { $own } n'est pas faite plus tard ?
    pourquoi { $own } est si tard ?
    pourquoi { $employee } attend ?
    pourquoi { $employee } fait { $own } ?
    pourquoi { $employee } a si peu de travail ?
    pourquoi { $employee } a une journée si longue ?
    pourquoi autant de tâches non planifiées ?
    comment { $employee } pourrait faire { $task } ?
    comment { $employee } pourrait faire { $task } sans modifier { $own } ?
    comment faire toutes les tâches non planifiées ?
    est-ce que { $employee } peut faire { $task } ?
    est-ce que { $employee } peut prendre une tâche de plus ?
    peut-on mieux répartir le travail ?
    qui peut faire { $task } ?
    qui d'autre peut faire { $own } ?
    qui fait { $own } ?
    quand pourrait-on faire { $task } ?
    que fait { $employee } ?
    que feriez-vous ?
    quelles tâches ne sont pas faites ?
    qu'est-ce qui a changé ?
    qu'est-ce qui aiderait le plus ?
    et si { $employee } est malade ?
    et si { $employee } travaillait 30 minutes de plus ?
    et si { $own } est annulée ?
    et si { $own } durait 20 minutes de plus ?
    et avec { $employee } ?
    ce planning est-il bon ?
    améliorer le planning
    afficher { $employee }
    afficher { $task }
    sans modifier { $own }
    sans rien raccourcir
    sans décaler aucune visite de plus de 30 minutes
    pas d'heures sup
    au plus 15 minutes
    désormais, pas d'heures sup
    lever les règles
    dans n'importe quel ordre
    en gardant l'ordre
    chercher encore
    laisse tomber
    épingler { $own }
    désépingler { $own }
    retirer l'horloge
    appliquer
    annuler
    enregistrer
    enregistrer au format vroom
    aide
