"""How large an input may be. Each limit is far above real use, and is tested before the work."""

MEGABYTE = 1_000_000

MAX_FILE_BYTES = 100 * MEGABYTE
MAX_UNPACKED_BYTES = 250 * MEGABYTE
MAX_NESTING = 32
# Travel matrices aside, which only the size of the file bounds.
MAX_JSON_VALUES = 4_000_000
MAX_SHEETS = 200
MAX_SHEET_ROWS = 1_048_576
MAX_SHEET_CELLS = 10_000_000
MAX_EMPLOYEES = 10_000
MAX_TASKS = 200_000
# The legs between them, which are all kept, must fit in a file that can be read back.
MAX_ROAD_PLACES = 2000
# A day with more places fetches only the legs that it needs.
MAX_PLACES_UP_FRONT = 500
MAX_REPLY_BYTES = 20 * MEGABYTE
# Leaves room for the huge figures that stand for "no road", and keeps sums within 64 bits.
MAX_TRAVEL_MINUTES = 10**10
