"""VROOM's problem file as a day, and its solution as the plan."""
