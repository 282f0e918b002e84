"""The ground as the student sees it, and its frost."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from calcsheet.norms import load_norm
from calcsheet.norms.grid import Grid
from tests.students.hand import Hand
from tests.students.soils import CLAYEY, Soil, physical, read_tables, saturated
from tests.students.tables import along_row, beside

TINY = 1e-7


class Layer(NamedTuple):
    top: float
    bottom: float
    soil: Soil
    wet: bool = False


@dataclass
class Site:
    hand: Hand
    project: Mapping[str, Any]
    layers: list[Layer]  # divided at the water

    @property
    def tables(self) -> Mapping[str, Grid]:
        return load_norm(self.project["norm"]).tables

    @property
    def course(self) -> bool:
        return bool(self.project["procedure"] == "course")

    @property
    def water(self) -> float:
        return float(self.project["site"].get("water_depth", math.inf))

    def between(self, top: float, bottom: float) -> list[Layer]:
        cut = [
            part._replace(top=max(part.top, top), bottom=min(part.bottom, bottom))
            for part in self.layers
        ]
        return [part for part in cut if part.bottom - part.top > TINY]

    def under(self, depth: float) -> Layer:
        return next(part for part in self.layers if part.bottom > depth + TINY)

    def gamma(self, part: Layer, purpose: str) -> float:
        """Only the last layer is ever an aquiclude."""
        buoyant = part.wet and not part.soil.data.get("aquiclude")
        if buoyant and not self.hand.errs("buoyancy", purpose):
            return part.soil.values["gamma_sb"]
        return part.soil.values["gamma"]

    def weight(self, top: float, bottom: float, purpose: str) -> float:
        parts = self.between(top, bottom)
        return sum(self.gamma(part, purpose) * (part.bottom - part.top) for part in parts)

    def held_water(self, depth: float) -> float:
        held = next((part.top for part in self.layers if part.soil.data.get("aquiclude")), None)
        if held is None or depth < held - TINY or self.project["norm"] == "ge":
            return 0
        return 10 * max(0, held - self.water)

    def lay(self, top: float, bottom: float, dry: Soil, wet: Soil) -> None:
        """In place of whatever is there."""
        water = min(max(self.water, top), bottom)
        own = [Layer(top, water, dry), Layer(water, bottom, wet, True)]
        own = [part for part in own if part.bottom > part.top + TINY]
        self.layers = [*self.between(0, top), *own, *self.between(bottom, math.inf)]


def survey(hand: Hand, project: Mapping[str, Any]) -> Site:
    site, top = Site(hand, project, []), 0.0
    for number, data in enumerate(project["site"]["layers"], 1):
        at, bottom = f"soil.{number}", top + data.get("thickness", math.inf)
        dry = wet = physical(hand, at, data)
        if site.course and dry.name in CLAYEY and bottom > site.water + TINY:
            wet = saturated(hand, at, dry)
        if wet is dry or top < site.water - TINY:
            read_tables(hand, at, dry, site.tables)
            at += ".sat"
        if wet is not dry:
            read_tables(hand, at, wet, site.tables)
        site.lay(top, bottom, dry, wet)
        top = bottom
    return site


def frost(site: Site) -> None:
    """The frost stays within the layer under the topsoil."""
    hand, table, building = site.hand, site.tables["frost_factor"], site.project["building"]
    soil = site.project["site"]["layers"][1]["soil"]
    d_0 = table.filled(soil, "d_0").value
    factors = sorted({str(table.filled(row, "d_0").value) for row in table.rows})
    d_0 = float(beside(factors, str(d_0), hand.shift("row for d_0")))
    d_fn = hand.put("site.d_fn", d_0 * math.sqrt(site.project["site"]["frost"]["M_t"]))
    k_h = 1.1
    if "temperature" in building:
        table = site.tables["k_h"]
        row = beside(list(table.rows), building["floor"], hand.shift("row for k_h"))
        k_h = along_row(table, row, building["temperature"])
        if site.project["norm"] == "ua":  # for a ledge of 1.5 m
            k_h = min(1, k_h + 0.1)
    hand.put("F1.d_f", k_h * d_fn)
