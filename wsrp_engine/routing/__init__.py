"""One employee's route as numbers: finding its best order, its least changes and its times."""
