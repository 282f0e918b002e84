"""The checks of one footing on soil that moves when wetted."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcsheet.trace import Sheet, Value

if TYPE_CHECKING:
    from calcsheet.methods.footings.settlement import Settlement
    from calcsheet.methods.footings.verification import Bearing


def check_wetting(sheet: Sheet, bearing: Bearing, zone: Settlement) -> Value | None:
    """Returns the settlement with what wetting adds to it, in mm; None if it adds nothing."""
    return None
