"""What the figures of the first group show."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from calcsheet.trace import Value

if TYPE_CHECKING:
    from calcsheet.methods.footings.verification import Bearing


@dataclass(frozen=True)
class Scheme:
    """The resultant on the base, and the pressure or the area that resists it."""

    bearing: Bearing
    side: str  # in whose plane the section lies
    F_h: Value | None
    values: dict[str, Value]  # those of a Margin
