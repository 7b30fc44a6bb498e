"""One employee's route: how it is posed, timed and added to, and the gate that it must pass."""
