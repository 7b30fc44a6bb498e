"""One function for each command, which takes its arguments and returns the exit code."""
