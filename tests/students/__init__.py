"""A synthetic student, for measuring the marking. It shares only the norms' tables with it."""
