"""The conversation: what was said, the line being typed, and what to ask next."""
