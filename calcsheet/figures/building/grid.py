"""What the plan and the map share: their scale, their parts, the axes and the bases."""

import math
from collections.abc import Iterator, Sequence
from itertools import count, pairwise, product
from statistics import median

from calcsheet.figures.drawing import (
    SCALES,
    Box,
    Drawing,
    Lettering,
    Point,
    circle,
    rectangle,
    standard_scale,
)
from calcsheet.figures.plate import A3, TITLE_BLOCK, frame
from calcsheet.figures.working.symbols import BUBBLE, HEADING, grid_axis
from calcsheet.messages import Msg, _, verbatim
from calcsheet.methods.building.plan import Planned

ROOM = (335.0, 184.0)  # for the bases, mm: above the title block, less the axes and dimensions
PITCH = 13.0  # between footings, mm, that leaves room for their labels
LARGEST = 50  # of the scales
MOST_PARTS = 16
LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"


class Part:
    """One sheet's share of the building. Its lower left corner is the drawing's origin."""

    def __init__(self, drawing: Drawing, window: Box, footings: Sequence[Planned]) -> None:
        self.drawing, self.window = drawing, window
        self.footings = [one for one in footings if self.holds(one.spot.x, one.spot.y)]
        self._all = footings

    def holds(self, x: float, y: float) -> bool:
        return (
            self.window.left <= x < self.window.right and self.window.bottom <= y < self.window.top
        )

    def point(self, x: float, y: float) -> Point:
        return self.drawing.mm(x - self.window.left), self.drawing.mm(y - self.window.bottom)

    def box(self, x: float, y: float, l: float, b: float) -> Box:
        """Cut off a little beyond the window."""
        limit = Box(0, 0, *self.point(self.window.right, self.window.top)).grown(5)
        (left, bottom), (right, top) = (
            self.point(x - l / 2, y - b / 2),
            self.point(x + l / 2, y + b / 2),
        )
        return Box(
            max(left, limit.left),
            max(bottom, limit.bottom),
            min(right, limit.right),
            min(top, limit.top),
        )

    def base(self, footing: Planned, shade: float) -> Box:
        spot = footing.spot
        box = self.box(spot.x, spot.y, *spot.sides(footing.size))
        outline = rectangle(*box)
        if spot.shape == "circle":
            outline = circle(*self.point(spot.x, spot.y), self.drawing.mm(footing.size.b) / 2)
        self.drawing.shape(outline, shade=shade)
        return box

    def axes(self) -> None:
        """With their dimensions. An axis too near the last one keeps no circle."""
        far = self.point(self.window.right, self.window.top)
        for index in (0, 1):
            shown = {
                round(place, 3)
                for one in self.footings
                if (place := _place(one, index)) is not None
            }
            stops: list[Point] = []
            last = -math.inf
            for place, name in _axis_names(self._all, index).items():
                at = self.point(place, place)[index]
                if place in shown and at - last > 2 * BUBBLE:
                    ends = (
                        [(at, far[1] + 2), (at, -23.0)]
                        if index == 0
                        else [(far[0] + 2, at), (-23.0, at)]
                    )
                    grid_axis(self.drawing, ends[0], ends[1], name)
                    stops.append((at, -6.0) if index == 0 else (-6.0, at))
                    last = at
            self.drawing.chain(stops, -12, upright=bool(index))
            if len(stops) > 2:
                self.drawing.dimension(stops[0], stops[-1], -19, upright=bool(index))

    def placed(self, title: Msg) -> tuple[Drawing, Point]:
        """Headed, and centred above the title block."""
        drawing, (width, height) = self.drawing, self.point(self.window.right, self.window.top)
        text = verbatim("{name} (1:{scale})", name=title, scale=str(drawing.scale))
        drawing.label(text, (width / 2, height + 7), "s", size=HEADING, wrap=300, slide=(0, 1))
        room, box = frame(A3), drawing.bounds()
        x = (room.left + room.right - box.left - box.right) / 2
        return drawing, (x, (room.bottom + TITLE_BLOCK[1] + room.top - box.bottom - box.top) / 2)


def parts(
    footings: Sequence[Planned], lettering: Lettering, title: Msg
) -> Iterator[tuple[Part, Msg]]:
    """A building too large to be read on one sheet takes several."""
    whole = _extent(footings)
    sides = (whole.right - whole.left, whole.top - whole.bottom)
    fitting = max(LARGEST, standard_scale(*zip(sides, ROOM, strict=True)))
    readable = 1000 * _spacing(footings) / PITCH
    for scale in (
        max((s for s in SCALES if s <= min(readable, fitting)), default=fitting),
        fitting,
    ):
        counts = [
            math.ceil(1000 * side / scale / room - 1e-9)
            for side, room in zip(sides, ROOM, strict=True)
        ]
        if counts[0] * counts[1] <= MOST_PARTS:
            break
    xs, ys = (
        list(pairwise(start + side * i / number for i in range(number + 1)))
        for start, side, number in zip(whole[:2], sides, counts, strict=True)
    )
    windows = [Box(left, bottom, right, top) for (bottom, top), (left, right) in product(ys, xs)]
    found = [
        part for box in windows if (part := Part(Drawing(lettering, scale), box, footings)).footings
    ]
    for number, part in enumerate(found, 1):
        name = _("{title}, part {number} of {count}", title=title, number=number, count=len(found))
        yield part, title if len(found) == 1 else name


def _extent(footings: Sequence[Planned]) -> Box:
    boxes = []
    for one in footings:
        l, b = one.spot.sides(one.size)
        if one.spot.shape == "strip" and one.spot.length is None:
            l, b = (min(side, 4 * one.size.b) for side in (l, b))
        boxes.append(
            (one.spot.x - l / 2, one.spot.y - b / 2, one.spot.x + l / 2, one.spot.y + b / 2)
        )
    left, bottom, right, top = zip(*boxes, strict=True)
    return Box(min(left), min(bottom), max(right), max(top))


def _spacing(footings: Sequence[Planned]) -> float:
    """The usual distance to the nearest footing, from a sample."""
    points = [(one.spot.x, one.spot.y) for one in footings]
    return median(
        min((d for other in points if (d := math.dist(point, other)) > 0.01), default=math.inf)
        for point in points[:: 1 + len(points) // 30]
    )


def _place(footing: Planned, index: int) -> float | None:
    """A strip has only the axis along it."""
    spot = footing.spot
    return None if spot.along == "xy"[index] else (spot.x, spot.y)[index]


def _axis_names(footings: Sequence[Planned], index: int) -> dict[float, str]:
    """As the project names them; if it names none, numbers along x and letters along y."""
    names: dict[float, str] = {}
    for one in footings:
        if (place := _place(one, index)) is not None:
            given = one.axes[-1:] if one.spot.along else one.axes[index : index + 1]
            names[round(place, 3)] = names.get(round(place, 3)) or "".join(given)
    places = sorted(names)
    if any(names.values()):
        return {place: names[place] for place in places}
    return dict(zip(places, _letters() if index else map(str, count(1)), strict=False))


def _letters() -> Iterator[str]:
    for length in count(1):
        yield from map("".join, product(LETTERS, repeat=length))
