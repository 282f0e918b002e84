"""The drawings of the building in plan."""
