"""The tilt that the neighbouring loads cause, from the settlements of the base's edges."""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING

from calcsheet.messages import _, verbatim
from calcsheet.methods.footings.sublayers import BETA
from calcsheet.trace import Sheet, Value, sqrt
from calcsheet.trace.units import mm, one

if TYPE_CHECKING:
    from calcsheet.methods.footings.base import Base
    from calcsheet.methods.footings.settlement import Settlement
    from calcsheet.methods.footings.surroundings import Surroundings


def tilt_from_neighbours(sheet: Sheet, base: Base, zone: Settlement, around: Surroundings) -> Value:
    zone.stresses.job.say_if_borrowed(sheet, "edge_tilt", _("Tilt from the neighbouring loads"))
    tilts = []
    for axis, side, (dx, dy) in (("x", base.side("l"), (0.5, 0.0)), ("y", base.b, (0.0, 0.5))):
        edges = []
        for number, reach in ((1, side.value), (2, -side.value)):
            text = _(
                "Settlement of edge {number} along {axis} from the neighbouring loads, by the "
                "sublayers of the table",
                number=number,
                axis=verbatim(f"${axis}$"),
            )
            s = _settlement(zone, around.shifted(dx * reach, dy * reach))
            name, symbol = f"tilt.s_{axis}{number}", f"s_{number}"
            edges.append(
                sheet.numerical(name, s, mm, text, cite="neighbours", symbol=symbol, decimals=2)
            )
        formula = (edges[0] - edges[1]) / side
        tilts.append(sheet.step(f"tilt.i_{axis}", formula, one, cite="edge_tilt", decimals=5))
    formula, text = sqrt(tilts[0] ** 2 + tilts[1] ** 2), _("Tilt from the neighbouring loads")
    return sheet.step("i_nf", formula, one, text, cite="edge_tilt", decimals=5)


def _settlement(zone: Settlement, around: Surroundings) -> float:
    around.prepare(row.point.depth.value for row in zone.rows)
    s = 0.0
    for rows in pairwise(zone.rows):
        stress = sum(around.stress(row.point.depth.value) for row in rows) / 2
        s += BETA.value * stress * rows[1].cells["h"].value / rows[1].cells["E"].value
    return round(s, 2)
