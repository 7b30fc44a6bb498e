"""Conversations that are asked again: saved sessions, and scenarios with expected answers."""
