"""Days, plans and the rules that join them; and why a plan is as it is."""
