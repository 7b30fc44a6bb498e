"""Everything that the assistant says, in English, for a dispatcher."""
