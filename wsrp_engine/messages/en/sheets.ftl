sheet-named = sheet { $name }
sheet-title = sheet { $name }
sheet-whole-file = the file
sheet-row = row { $row }
sheet-column = column { $column }

sheet-damaged = it is not a workbook, or is damaged or cut off ({ $detail })
sheet-password = the workbook has a password: save a copy without one
sheet-too-many = it has { NUMBER($count, useGrouping: 1) } sheets, and the limit is { $most }
sheet-too-many-cells = its sheets span more than the limit of { NUMBER($most, useGrouping: 1) } cells
sheet-unpacks = it unpacks to { NUMBER($size, useGrouping: 1) } MB, and the limit is { $most } MB
sheet-spans = a sheet spans { NUMBER($rows, useGrouping: 1) } rows and { NUMBER($columns, useGrouping: 1) } columns, and the limit is { NUMBER($most, useGrouping: 1) } cells. Is there a stray cell far from the table?
sheet-xls-errors = some cells hold an error such as #N/A. In an xls file these read as empty: save it as xlsx to be told which they are.
sheet-ods-merged = some cells are merged over several rows. In an ods file only the first of those rows gets the value: unmerge them, or save the file as xlsx.
sheet-csv-large = it is beyond the limit of { NUMBER($rows, useGrouping: 1) } rows and { NUMBER($most, useGrouping: 1) } cells
sheet-csv-quote = row { $row }: a quote is out of place or never closed
sheet-cell-full = { $value } is longer than the { NUMBER($most, useGrouping: 1) } characters that a cell holds. Write the day as .json

sheet-no-tasks = there is no sheet or CSV file named { $table }, and among { $names } there is not just one with the columns of a table of jobs. `wsrp template day.xlsx` writes a workbook to fill in
sheet-no-staff = nobody is named to do the jobs: { $sheet } has no column { $column }, and there is no sheet or CSV file named { $table } (see `wsrp template`; for CSV files, name the folder that holds both)
sheet-one-of-a-folder = this is not a day, but one of its tables: name the folder, not one of its files
sheet-table-twice = { $other } holds the { $table } table too: remove one of them
sheet-name-typo = this name is not known. If it means { $meant }, write that; if not, give it a name that is less alike
sheet-unread = { $sheet } is not read, since its name is none of the known tables

sheet-no-header = no header row was found, with columns such as { $names }
sheet-no-column = there is no column { $name }
sheet-perhaps-renamed = { $cause }. If it is among { $names }, rename that column
sheet-no-durations = there is no column { $name }, nor a booked start and end to take it from
sheet-no-places = it needs the columns { $latitude } and { $longitude }, or addresses and --geocoder, or a travel matrix. For employees, --depot LAT,LON will do
sheet-no-shifts = it needs the columns { $start } and { $end }, or one shift for all, as in --shift 08:00-17:00
sheet-rival-columns = { $name } means the same as { $other } in column { $column }: remove or rename one of them
sheet-header-typo = the header { $name } is not known. If it means { $meant }, write that; if not, give it a name that is less alike
sheet-unread-columns = in { $sheet }, these columns are not read: { $names }
sheet-unread-rules = In { $sheet }, { $count ->
        [one] the column { $names } may hold a rule, and is not taken into account. Give it a name that wsrp knows, or remove it.
       *[other] the columns { $names } may hold rules, and are not taken into account. Give them names that wsrp knows, or remove them.
    }

sheet-row-long = it has { $count } cells and the header has { $size }. Does a name or a decimal number hold the separator without quotes?
sheet-row-short = it stops before its last column. Is the file cut off?
sheet-totals = { $where }: { $count ->
        [one] this row is taken for a total or a footer, and is not read
       *[other] this row and others, { $count } in all, are taken for totals or footers, and are not read
    }
sheet-hidden-rows = in { $sheet }, { $count ->
        [one] { $count } hidden row was read like the others. To leave it out, delete it.
       *[other] { $count } hidden rows were read like the others. To leave them out, delete them.
    }
sheet-listed-twice = { $name } is listed more than once: see row { $row }
sheet-no-rows = it has a header and no rows
sheet-no-employees = it lists no employees
sheet-no-employee = there is no employee { $name }
sheet-no-task = there is no task { $name }
sheet-no-such-type = { $where }: no employee has the name or the type { $names }, so that time is never used
sheet-bare-times = { $where }: times that are bare numbers are read as minutes from midnight, so { $value } is { $time }
sheet-shared-half = { $where }: only one of { $start } and { $end } says AM or PM, and they are read as { $span }
sheet-hours-or-minutes = { $where }: { $value } is read as hours and minutes, but may be minutes and seconds. Write (h:mm) in the header, or (mm:ss) over cells of text.
sheet-no-half = { $where }: { $value } and times like it are read as in the night. If they are in the afternoon, write PM or use the 24-hour clock. If not, write AM or give --shift.
sheet-zone-kept = { $where }: the header names a time zone, but --zone cannot convert { $value }, so such times are read as they stand. Write them as 2026-03-31T08:00Z.
sheet-zone-other-date = { $where }: the row's date is taken to be in this time zone too, so --zone moves the row to another date. To be sure, write its time as 2026-03-31T08:00Z.
sheet-night = { $where }: a window of { $task } ends before any shift starts. If it is in the afternoon, write PM or use the 24-hour clock.
sheet-times-twice = these times are also given in a start or an end column
sheet-split-shift = a shift is one range of times: make the pause an appointment, or give each shift a row with the same Person
sheet-lunch-twice = lunch is also given by its from, until and duration
sheet-lunch-no-duration = lunch has a window but no duration
sheet-level-alone = there is a level, but no skill
sheet-skill-twice = the skill { $skill } is given twice
sheet-lone-skills = the employees' only skill is { $held } and the tasks need only { $needed }, so the two are treated as one

sheet-setting-unknown = unknown setting { $name } (the nearest is { $guess })
sheet-setting-twice = { $name } is set more than once
sheet-setting-rest = { $where }: what follows the value of { $name } is no known unit, and is not read
sheet-settings-shape = each setting has a row, with its value in the next cell
sheet-no-settings = { $sheet } names no known setting, so it changes nothing

sheet-matrix-shape = { $name } heads no column: a matrix has the places along its top row, and the same places down its first column
sheet-matrix-row-long = the row is longer than the header
sheet-two-rows = { $name } has more than one row
sheet-two-columns = { $value } heads more than one column
sheet-no-row = there is no row for { $names }
sheet-leg = { $origin } to { $destination }
sheet-travel-distance = travel is a time in minutes, and this is in { $unit }
sheet-distance-unit = write the unit of these distances in the corner: (km), (miles) or (metres)
sheet-rounded-up = in { $sheet }, times are rounded up to whole minutes. To keep their seconds, write { $exact } in its corner.
sheet-needs-minutes = it is of no use without the table { $table }
sheet-other-places = every matrix needs the same places, but only some have { $names }
sheet-profile-unnamed = a numbered travel table needs the setting { $setting }, which names its profile

sheet-no-plan = it needs exactly one table named Plan, with Employee, Task and Start
sheet-plan-empty = the plan has a header and no rows
sheet-plan-no-employee = the day has no employee { $name }. Is it a plan for another day?
sheet-plan-no-task = the day has no task { $name }. Is it a plan for another day?
sheet-plan-both = { $name } is listed both as done and as undone
sheet-plan-two-lunches = { $name } has more than one lunch
sheet-plan-break-twice = this break of { $name } has two times
sheet-plan-breaks = the day gives { $name } { $count } { $count ->
        [one] break
       *[other] breaks
    }: list each by its number, or none
sheet-plan-ends = { $where }: end times are not read, and this one does not fit the { $duration } that { $task } takes
sheet-plan-unlisted = it does not list { $tasks }, taken as undone. Is the file cut off?
