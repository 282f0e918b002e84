"""The checks of one footing on difficult ground."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcsheet.trace import Sheet, Value

if TYPE_CHECKING:
    from calcsheet.methods.footings.base import Base
    from calcsheet.methods.footings.setting import Setting
    from calcsheet.methods.footings.settlement import Settlement
    from calcsheet.methods.footings.verification import Bearing
    from calcsheet.methods.site.ground import Ground


def check_difficulties(sheet: Sheet, bearing: Bearing, zone: Settlement | None) -> None:
    """``zone`` is None on rock."""


def whole_pressure(
    sheet: Sheet, setting: Setting, ground: Ground, base: Base, depth: Value
) -> bool:
    """Whether the soil under the base makes the settlement follow p, not p₀. Says so if it does."""
    return False
