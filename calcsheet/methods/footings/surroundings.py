"""The stress that other loaded areas put under a footing, by corner points.

α comes from the solution from which the norms' table was made. The table itself would not do:
the share of a distant area is a small difference of four nearly equal readings.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from calcsheet.messages import Msg

DECIMALS = 2  # of the stress, kPa: the sum is used as it is printed
FAR = 10  # beyond so many times its longer side, an area acts as a point load


class Area(NamedTuple):
    """A rectangle under a uniform pressure."""

    name: Msg | str
    x: float
    y: float
    l: float  # along x
    b: float
    level: float
    pressure: float


def corner_share(a: Any, b: Any, z: Any, maths: Any = math) -> Any:
    """α/4, under a corner of a rectangle a × b, with the sign of a·b. ``maths`` may be numpy."""
    aa, bb, zz, ab = a * a, b * b, z * z, a * b
    root = maths.sqrt(aa + bb + zz)
    spread = ab * z * (aa + bb + 2 * zz) / ((aa + zz) * (bb + zz) * root)
    return (getattr(maths, "arctan", math.atan)(ab / (z * root)) + spread) / math.tau


class LoadedPlan:
    """All the loaded areas of a site."""

    def __init__(self, areas: Sequence[Area]) -> None:
        import numpy as np

        self.areas = areas
        self._x, self._y, l, b, self._level, self._pressure = np.array(
            [a[1:] for a in areas]
        ).T.copy()
        self._force = 1.5 / math.pi * self._pressure * l * b
        self._reach = (FAR * np.maximum(l, b)) ** 2
        self._corners = (
            self._x + np.outer([1, -1, 1, -1], l / 2),
            self._y + np.outer([1, -1, -1, 1], b / 2),
        )

    def within_reach(self, indices: Sequence[int]) -> list[bool]:
        """For each area: whether it is near enough to one of these to feel its size."""
        import numpy as np

        near = np.zeros(len(self.areas), bool)
        for index in indices:
            near |= (self._x - self._x[index]) ** 2 + (self._y - self._y[index]) ** 2 < self._reach[
                index
            ]
        found: list[bool] = near.tolist()
        return found

    def shares(self, x: float, y: float, levels: Sequence[float], without: Sequence[int]) -> Any:
        """The stress from each area (columns) at each level (rows) under a point."""
        import numpy as np

        squared = (self._x - x) ** 2 + (self._y - y) ** 2
        z = self._level - np.array(levels)[:, None]
        near = np.flatnonzero(squared < self._reach)
        loaded = z[:, near] > -1e-9
        np.maximum(z, 1e-9, out=z)
        a, b = self._corners[0][:, None, near] - x, self._corners[1][:, None, near] - y
        parts = corner_share(a, b, z[:, near], np)
        shares = z * z  # the point loads, in place: a large site has thousands
        slant = shares + squared
        shares *= z
        shares *= self._force
        np.sqrt(slant, out=z)
        slant *= slant
        slant *= z
        shares /= slant
        shares[:, near] = (
            (parts[0] + parts[1] - parts[2] - parts[3]) * loaded * self._pressure[near]
        )
        shares[:, without] = 0
        return shares


class Surroundings:
    """The plan as one footing feels it. Depths are below the ground at that footing."""

    def __init__(
        self, plan: LoadedPlan, x: float, y: float, surface: float, without: Sequence[int]
    ) -> None:
        self.plan, self.x, self.y, self.surface = plan, x, y, surface
        self._without = list(without)
        self._known: dict[float, float] = {}

    def shifted(self, dx: float, dy: float) -> Surroundings:
        return Surroundings(self.plan, self.x + dx, self.y + dy, self.surface, self._without)

    def prepare(self, depths: Iterable[float]) -> None:
        """Many depths at once take little longer than one."""
        if wanted := list({round(depth, 9) for depth in depths} - self._known.keys()):
            self._known.update(zip(wanted, self._shares(wanted).sum(axis=1).tolist(), strict=True))

    def stress(self, depth: float) -> float:
        key = round(depth, 9)
        if key not in self._known:
            self.prepare([depth])
        return abs(round(self._known[key], DECIMALS))

    def strongest(self, depth: float, count: int) -> list[tuple[Area, float]]:
        shares = self._shares([depth])[0]
        order = (-shares.round(9)).argsort(kind="stable")[:count].tolist()
        return [
            (self.plan.areas[index], float(shares[index])) for index in order if shares[index] > 0
        ]

    def _shares(self, depths: Sequence[float]) -> Any:
        levels = [self.surface - depth for depth in depths]
        return self.plan.shares(self.x, self.y, levels, self._without)
