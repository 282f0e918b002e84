"""Different, solvable assignments from one template."""
