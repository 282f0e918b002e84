"""Shallow footings by the second group of limit states."""
