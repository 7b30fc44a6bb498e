"""The assistant: language, conversation, history, screen and command line. No public API."""
