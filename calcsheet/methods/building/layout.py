"""Where the footings stand, and what each feels of the others."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from calcsheet.messages import _
from calcsheet.methods.footings.size import Size
from calcsheet.methods.footings.surroundings import Area, LoadedPlan, Surroundings
from calcsheet.methods.inputs import FootingInput, Given
from calcsheet.project.keys.layout import AreaLoad
from calcsheet.trace import Sheet

ENDLESS = 4000.0  # the length of a strip that is given none, m
TOUCHING = 1e-3  # m
IN_LINE = 0.5  # m


class Spot(NamedTuple):
    """A footing's place in plan."""

    name: str
    shape: str
    x: float
    y: float
    surface: float  # the level of the ground there
    along: str | None = None  # of a strip
    length: float | None = None

    def sides(self, size: Size) -> tuple[float, float]:
        """Along x and along y."""
        if self.shape != "strip":
            return size.l or size.b, size.b
        length = self.length or ENDLESS
        return (length, size.b) if self.along == "x" else (size.b, length)

    def area(self, size: Size, depth: float, pressure: float) -> Area:
        """A circle loads its neighbours as the square of its area."""
        shrink = math.sqrt(math.pi) / 2 if self.shape == "circle" else 1
        l, b = self.sides(size)
        return Area(
            self.name, self.x, self.y, shrink * l, shrink * b, self.surface - depth, pressure
        )


def _point(given: Given) -> tuple[float, float] | None:
    x, y = (given[key].value if key in given else 0.0 for key in "xy")
    return (x, y) if "x" in given or "y" in given else None


def place(
    footings: Sequence[FootingInput],
    sheets: Sequence[Sheet],
    surface: Callable[[float], float],
    *,
    loaded: bool,
) -> dict[str, Spot]:
    """``sheets`` take each footing's assumptions. ``loaded``: there are other loads in plan."""
    points = [_point(footing.given) for footing in footings]
    placed = [point for point in points if point]
    spots = {}
    for footing, sheet, point in zip(footings, sheets, points, strict=True):
        data, given = footing.data, footing.given
        if point is None:
            if placed or loaded:
                sheet.warn(
                    _("The footing has no place in plan: it neither feels nor loads the others.")
                )
            continue
        if (len(placed) > 1 or loaded) and not given.keys() >= {"x", "y"}:
            sheet.presume(_("A coordinate that is not given is taken as 0."))
        along = data.along
        if data.shape == "strip" and along is None:
            across = [sum(abs(other[i] - point[i]) < IN_LINE for other in placed) for i in (0, 1)]
            along = "x" if across[0] > across[1] else "y"
            if len(placed) > 1:
                sheet.presume(_("The strip is taken to run along {axis}.", axis=along))
        length = given["length"].value if "length" in given else None
        if data.shape == "strip" and length is None and len(placed) > 1:
            sheet.presume(
                _("The strip is given no length, so it loads its neighbours as an endless one.")
            )
        spots[data.id] = Spot(data.id, data.shape, *point, surface(point[0]), along, length)
    return spots


def loaded_areas(
    loads: Sequence[AreaLoad], given: Sequence[Given], surface: Callable[[float], float]
) -> list[Area]:
    """Those that have a place."""
    areas = []
    for number, (load, values) in enumerate(zip(loads, given, strict=True), 1):
        if "x" in values:
            x, y, l, b, q = (values[key].value for key in "xylbq")
            depth = values["depth"].value if "depth" in values else 0.0
            name = load.name or _("Load {number}", number=number)
            areas.append(Area(name, x, y, l, b, surface(x) - depth, q))
    return areas


class Layout:
    """The placed footings at their present sizes. Each method answers for one against all."""

    def __init__(self, spots: Sequence[Spot], sizes: Sequence[Size]) -> None:
        import numpy as np

        self.spots = spots
        self._x, self._y = np.array([(spot.x, spot.y) for spot in spots]).T.copy()
        sides = [spot.sides(size) for spot, size in zip(spots, sizes, strict=True)]
        self._l, self._b = np.array(sides).T.copy()
        self._strip = np.array([spot.shape == "strip" for spot in spots])
        self._radius = np.array([spot.shape == "circle" for spot in spots]) * self._b / 2

    def _apart(self, index: int) -> tuple[Any, Any]:
        return abs(self._x - self._x[index]), abs(self._y - self._y[index])

    def shared(self, index: int) -> Any:
        """Which stand in this one's place, itself among them. They are no neighbours of it."""
        dx, dy = self._apart(index)
        under_strip = self._strip & (dx < self._l / 2) & (dy < self._b / 2)
        return under_strip | ((dx < TOUCHING) & (dy < TOUCHING))

    def surroundings(self, plan: LoadedPlan, index: int) -> Surroundings | None:
        without, spot = self.shared(index).nonzero()[0].tolist(), self.spots[index]
        if len(without) == len(plan.areas):
            return None
        return Surroundings(plan, spot.x, spot.y, spot.surface, without)

    def distances(self, index: int) -> Any:
        """Between centres; to an endless strip, square to it. Infinite to those in its place."""
        import numpy as np

        dx, dy = self._apart(index)
        dx[np.maximum(self._l, self._l[index]) == ENDLESS] = 0
        dy[np.maximum(self._b, self._b[index]) == ENDLESS] = 0
        distances = np.hypot(dx, dy)
        distances[self.shared(index) | (distances < IN_LINE)] = np.inf
        return distances

    def gaps(self, index: int) -> Any:
        """Clear distances between the bases, negative where they overlap."""
        import numpy as np

        dx, dy = self._apart(index)
        rounding = self._radius + self._radius[index]
        dx = dx - (self._l + self._l[index]) / 2 + rounding
        dy = dy - (self._b + self._b[index]) / 2 + rounding
        outside = np.hypot(np.maximum(dx, 0), np.maximum(dy, 0))
        gaps = outside + np.minimum(np.maximum(dx, dy), 0) - rounding
        gaps[self.shared(index)] = np.inf
        return gaps

    def separate(self, index: int) -> Any:
        """The gaps to those that must not overlap it. Strips meet each other, and pads."""
        gaps = self.gaps(index)
        gaps[(self._strip | self._strip[index]) & (self.distances(index) == math.inf)] = math.inf
        gaps[
            self._strip & self._strip[index] & ((self._l > self._b) != (self._l > self._b)[index])
        ] = math.inf
        return gaps

    def room(self, index: int) -> float:
        """The side at which the base would reach the nearest other."""
        return float(min(self._l[index], self._b[index]) + 2 * self.separate(index).min())
