"""The tilt of a footing under its moments."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcsheet.trace import Sheet

if TYPE_CHECKING:
    from calcsheet.methods.footings.settlement import Settlement
    from calcsheet.methods.footings.verification import Bearing


def check_tilt(sheet: Sheet, bearing: Bearing, zone: Settlement) -> None:
    """Under a heading of its own. The sheet is the footing's."""
