"""The chat in a browser: textual-serve, for one user on their own computer."""
