"""The first-group checks of one footing."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcsheet.trace import Sheet

if TYPE_CHECKING:
    from collections.abc import Callable

    from calcsheet.methods.footings.base import Base
    from calcsheet.methods.footings.verification import Bearing, Founded
    from calcsheet.methods.site.ground import Ground


def check_stability(sheet: Sheet, bearing: Bearing) -> None:
    """Every combination, under headings of its own. The sheet is the footing's."""


def probes(founded: Founded) -> list[Callable[[Sheet, Ground, Base], None]]:
    """For sizing: each makes one combination's checks on a trial sheet, and no more.

    A size passes ``check_stability`` if and only if it passes them all.
    """
    return []
