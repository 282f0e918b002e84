"""Sizes on a module."""

import math


def round_up(length: float, module: float) -> float:
    """Floating-point error adds no module, and leaves no tail of digits."""
    return round(math.ceil(length / module - 1e-9) * module, 6)
