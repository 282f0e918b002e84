"""Tilt, the finite layer, and what the norms let change R."""
