## The verdict on a wish, and how the question was read.

possible-better = Nothing prevents it: the plan can be improved.
possible-equal = Nothing prevents it: it is a tie.
possible-worse = It is possible, but worse.
wish-can = { $employee } can { $action }
wish-already = That is the plan already.
wish-already-planned = { $task } is in the plan already.
wish-done = { $employee } does { $task } at { $time }, { $position }.
wish-giver = { $task } would be taken from { $employee }.
wish-unsettled = Not settled, and not proven.
wish-unknown-employee = I found no way for { $employee } to { $action } as things are, but there are too many ways to try them all.
wish-unknown-anyone = I found no way for anyone to { $action } as things are, but there are too many ways to try them all.
wish-of-those-tried = Of those that I tried: { $cause }
wish-barred = { $employee } may not do { $task }.
wish-cannot-employee = { $employee } cannot { $action }{ $scope }.
wish-cannot-anyone = Nobody can { $action }{ $scope }.
unqualified-employee-task = { $employee } is not qualified for { $task }.
unqualified-employee-undone = { $employee } is not qualified for any undone task.
unqualified-allowed = Nobody is both qualified and allowed to do { $task }.
unqualified-anyone-task = Nobody is qualified for { $task }.
unqualified-anyone-undone = Nobody is qualified for any undone task.
unfit-employee-task = { $task } does not fit { $employee }'s route{ $scope }.
unfit-employee-undone = No undone task fits { $employee }'s route{ $scope }.
unfit-anyone-task = { $task } does not fit anyone's route{ $scope }.
unfit-anyone-undone = No undone task fits anyone's route{ $scope }.
qualified-few-time = Only { $employees } { $count ->
        [one] is qualified, and has
       *[other] are qualified, and have
    } no time for it.
qualified-many-time = { $count } of { $staff } are qualified, but have no time for it.
qualified-few-other = Only { $employees } { $count ->
        [one] is
       *[other] are
    } qualified.
qualified-many-other = { $count } of { $staff } are qualified.
broken-already = { $employee }'s route as planned already breaks the rules:
broken-supposed = { $employee }'s route as planned would break the rules:
broken-worse = With the other visits at their times, { $task } would add a fault of its own.
wish-harmless = { $task } fits { $employee }'s route with no fault of its own.
wish-harmless-why = It counts as blocked only because that route is broken already.
broken-more = and { $count } more
broken-mended = Each new route for { $employee } mends this too.

proof-none = Not proven.
proof-verdict = The verdict is sure.
proof-open-all = Not every way could be tried in the time, so a better answer may exist.
proof-open-way = It is not proven that this is the best way: a better one may exist.
proof-open-options = The remedies are not proven: a smaller change may be enough.
proof-open-fewest = The search for the gentlest changes is complete too, but it is not proven that fewer changes would not do.
proof-open-gentlest = The search for the fewest changes is complete too, but it is not proven that gentler ones would not do.
proof-hint = Type “{ $line }” to give it more time.

action-reorder = do the same tasks in another order
action-do = do { $task }
action-undone-one = do one of the undone tasks
action-undone-any = do any of the undone tasks
action-instead = instead of { $task }
action-own-one = instead of one of their tasks
action-own-any = instead of any of their tasks
action-elsewhere = at another point in the route
where-home-after = first
where-home-before = last
where-after = after { $task }
where-before = before { $task }
where-right-after = right after { $task }
where-right-before = right before { $task }
where-earlier = earlier in the route
where-later = later in the route
when-at = at { $time }
when-from = starting at { $time } or later
when-between = starting between { $first } and { $last }
when-before = starting before { $time }
when-by = starting by { $time }
scope-order-kept = with the other tasks in their order
scope-reordered = in any order
echo-of-employee = Read as: can { $employee } { $action }?
echo-of-anyone = Read as: can anyone { $action }?
echo-limits = Limits: { $limits }.
echo-keep = no change to the data of { $names }
echo-forbid-window = no window changed
echo-forbid-duration = no task shortened
echo-forbid-shift = no shift changed
echo-forbid-level = no skill raised
echo-at-most = no change of more than { $length }
echo-drift = no visit moved by more than { $length }

swap-can = { $employee } and { $other_employee } can swap { $task } and { $other_task }
swap-cannot = { $employee } and { $other_employee } cannot swap { $task } and { $other_task }, in any order.
swap-cannot-take = { $employee } cannot take { $task }.
swap-unsettled = Not settled.
swap-not-found = I found no way to swap { $task } and { $other_task } as things are.
swap-no-option = No change to windows, durations or shifts is enough.
swap-echo = Read as: can { $employee } do { $other_task } and { $other_employee } do { $task }, in any order?
