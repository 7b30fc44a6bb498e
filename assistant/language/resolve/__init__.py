"""From a frame to a request: names, pronouns and follow-ups, from the day and the conversation."""
