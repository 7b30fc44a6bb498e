## Lines that an answer suggests. The grammar must read each of them.

try-next-apply = appliquer
try-next-apply-number = appliquer { $number }
try-next-undo = annuler
try-next-save = enregistrer
try-next-yes = oui
try-next-no = non
try-next-keep-looking = chercher encore
try-next-further = chercher plus loin
try-next-how = comment { $employee } pourrait faire { $task } ?
try-next-no-overtime = pas d'heures sup
try-next-without = sans modifier { $task }
try-next-slots = quand pourrait-on faire { $task } ?
try-next-together = comment faire toutes les tâches non planifiées ?
try-next-faults = qu'est-ce qui ne va pas dans le planning ?
try-next-who = qui peut faire { $task } ?
try-next-who-else = qui d'autre peut faire { $task } ?
try-next-improve = améliorer le planning
try-next-undone = quelles tâches ne sont pas faites ?
try-next-why-undone = pourquoi { $task } n'est pas faite ?
try-next-unpin = désépingler { $task }
try-next-day = que fait { $employee } ?
try-next-never-mind = laisse tomber
try-next-changes = qu'est-ce qui a changé ?
try-next-set-rule = désormais, pas d'heures sup
try-next-lift-rules = lever les règles
