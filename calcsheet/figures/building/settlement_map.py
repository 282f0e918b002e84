"""The settlement map: each footing's settlement, and lines of equal settlement between them."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from calcsheet.figures.building.grid import Part, parts
from calcsheet.figures.drawing import Drawing, Layer, Lettering, rectangle
from calcsheet.figures.plate import A3, Plate, frame
from calcsheet.messages import _, verbatim
from calcsheet.methods.building.plan import SettlementMap
from calcsheet.trace.digits import plain

TITLE = _("Settlement map")
INTERVALS = (0.5, 1, 2, 5, 10, 20, 50, 100, 1000)  # between the lines, mm
BANDS = 6
DARKEST = 0.3

Vertex = tuple[float, float, float]  # x, y and s


def settlement_map(content: SettlementMap, lettering: Lettering) -> list[Plate]:
    vertices = {
        (one.spot.x, one.spot.y): 0.0 if one.s is None else one.s.value for one in content.footings
    }
    least, most = min(vertices.values()), max(vertices.values())
    interval = next((i for i in INTERVALS if (most - least) / i < BANDS - 1), INTERVALS[-1])
    levels = [
        interval * i for i in range(math.floor(least / interval), math.floor(most / interval) + 2)
    ]
    triangles = _triangles([(*point, s) for point, s in vertices.items()])
    plates = []
    for part, title in parts(content.footings, lettering, TITLE):
        with part.drawing.on(Layer.DIAGRAMS):
            _bands(part, triangles, levels)
        _footings(part, content, levels)
        legend = _legend(
            Drawing(lettering, part.drawing.scale, layer=Layer.TABLES), content, levels
        )
        corner = (frame(A3).left + 10, frame(A3).bottom + 4 - legend.bounds().bottom)
        plates.append(Plate(A3, title, [part.placed(title), (legend, corner)]))
    return plates


def _triangles(vertices: list[Vertex]) -> list[list[Vertex]]:
    """None where the footings stand in one line."""
    from matplotlib.tri import Triangulation

    xs, ys = ([vertex[i] - vertices[0][i] for vertex in vertices] for i in (0, 1))
    try:
        corners = Triangulation(xs, ys).triangles.tolist()
    except (RuntimeError, ValueError):
        return []
    return [[vertices[index] for index in triangle] for triangle in corners]


def _shade(levels: Sequence[float], s: float) -> float:
    band = sum(level <= s for level in levels[1:-1])
    return 0.03 + (DARKEST - 0.03) * band / max(1, len(levels) - 2)


def _clipped(polygon: list[Vertex], axis: int, limit: float, sign: int) -> list[Vertex]:
    """The part in which a coordinate is at least ``limit``, or with ``sign`` −1 at most."""
    kept = []
    for start, end in pairwise([*polygon, *polygon[:1]]):
        first, second = sign * (start[axis] - limit), sign * (end[axis] - limit)
        if first >= 0:
            kept.append(start)
        if first * second < 0:
            x, y, s = (
                a + (b - a) * first / (first - second) for a, b in zip(start, end, strict=True)
            )
            kept.append((x, y, s))
    return kept


def _within(part: Part, triangles: list[list[Vertex]]) -> Iterator[list[Vertex]]:
    for polygon in triangles:
        for index, limit in enumerate(part.window):
            polygon = _clipped(polygon, index % 2, limit, 1 if index < 2 else -1)
        if polygon:
            yield polygon


def _bands(part: Part, triangles: list[list[Vertex]], levels: list[float]) -> None:
    lines = []
    for polygon in _within(part, triangles):
        for low, high in pairwise(levels):
            band = _clipped(_clipped(polygon, 2, low, 1), 2, high, -1)
            if len(band) > 2:
                part.drawing.region(
                    [part.point(x, y) for x, y, _s in band], shade=_shade(levels, low)
                )
                lines.append([part.point(x, y) for x, y, s in band if abs(s - high) < 1e-9])
    for line in lines:
        if len(line) == 2:
            part.drawing.line(*line)


def _footings(part: Part, content: SettlementMap, levels: list[float]) -> None:
    drawing = part.drawing
    with drawing.on(Layer.CONCRETE):
        boxes = [
            part.base(one, _shade(levels, 0 if one.s is None else one.s.value))
            for one in part.footings
        ]
    part.axes()
    pair = [
        one for one in part.footings if content.steepest and one.spot.name in content.steepest[:2]
    ]
    if len(pair) == 2:
        with drawing.on(Layer.DIAGRAMS):
            drawing.line(*(part.point(one.spot.x, one.spot.y) for one in pair), bold=True)
    for one, box in zip(part.footings, boxes, strict=True):
        x, y = part.point(one.spot.x, one.spot.y)
        corner = (x + 1, box.top + 0.3) if one.spot.along == "x" else (box.right + 0.5, y + 0.5)
        drawing.label(
            "0" if one.s is None else verbatim("{s}", s=round(one.s.value, 1)), corner, "sw"
        )


def _legend(drawing: Drawing, content: SettlementMap, levels: list[float]) -> Drawing:
    text = _(
        "Settlements of the footings, mm. The lines between them are interpolated, and are not the "
        "settlement of the floor."
    )
    drawing.label(text, (0, 8), "sw", wrap=185)
    for index, level in enumerate(levels):
        if index < len(levels) - 1:
            outline = rectangle(20 * index, 0, 20 * index + 20, 5)
            drawing.shape(outline, shade=_shade(levels, level), bold=False)
        drawing.label(drawing.lettering.number(plain(level)), (20 * index, -1), "n")
    if content.steepest:
        first, second, ratio = content.steepest
        drawing.line((0, -9), (10, -9), bold=True)
        text = _(
            "The steepest pair, {first} and {second}: Δ$s$/$L$ = {ratio}",
            first=first,
            second=second,
            ratio=ratio,
        )
        drawing.label(text, (12, -7.5), "nw", wrap=170)
    return drawing
