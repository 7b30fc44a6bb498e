"""From phrases to a request. This part sees roles, never the words of a language."""
