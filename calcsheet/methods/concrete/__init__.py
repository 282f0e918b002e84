"""The concrete and reinforcement of a footing."""
