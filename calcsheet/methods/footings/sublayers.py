"""The depths at which the ground under a base is divided."""

from typing import NamedTuple

from calcsheet.messages import _
from calcsheet.methods.footings.stresses import Stresses
from calcsheet.trace import Expr, Sheet, Value, order
from calcsheet.trace.units import m

THICKNESS = 0.2  # times the width
MOST = 600


class Division(NamedTuple):
    z: float
    whole: int  # the number of whole sublayers above it
    boundary: Expr | None = None  # the depth of a layer's bottom or of the water, if it is one


class Sublayers:
    def __init__(self, sheet: Sheet, stresses: Stresses) -> None:
        text = _(
            "Thickness of a sublayer; each is also split at the layers' bottoms and at the water"
        )
        self.h = sheet.step(
            "h_i", THICKNESS * stresses.base.width, m, text, cite="settlement", symbol="h"
        )
        self.depth = stresses.depth
        ground, h, top = stresses.ground, self.h.value, stresses.depth.value
        bounds = [
            Division(part.end - top, 0, part.bottom)
            for part in ground.between(self.depth, None)
            if part.end - top < MOST * h
        ]
        taken = {round(b.z / h) for b in bounds if order(round(b.z / h) * h + top, b.z + top) == 0}
        last = int(min(MOST, (ground.end - top) / h))
        self.divisions = sorted(
            [*(Division(i * h, i) for i in range(last + 1) if i not in taken), *bounds]
        )

    def z(self, sheet: Sheet, division: Division) -> Value:
        formula = (
            division.whole * self.h if division.boundary is None else division.boundary - self.depth
        )
        return sheet.step("z", formula, m, _("Depth below the base"), cite="settlement")
