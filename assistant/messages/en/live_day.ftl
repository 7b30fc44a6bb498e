## News, progress, house rules, and the people to ring.

edit-late = { $employee } is running { $length } late
edit-finished = { $task } ended at { $time }
news-edits = Now that { $edits }:
news-stays = This news holds until you type “{ try-next-apply }” to keep it, or “{ try-next-never-mind }” to drop it.
news-lead = News, not yet applied:
news-held = { $edits }. It holds until “{ try-next-apply }” or “{ try-next-never-mind }”.
news-left-out = { $edits }. The above is without it: type “{ try-next-apply }” to keep it, or “{ try-next-never-mind }” to drop it.
news-forgotten = Dropped.
news-dropped = I no longer take it that { $edits }.
news-none = There is no news to drop, and nothing has changed.
news-late-start = No clock is set, so I took this as a late start. If the day is under way, type “{ try-next-never-mind }”, say what time it is, and tell me again.
news-first = First type “{ try-next-apply }” to keep the news, or “{ try-next-never-mind }” to drop it.
risk-list = at risk if nothing is done: { $visits }.
risk-late = { $visit } would start at { $new } instead of { $old }
risk-missed = { risk-late }, and miss its window
risk-appointment = { $employee } would reach the { $due } appointment at { $arrival }
risk-back-late = { $employee } would be back at { $arrival }, after the shift ends at { $end }
appointment-before-shift = { $employee }'s { $span } appointment begins before the shift does, and is still in the plan.
appointment-after-shift = { $employee }'s { $span } appointment runs past the end of the shift, and is still in the plan.
appointment-leaves-early = { $employee } must leave at { $time }, before the shift starts, for the { $span } appointment.
appointment-back-late = { $employee } cannot be back from the { $span } appointment until { $time }, after the shift ends.
lunch-dropped = { $employee } has no room left for lunch, and takes none.
appointments-dropped = { $employee } misses the { $count ->
        [one] appointment at { $times }, and nobody takes it over.
       *[other] appointments at { $times }, and nobody takes them over.
    }
show-turned-back = turned back
show-held-up = running late

undo-began = That cannot be taken back: { $employee } began { $task } at { $time }, which the earlier plan did not have.
undo-missed = That cannot be taken back: { $employee } would have had to start { $task } at { $time }, which has passed.
undo-gone-on = That cannot be taken back: { $employee } has since followed the new route, and could no longer keep the earlier one.
act-unpinned = { $tasks } { $count ->
        [one] is
       *[other] are
    } no longer pinned, since the pin could not be kept.
act-saved-vroom = The day and the plan are in { $path }, as a VROOM problem.

rules-lead = House rules:
rules-hold = { $limits }. They hold for every answer until you lift them.
rules-none = There is no house rule.
rules-hint = To set one, type for example “{ try-next-set-rule }”.
rules-not-one = That is not one of the house rules, so there is nothing to lift.
echo-rules = House rules: { $limits }.

ring-nothing = Nothing has changed since the session opened.
ring-customers = { $count ->
        [0] no customer needs a call.
        [one] one customer to ring:
       *[other] { spelled-count } customers to ring:
    }
ring-time = { $employee } comes at { $new } instead of { $old }.
ring-who = { $employee } comes instead of { $old_employee }, still at { $new }.
ring-both = { $employee } comes at { $new }, instead of { $old_employee } at { $old }.
ring-booked = now booked: { $employee } comes at { $new }.
ring-dropped = nobody comes at { $old }, and the visit needs a new date.
ring-cancelled = Cancelled, so no call: { $tasks }.
ring-begun = Changed but begun already, so no call: { $tasks }.
ring-crew = Tell the team:
ring-gives-up = no longer has { $tasks }
ring-route = now does { $visits }

last-resort-title = A last resort
last-resort-question = Apply it all the same?
last-resort-yes = Yes, apply it
last-resort-no = No, leave the plan as it is
top-news = news not applied
