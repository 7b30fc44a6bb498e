"""The rules of a day, one to a file, and the plain checker that holds a plan against them."""
