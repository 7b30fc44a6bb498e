"""The Textual app. It draws what the conversation says, and decides nothing about the day."""
