cli-count = { $count ->
        [0] no
        [1] one
        [2] two
        [3] three
        [4] four
        [5] five
        [6] six
        [7] seven
        [8] eight
        [9] nine
        [10] ten
       *[other] { NUMBER($count, useGrouping: 1) }
    }

usage-error = { $prog }: error: { $message }
usage-argument = argument { $argument_name }: { $message }
usage-required = the following arguments are required: { $value }
usage-needs-value = expected one argument
usage-takes-no-value = ignored explicit argument { $value }
usage-ambiguous = ambiguous option: { $option } could match { $matches }
usage-choice = invalid choice: { $value } (choose from { $choices })
usage-number = { $text } is not a number above 0, up to { $most }
usage-whole-number = { $text } is not a whole number from 1 to { $most }
usage-language = { $language } is not a language that wsrp speaks. --lang and WSRP_LANG take: { $known }.
usage-near-command = { $name } is not a command. Did you mean { $near }?
usage-no-command = { $name } is not a command. To open a day: wsrp chat FILE
usage-strays = unrecognized arguments: { $words }
usage-stray-plan = { usage-strays }. If that is the plan, write --plan { $plan }.
usage-stray-plan-flag = { usage-strays }. Here the plan follows the day, without --plan.

cli-interrupted = Interrupted.
cli-file-failed = { $file }: { $cause }
cli-failed = The command failed: { $cause }
cli-fault = A fault in wsrp stopped it ({ $error }). WSRP_DEBUG=1 shows where.
cli-warning = Warning: { $warning }
cli-wrote = Wrote { $file }.
cli-wrote-template = Wrote { $file }. Fill it in, then open it with: wsrp chat { $file }
cli-target-ending = { $file }: the file's name must end in { $endings }
cli-target-no-folder = { $file }: it cannot be written: there is no folder { $folder }
cli-target-is-input = { $file } is the input, which is never written over. Choose another name.
cli-target-exists = { $file } exists already. Choose another name, or add --force.

cli-name-a-day = Name a day, or try a bundled one with --example tuesday.
cli-day-before-question = Name a day before the question, or try --example tuesday.
cli-plan-is-no-question = { $file } is not a question. If it is the plan, write --plan { $file }.
cli-example-alone = --example is a day with its plan: name no other day or plan.
cli-example-not-read = { $flag } says how to read a file, so it does not go with --example.
cli-resume-alone = --resume brings its own day and plan: name no other, and no { $flag }.
cli-report-needs-all-legs = a report needs nearly every leg by road, and this day fetches them only as it needs them. With --osrm, all are fetched for up to { NUMBER($most, useGrouping: 1) } places: split a larger day by region, or ask about single tasks with wsrp ask.
cli-resume-language = a session keeps its language, so this one goes on in { $language }.
cli-planning-first = No plan was given, so one is made first.
cli-needs-terminal = The chat needs a terminal. From a script, use wsrp ask.
cli-session-saved = The session is saved. To go on with it: wsrp chat --resume last
cli-has-faults = the plan has { cli-count } { $count ->
        [one] fault
       *[other] faults
    }.
cli-fault-line = { $employee }: { $message }
cli-more-faults = `wsrp check` lists them all.

cli-no-plan = { $file } holds no plan. Name one: wsrp check INSTANCE PLAN
cli-check-valid = The plan is valid.
cli-check-valid-so-far = The plan breaks none of the rules that could be checked, but it may break others: see below.
cli-check-faults = The plan has { cli-count } { $count ->
        [one] fault
       *[other] faults
    }.
cli-caveats = Nothing here is proven, since not all of the day's rules could be taken into account:
cli-check-totals = It does { $done } of { $total } tasks, with { $work } of work and { $travel } of travel.
cli-solve-totals = The plan does { $done } of { $total } tasks, with { $work } of work and { $travel } of travel.
cli-priority = Its tasks' priorities add up to { $priority }.
cli-cost = It costs { $cost }, in the file's own unit.
cli-proven-best = It is proven best.
cli-maybe-not-best = It may not be the best: --exact looks for a proof, or gives the gap.
cli-plan-needs-to = A day in our JSON or in a workbook holds no plan. --plan goes with --to vroom.
cli-together-layout = --together prints text or --json, and cannot go with --csv or --html.
cli-one-layout = Choose one of --json, --csv and --html.

cli-history-empty = The history is empty.
cli-history-no-match = No saved answer holds those words.
cli-no-session = No session was found.
cli-session-heading = Session { $session }: { $name }, { $when }
cli-session-line = { $name }, { cli-count } { $count ->
        [one] line
       *[other] lines
    }: { $question }
cli-deleted = Deleted session { $session }.

cli-replay-same = same
cli-replay-differs = DIFFERS
cli-replay-skipped = skipped
cli-replayed = Session { $session }, { cli-count } { $count ->
        [one] line
       *[other] lines
    }: { $outcome }.
cli-replay-outcome = { $count ->
        [0] no difference
        [one] one answer changed
       *[other] { cli-count } answers changed
    }
cli-unproven = This answer was not proven, so its figures may vary.
cli-scenario-passed = passed
cli-scenario-failed = FAILED
cli-scenario-step = step { $step }: { $question }
cli-scenarios-passed = { $passed } of { $total } passed.
