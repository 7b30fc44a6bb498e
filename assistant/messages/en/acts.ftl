## What is said when the conversation changes something, or cannot.

act-nothing-to-undo = There is nothing to undo: no change has been applied.
act-nothing-to-confirm = Nothing is waiting for a yes or a no. To accept an answer, type { try-next-apply }.
act-nothing-to-apply = There is nothing to apply: the last answer proposed no change.
act-cannot-answer = I understood the line, but cannot answer that kind of question. Nothing has changed.
act-could-ask = You could ask:
act-failure = This could not be answered, through a fault in wsrp ({ $cause }). Nothing has changed.
act-no-number = The last answer has no option { $choice }.
act-no-option = The last answer has no { $choice } option.
act-not-pinned = { $tasks } { $count ->
        [one] is
       *[other] are
    } not pinned.
act-cancelled = { $task } is cancelled.
act-applied = Applied.
act-now = Now { $edits }.
act-new-route = New route for { $employees }.
act-unmended = That leaves a fault in the route of { $employees }. For a repair, ask “{ $line }”
act-undone = Taken back.
act-difference = Difference: { $effect }.
act-saved = Saved.
act-saved-day = Day:
act-saved-plan = Plan:
act-unsaved-pins = { $count ->
        [one] The pin on { $tasks } is not saved: set it
       *[other] The pins on { $tasks } are not saved: set them
    } again when you reopen the day.
act-unsaved-clock = The clock ({ $time }) is not saved: say what time it is when you reopen the day.
act-not-saved = Nothing was saved.
act-rehearsal = A replay or a scenario writes no files.
act-overwrite = Overwrite?
act-exists = { $paths } { $count ->
        [one] exists
       *[other] exist
    } already. Answer yes or no.
act-own-file = { $path } is one of your own files, which are never changed. Choose another name.
act-help = Ask in your own words.
act-for-example = For example:
