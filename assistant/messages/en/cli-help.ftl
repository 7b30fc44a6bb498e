# Each message here is one line with no variable, so that --help need not load Fluent.

help-usage = usage:
help-synopsis = wsrp [--db FILE] [--lang LANGUAGE] [COMMAND ...]
help-summary = Explains a field-service schedule.
help-commands = commands:
help-epilogue = With no command, the chat opens on an example. Each command has its own --help.
help-positionals = positional arguments
help-options = options
help-help = show this help message and exit

command-chat = open the chat (the default)
command-ask = answer questions without the screen
command-serve = open the chat in a browser
command-report = explain every undone task
command-check = check a plan against the rules
command-solve = make a plan
command-convert = print a day as JSON, or as a VROOM problem
command-template = write a workbook to fill in
command-history = list or search saved answers
command-replay = ask a saved session again, and compare
command-export = write a session as Markdown or a scenario
command-delete = delete a saved session
command-scenarios = run scripted conversations

blank-file = FILE
blank-instance = INSTANCE
blank-language = LANGUAGE
blank-path = PATH
blank-plan = PLAN
blank-rule = RULE
blank-words = WORDS

value-instance = the day: JSON, a workbook, CSV files, an export of jobs, or a VROOM or VRPLIB problem
value-plan = not needed if the day's own file holds one
value-questions = with none, read from the input
value-file = ending in .xlsx (default: day.xlsx)
value-words = all must be in the question or answer
value-session = the id of a saved session, or "last"
value-paths = a scenario, or a folder of them

flag-plan = the day's plan; a command that needs one makes it if there is none
flag-example = a bundled day with its plan
flag-resume = go on where it stopped: the id of a saved session, or "last"
flag-lunch = 12:00-14:00/60, or none; overrides the file
flag-date = the day to take from an export that holds several, such as 2026-03-03
flag-shift = the shift of those whom only an export's technician column names
flag-depot = where those people start and finish
flag-osrm = take travel times from this OSRM server
flag-geocoder = send addresses to this Nominatim server, for their coordinates
flag-unit = the unit of a VRPLIB file's times, or of an export's bare durations
flag-zone = the time zone to convert an export's timestamps to, such as Europe/Paris
flag-rounding = how a VRPLIB file's coordinates become legs: dimacs (the default, cut to one decimal), trunc, round or exact
flag-seconds = the time limit (default: 15 for each answer, 30 for making a plan)
flag-method = ilp turns the search off: the reference
flag-port = the port on 127.0.0.1 (default: any that is free)
flag-no-browser = only print the link
flag-to = write a VROOM problem, whose vehicles carry the plan as steps
flag-exact = solve Model 1, and say whether the plan is proven best
flag-json = print JSON
flag-csv = print CSV
flag-html = write one page to send, which needs no network
flag-sessions = list sessions, not answers
flag-force = write over a file that exists
flag-o = write this file, in the format that its ending names
flag-db = the history (default: WSRP_DB, else in your data folder)
flag-lang = en or fr (default: WSRP_LANG, else en)
flag-version = show the version and exit
