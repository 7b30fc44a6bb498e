"""Every fixed word on the screen. The answers' own words are in `assistant.phrasing`."""

TITLE = "wsrp"

# The lines that keys stand for, and those that the screen answers itself.
APPLY_LINE = "apply {number}"
UNDO_LINE = "undo"
SAVE_LINE = "save"
QUIT_LINES = ("quit", "exit", ":q")
HELP_LINES = ("?",)
HISTORY_LINES = ("history",)

# Keys, as the footer names them.
APPLY = "Apply"
ASK_ABOUT = "Ask about it"
BACK = "Back"
CANCEL = "Cancel"
CLOSE = "Close"
DELETE = "Delete"
FIND = "Find"
HELP = "Help"
HISTORY = "History"
MAP = "Map"
OPTIONS = "Options"
QUIT = "Quit"
RESUME = "Resume"
SCHEDULE = "Schedule"
SELECT = "Select"
ASK = "Ask"
STEP = "Step"
STEP_THROUGH = "Step through"
UNDO = "Undo"
WHOLE_DAY = "Whole day"
ZOOM = "Zoom"

# The totals.
DONE = "{done:,}/{tasks:,} done"
UNDONE_COUNT = "{count:,} undone"
WORK = "work {minutes:,} min"
TRAVEL = "travel {minutes:,} min"
ONE_FAULT = "1 fault"
FAULTS = "{count:,} faults"
PINNED_COUNT = "{count:,} pinned"
NOW = "now {time}"

# The schedule.
UNDONE = "Undone"
FILTER_HINT = "A name, a task, a skill, “undone” or “faults”"
FILTER_UNDONE = "undone"
FILTER_FAULTS = "faults"
FILTERED = "Schedule: {words}"
NO_MATCH = "Nothing matches."
ABSENT = "absent"
LUNCH = "lunch"
APPOINTMENT = "appointment"
NEVER_OPEN = "never open"
LEGEND = {
    "task": "task",
    "travel": "travel",
    "wait": "waiting",
    "lunch": LUNCH,
    "appointment": APPOINTMENT,
}
FAULT = "fault"
PINNED = "pinned"

# The answer, drawn.
ANSWER = "Answer"
AFTER = "└ after"
SUPPOSED = "└ what if"
EARLIEST = "Earliest"
LATEST = "Latest"
MISSING = "Missing"
SKILL = "Skill"
MINUTES = "{minutes} min"
OPEN = "open {windows}"
MORE_ROUTES = "and {count:,} more routes"
LACK = "{task} needs {skill} {needs}, {employee} has {has}"
BINDS = {
    "opens": "{who} opens {at}",
    "closes": "{who} closes {at}",
    "shift_start": "shift starts {at}",
    "shift_end": "shift ends {at}",
    "lunch": "lunch {at}",
    "appointment": "appointment {at}",
    "pin": "{who} pinned {at}",
    "clock": "free from {at}",
    "asked": "asked for {at}",
}
CHANGES = {
    "opens": "opens {old} → {new}",
    "closes": "closes {old} → {new}",
    "shift_start": "shift starts {old} → {new}",
    "shift_end": "shift ends {old} → {new}",
    "level": "{skill} level {old} → {new}",
}
DURATIONS = "Duration"
DURATION_CHANGES = "minutes: {changes}"

# The map and the details.
MAP_OF_OPTION = "Map, after: {label}"
MAP_LEGEND = "⌂ home  ● task  ○ undone"
DETAILS = "Details"
DETAILS_HINT = "Click a task or a name, or press F2 and use the arrows."
IS_UNDONE = "undone"
DONE_BY = "{employee}, {span}"
NEEDS = "needs {skills}"
SHIFT = "shift {span}"
TASKS = "tasks: {count}"

# The conversation.
CONVERSATION = "Conversation"
MORE_BELOW = "Conversation (PgDn for more)"
WELCOME = "Ask about this day in your own words."
WELCOME_TOPICS = "Why a task is undone, who else could do it, what if someone is off sick."
WELCOME_KEYS = "Press ↓ for a question to start with, then Enter."
PROMPT_HINT = "Ask a question (↓ suggestions, ↑ earlier lines)"
WORKING = "Working… Esc cancels."
STILL_WORKING = "Looking for what would allow it… Esc cancels."
WAITING = "Waiting for the answer before it."
CANCELLING = "Cancelling…"
CANCELLED = "Cancelled. ↑ brings the line back."
RESUMED = "Resumed where it stopped."
EARLIER_TURNS = "{count:,} earlier answers are in the history (Ctrl+R)."
NOT_DRAWN = "This answer could not be drawn ({error!r})."

# The history.
SEARCH_HINT = "Search names, questions and answers"
NO_SESSIONS = "No saved session yet. Every answer is saved as it is given."
SESSION = "{started:%Y-%m-%d %H:%M}  {name}"
SESSION_TURNS = "#{id}, {turns} asked"
THIS_SESSION = "this one"
DELETE_AGAIN = "Press the key again to delete session {id} for good."
DELETE_OPEN = "This is the session that is open, so it cannot be deleted."
BUSY = "An answer is being worked out. Wait for it, or press Esc."
TURN_OF = "Session {id}, {asked:%Y-%m-%d %H:%M}: {number} of {count}"

# Help.
HELP_TITLE = "Help: choose a question to put it on the line"
KEYS = (
    ("↑", "earlier lines"),
    ("↓", "suggestions"),
    ("Tab", "complete, or next pane"),
    ("← →", "preview the options"),
    ("Ctrl+Y", "apply the one in view"),
    ("Ctrl+Z", "undo"),
    ("Ctrl+S", "save to new files"),
    ("Esc", "cancel, or go back"),
    ("PgUp/Dn", "scroll the conversation"),
    ("F2", "select in the schedule"),
    ("+ - < >", "zoom and pan there"),
    ("Ctrl+F", "filter the schedule"),
    ("F3", "map"),
    ("Ctrl+R", "history"),
    ("Ctrl+T", "light or dark"),
    ("Ctrl+Q", "quit"),
)
