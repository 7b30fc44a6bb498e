## What a supposed change would break, and its repair.

if-edits = If { $edits }:
if-needs-a-place = it needs a place in the plan.
if-nothing-breaks = nothing in the plan breaks.
if-orphans = { $tasks } { $count ->
        [one] has
       *[other] have
    } nobody.
if-breaks = { $employee }'s route breaks: { $faults }.
if-last-question = Your last question, on that day before any repair:
if-void = Your last question would then not apply: { $why }
if-opening = { $task } with { $employee } ({ $effect })
if-openings = Or, each on its own: { $others }.
if-maybe-more = There may be more.
if-no-gain = No undone task fits a route that it did not fit before.
if-no-gain-found = I found no undone task that fits a route that it did not fit before.
if-no-room = Nobody has room for { $task }.
if-only-one = Only { $employee } could take it.
repair-left = { $tasks } { $count ->
        [one] is
       *[other] are
    } left undone
repair-once = each task that is planned twice is done once
repair-nothing = the visits stay as they are
repair-from = { $task } from { $employee }
repair-new-times = new times for { $employees }
repair-new-order = a new order for { $employees }
repair-unmended = The route of { $employees } cannot be mended in full while its pinned or begun visits stand.
