"""The first group of limit states: bearing capacity, sliding, overturning, earthquakes."""
