"""A day, its plan, and the rules that a plan must obey."""
