"""From phrases to frames, by tables that know no language."""
