"""The command line. Each command imports what it needs only once it has been chosen."""
