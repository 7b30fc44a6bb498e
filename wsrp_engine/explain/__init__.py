"""From a wish to its verdict, reason and options."""
