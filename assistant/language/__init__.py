"""From what the dispatcher types to a request."""
