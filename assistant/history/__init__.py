"""Every question and answer, kept in SQLite with the day and plan that it was about."""
