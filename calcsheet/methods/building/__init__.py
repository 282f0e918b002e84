"""The footings of a building together: their plan, their marks, and the checks between them."""
