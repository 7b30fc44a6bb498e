"""What opens over the chat: help, questions about a selection, the map and the history."""
