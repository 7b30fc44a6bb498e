"""The best order of one route under a ranking, and the proof that it is the best."""
