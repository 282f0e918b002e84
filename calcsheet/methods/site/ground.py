"""The column of soil under one place, with its water."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from calcsheet.messages import _
from calcsheet.methods.soils.soil import CUSHION, Soil
from calcsheet.project.faults import Refusal, refuse
from calcsheet.trace import Const, Expr, Value, order
from calcsheet.trace.units import m

SURFACE = Const(0, m)


class Stratum(NamedTuple):
    """A stretch of one soil, wholly above or wholly below the water. Depths are from the ground."""

    soil: Soil
    top: Expr
    bottom: Expr | None  # None: it goes on
    wet: bool = False
    buoyant: bool = False

    @property
    def end(self) -> float:
        return math.inf if self.bottom is None else self.bottom.value

    @property
    def thickness(self) -> Expr:
        assert self.bottom is not None
        return self.bottom if self.top is SURFACE else self.bottom - self.top

    @property
    def gamma(self) -> Value:
        return self.soil.need("gamma_sb" if self.buoyant else "gamma_II")


def clip(strata: list[Stratum], top: Expr, bottom: Expr | None) -> list[Stratum]:
    """The parts that lie between two depths."""
    end = math.inf if bottom is None else bottom.value
    return [
        stratum._replace(
            top=stratum.top if order(stratum.top.value, top.value) > 0 else top,
            bottom=stratum.bottom if order(stratum.end, end) < 0 else bottom,
        )
        for stratum in strata
        if order(min(stratum.end, end), max(stratum.top.value, top.value)) > 0
    ]


@dataclass(frozen=True)
class Ground:
    layers: list[Stratum]  # not yet divided at the water
    water: Value | None
    natural_surface: Expr = SURFACE  # its depth, under a grading fill

    @property
    def end(self) -> float:
        return self.layers[-1].end

    @cached_property
    def strata(self) -> list[Stratum]:
        if self.water is None:
            return self.layers
        return [*clip(self.layers, SURFACE, self.water), *self._below(self.water)]

    def _below(self, water: Value) -> Iterator[Stratum]:
        buoyant = True
        for part in clip(self.layers, water, None):
            buoyant = buoyant and not part.soil.data.aquiclude
            yield part._replace(soil=part.soil.submerged or part.soil, wet=True, buoyant=buoyant)

    @cached_property
    def aquiclude(self) -> Expr | None:
        """The depth of the aquiclude on which the water stands."""
        wet = [stratum for stratum in self.strata if stratum.wet]
        held = next((stratum for stratum in wet if not stratum.buoyant), None)
        return held.top if held and held is not wet[0] else None

    def between(self, top: Expr, bottom: Expr | None) -> list[Stratum]:
        return clip(self.strata, top, bottom)

    def under(self, depth: float) -> Stratum:
        """The stratum that begins at this depth, or holds it."""
        for stratum in self.strata:
            if order(stratum.end, depth) > 0:
                return stratum
        raise self.too_shallow()

    def with_cushion(self, soil: Soil, top: Expr, bottom: Expr) -> Ground:
        below = clip(self.layers, bottom, None)
        if not below:
            raise self.too_shallow()
        layers = [*clip(self.layers, SURFACE, top), Stratum(soil, top, bottom), *below]
        return Ground(layers, self.water, self.natural_surface)

    def too_shallow(self) -> Refusal:
        last = next(layer.soil for layer in reversed(self.layers) if layer.soil.label != CUSHION)
        return refuse(
            last.data.at["thickness"],
            _(
                "The borehole ends at {depth}, above the bottom of the compressible zone.",
                depth=Const(round(self.end, 2), m),
            ),
            _(
                "Add the deeper layers, or leave out the last layer's thickness if it is known to"
                " go on."
            ),
        )
