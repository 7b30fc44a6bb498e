"""Making a plan for a day, and improving one."""
