"""σ_z, the whole vertical stress under the centre of a base, and its diagram."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calcsheet.messages import _
from calcsheet.methods.footings.stresses import Point, Stresses
from calcsheet.methods.soils.soil import Soil
from calcsheet.methods.wetting.sublayers import Cells, Slice
from calcsheet.trace import Expr, Sheet, Value, order
from calcsheet.trace.units import kPa, m


@dataclass(frozen=True)
class TotalStress:
    stresses: Stresses
    cite: str
    surplus: Value | None = None  # the part of the pressure that σ_zg holds already
    # The cells of what wetting adds at a point; the stress itself is "added".
    wetting: Callable[[Sheet, Point], Cells] | None = None
    _probed: dict[float, Cells] = field(default_factory=dict)

    def at(self, sheet: Sheet, z: Value) -> Cells:
        point = self.stresses.at(sheet, z)
        cells = {"alpha": point.alpha, "sigma_zp": point.sigma_zp, "sigma_zg": point.sigma_zg}
        formula: Expr = point.sigma_zp
        if self.surplus is not None:
            formula = cells["sigma_zp"] = sheet.step(
                "sigma_zp_net",
                point.sigma_zp - point.alpha * self.surplus,
                kPa,
                _("Net stress from the footing"),
                cite=self.cite,
                symbol="sigma'_zp",
            )
        formula = formula + point.sigma_zg
        if self.wetting:
            cells |= self.wetting(sheet, point)
            formula = formula + cells["added"]
        text = _("Total vertical stress")
        cells["sigma"] = sheet.step("sigma_z", formula, kPa, text, cite=self.cite)
        return cells

    def probe(self, sheet: Sheet, z: float) -> Cells:
        """The same, off the record."""
        if z not in self._probed:
            trial = sheet.scope("probe").trial()
            self._probed[z] = self.at(
                trial, trial.numerical("z", z, m, _("Depth below the base"), cite=self.cite)
            )
        return self._probed[z]


def surplus_pressure(sheet: Sheet, stresses: Stresses, p: Value, cite: str) -> Value | None:
    """What σ_zp counts beyond p − σ_zg,0, where the settlement is summed with more than that."""
    if order(stresses.pressure.value + stresses.sigma_zg0.value, p.value) <= 0:
        return None
    formula: Expr = stresses.sigma_zg0
    if order(stresses.pressure.value, p.value):
        formula = stresses.pressure + formula - p
    text = _("Part of the pressure in $sigma_zp$ that adds nothing to the natural stress")
    return sheet.step("p_e", formula, kPa, text, cite=cite)


class Zone(NamedTuple):
    """A stretch that deforms. Its depths are below the base."""

    top: float
    bottom: float
    result: Value


@dataclass(frozen=True)
class WettingDiagram:
    stresses: Stresses
    line: list[tuple[float, float]]  # σ_z by the depth below the base
    thresholds: list[tuple[float, float, Value]]  # p_sl or p_sw, from one depth to another
    zones: list[Zone]
    marks: list[tuple[float, Value]]  # the stresses of the table


def diagram(
    sheet: Sheet,
    stress: TotalStress,
    slices: Sequence[Slice],
    threshold: Callable[[Slice], Value | None],
    groups: Sequence[tuple[Sequence[Cells], Value]],
) -> WettingDiagram:
    """``groups``: rows of the tables, each lot with its sum."""
    marks = [(row["z"].value, row["sigma"]) for rows, _sum in groups for row in rows]
    depths = [0.0, *(part.bottom for part in slices)]
    line = [(z, stress.probe(sheet, z)["sigma"].value) for z in depths]
    spans: dict[Soil, tuple[float, float, Value]] = {}
    for part in slices:
        if (value := threshold(part)) is not None:
            top = spans[part.soil][0] if part.soil in spans else part.top
            spans[part.soil] = (top, part.bottom, value)
    zones: list[Zone] = []
    for rows, result in groups:
        for row in rows:
            top = row["top"].value
            if zones and zones[-1].result is result and order(zones[-1].bottom, top) == 0:
                top = zones.pop().top
            zones.append(Zone(top, row["bottom"].value, result))
    line = sorted(line + [(z, value.value) for z, value in marks])
    return WettingDiagram(stress.stresses, line, list(spans.values()), zones, marks)
