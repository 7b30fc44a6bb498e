"""The pictures: the schedule, the answer drawn, and the map."""
