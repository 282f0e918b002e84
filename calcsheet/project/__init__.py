"""The input model, its readers, and faults that point at a line."""
