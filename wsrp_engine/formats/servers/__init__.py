"""The servers that a user may name: OSRM for roads, and Nominatim for addresses."""
