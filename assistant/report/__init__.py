"""Every undone task, with its cause and its simplest remedy."""
