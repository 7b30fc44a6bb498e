## What a supposed change would break, and its repair.

if-edits = Si { $edits } :
if-needs-a-place = il faut lui trouver une place dans le planning.
if-nothing-breaks = le planning tient toujours.
if-orphans = { $tasks } { $count ->
        [one] n'a
       *[other] n'ont
    } plus personne.
if-breaks = { $employee } ne peut plus tenir sa tournée : { $faults }.
if-last-question = Votre dernière question, dans ce cas et avant toute réparation :
if-void = Votre dernière question ne se poserait plus : { $why }
if-opening = { $task } avec { $employee } ({ $effect })
if-openings = Ou bien, séparément : { $others }.
if-maybe-more = Il y en a peut-être d'autres.
if-no-gain = Aucune tâche non planifiée ne rentre dans une tournée où elle ne rentrait pas avant.
if-no-gain-found = Je n'ai trouvé aucune tâche non planifiée qui rentre dans une tournée où elle ne rentrait pas avant.
if-no-room = Personne n'a de place pour { $task }.
if-only-one = Il n'y a { ELIDE("que", $employee) } qui pourrait la prendre.
repair-left = { $tasks } { $count ->
        [one] reste non planifiée
       *[other] restent non planifiées
    }
repair-once = chaque tâche planifiée deux fois n'est faite qu'une fois
repair-nothing = les visites restent telles quelles
repair-from = { $task } à { $employee }
repair-new-times = de nouveaux horaires pour { $employees }
repair-new-order = un nouvel ordre pour { $employees }
repair-unmended = La tournée { ELIDE("de", $employees) } ne peut pas être entièrement réparée sans toucher à ses visites épinglées ou commencées.
