## Lines that an answer suggests. The grammar must read each of them.

try-next-apply = apply
try-next-apply-number = apply { $number }
try-next-undo = undo
try-next-save = save
try-next-yes = yes
try-next-no = no
try-next-keep-looking = keep looking
try-next-further = look further
try-next-how = how could { $employee } do { $task }?
try-next-no-overtime = no overtime
try-next-without = without changing { $task }
try-next-slots = when could we do { $task }?
try-next-together = how could we do all the undone tasks?
try-next-faults = what is wrong with the plan?
try-next-who = who could do { $task }?
try-next-who-else = who else could do { $task }?
try-next-improve = can this plan be improved?
try-next-undone = what is undone?
try-next-why-undone = why is { $task } undone?
try-next-unpin = unpin { $task }
try-next-day = what is { $employee }'s day?
try-next-never-mind = never mind
try-next-changes = what changed?
try-next-set-rule = from now on, no overtime
try-next-lift-rules = lift the house rules
