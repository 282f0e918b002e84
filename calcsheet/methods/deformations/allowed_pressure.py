"""What the norms allow in place of R by the formula."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcsheet.trace import Sheet, Value

if TYPE_CHECKING:
    from calcsheet.methods.footings.base import Base
    from calcsheet.methods.footings.verification import Founded
    from calcsheet.methods.site.ground import Ground


def changes_resistance(founded: Founded) -> bool:
    """Whether ``allowed_resistance`` can return another value than it is given."""
    return False


def allowed_resistance(
    sheet: Sheet, founded: Founded, ground: Ground, base: Base, R: Value
) -> Value:
    """The value to which the pressures are held."""
    return R
