"""What the norms allow in place of R by the formula."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcsheet.methods.deformations.interrupted_strip import check_slabs
from calcsheet.methods.deformations.raised_resistance import raised_resistance
from calcsheet.trace import Sheet, Value

if TYPE_CHECKING:
    from calcsheet.methods.footings.base import Base
    from calcsheet.methods.footings.verification import Founded
    from calcsheet.methods.site.ground import Ground


def changes_resistance(founded: Founded) -> bool:
    """Whether the pressures are held to anything other than R by the norm's main formula."""
    data = founded.setting.footing.data
    return data.raise_R or data.R_from_table or data.slabs is not None


def allowed_resistance(
    sheet: Sheet, founded: Founded, ground: Ground, base: Base, R: Value
) -> Value:
    """The value to which the pressures are held."""
    data = founded.setting.footing.data
    if data.slabs is not None:
        check_slabs(sheet, founded, ground, base, R)
    return raised_resistance(sheet, founded, ground, base, R) if data.raise_R else R
