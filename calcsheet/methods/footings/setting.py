"""What a footing stands in and under, whatever its size."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from calcsheet.methods.difficult_ground.site import DifficultSite
from calcsheet.methods.footings.surroundings import Surroundings
from calcsheet.methods.inputs import FootingInput, Given
from calcsheet.methods.job import Job
from calcsheet.methods.site.ground import Ground
from calcsheet.methods.soils.soil import Soil
from calcsheet.methods.stability.site import StabilitySite
from calcsheet.methods.wetting.site import WettedSite
from calcsheet.trace import Const, Expr, Value
from calcsheet.trace.units import m

THINNEST_CUSHION = 0.5  # m


class Basement(NamedTuple):
    depth: Value
    width: Value | None
    floor_thickness: Value
    floor_gamma: Value | None  # None where the floor has no thickness

    @property
    def underside(self) -> Expr:
        return self.depth + self.floor_thickness if self.floor_thickness.value else self.depth


@dataclass(frozen=True)
class Structure:
    """What all the footings of a building share."""

    given: Given
    basement: Basement | None
    slenderness: Value | None  # L/H, of a rigid scheme
    limit_settlement: Value | None
    limit_tilt: Value | None = None
    limit_difference: Value | None = None  # (Δs/L)_u
    mean_settlement: bool = False  # the limit settlement is that of the building's mean


@dataclass(frozen=True)
class Setting:
    job: Job
    footing: FootingInput
    structure: Structure
    natural: Ground
    excavation: Given
    d_fn: Value | None
    cushion: Soil | None
    stability: StabilitySite
    wetting: WettedSite
    difficulties: DifficultSite
    floor_loads: tuple[Value, ...] = ()  # on the whole site
    surroundings: Surroundings | None = None
    height: float | None = None  # of the concrete, where a chosen depth must make room for it

    @property
    def basement(self) -> Basement | None:
        return self.structure.basement if self.footing.data.basement else None

    def headroom(self, depth: Expr) -> Expr:
        """From the base up to the ground, or to the underside of the basement floor."""
        return depth - self.basement.underside if self.basement else depth

    def ground_before_sizing(self, depth: Expr) -> Ground:
        """With a cushion whose thickness is still open at its thinnest."""
        if self.cushion is None:
            return self.natural
        thickness = self.footing.cushion.get("thickness", Const(THINNEST_CUSHION, m))
        return self.natural.with_cushion(self.cushion, depth, depth + thickness)
