"""One conversation about a day. The chat, `ask`, replay and scenarios all drive it."""
