report-progress = Explained { $done } of { $total }
report-nothing-undone = No task is undone.
report-undone = { $count ->
        [one] One undone task.
       *[other] { NUMBER($count, useGrouping: 1) } undone tasks, cheapest remedy first.
    }
report-interrupted = The report was interrupted, so { $count ->
        [one] one task is
       *[other] { NUMBER($count, useGrouping: 1) } tasks are
    } not explained.
report-bottlenecks = What is in the way
report-bottlenecks-lead = { report-bottlenecks }:
report-each-alone = Each remedy holds on its own, on the plan as it is. They may not all hold together.

report-remedy-as-is = Fit as things are
report-remedy-hand-over = Fit after a hand-over
report-remedy-change = Need a change of times
report-remedy-giving-up = Fit if tasks that matter less are given up
report-remedy-limit = Need a higher limit, as a last resort
report-remedy-training = Need someone trained, as a last resort
report-remedy-none = No remedy found
report-remedy-not-explained = Not explained: the report was interrupted

report-shipment = { $pickup } and { $delivery } (one shipment)
report-unproven = not proven
report-why = Why:
report-how = Remedy:
report-not-reached = The report was interrupted before this task was explained.
report-out-of-time = The time ran out before this task was explained. A larger --seconds gives it more.
report-lost = The process that was explaining this task was lost. Is memory short?
report-fault = A fault in wsrp stopped this answer ({ $error }).
report-cannot-start = A process of the report was lost as it started. Is memory short?
