"""What is left of an area or a line when other areas lie over it.

It is cut out, not painted over, because the background of a viewer may be of any colour.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, pairwise, product

from calcsheet.figures.drawing import Box, Point

Edge = tuple[Point, Point]
DIGITS = 6
NEAR = 1e-4  # mm on paper


class Outline:
    def __init__(self, points: Sequence[Point]) -> None:
        self.points = [(round(x, DIGITS), round(y, DIGITS)) for x, y in points]
        self.edges = list(pairwise([*self.points, self.points[0]]))
        xs, ys = zip(*self.points, strict=True)
        self.box = Box(min(xs), min(ys), max(xs), max(ys))

    def holds(self, x: float, y: float) -> bool:
        return sum(_x_at(edge, y) < x for edge in self.edges if _spans(edge, y)) % 2 == 1


def visible_area(area: Outline, covers: Sequence[Outline]) -> list[list[Point]]:
    """Closed loops. A point inside an odd number of them is visible."""
    covers = [cover for cover in covers if cover.box.meets(area.box)]
    if not covers:
        return [area.points]
    edges: list[Edge] = []
    corners: dict[float, list[float]] = defaultdict(list)
    for low, high in pairwise(_levels([area, *covers])):
        for side in _sides(area, covers, (low + high) / 2):
            start, end = ((round(_x_at(side, y), DIGITS), y) for y in (low, high))
            edges.append((start, end))
            corners[low].append(start[0])
            corners[high].append(end[0])
    for y, xs in corners.items():
        xs.sort()
        edges += [((a, y), (b, y)) for a, b in zip(xs[::2], xs[1::2], strict=True) if a != b]
    return [loop for loop in map(_straightened, _loops(edges)) if len(loop) > 2]


def visible_line(points: Sequence[Point], covers: Sequence[Outline]) -> list[list[Point]]:
    """A line along the edge of a cover stays."""
    box = Outline(points).box
    covers = [cover for cover in covers if cover.box.meets(box)]
    if not covers:
        return [list(points)]
    pieces: list[list[Point]] = [[]]
    for edge in pairwise(points):
        cuts = {t for c in covers for other in c.edges if (t := _crossing(edge, other))}
        for first, last in pairwise(sorted({0.0, 1.0, *cuts})):
            if _hidden(_along(edge, (first + last) / 2), covers):
                pieces.append([])
                continue
            if first and pieces[-1]:
                pieces[-1].pop()  # a cut that hid nothing
            pieces[-1] = [*(pieces[-1] or [_along(edge, first)]), _along(edge, last)]
    return [piece for piece in pieces if piece]


def _hidden(point: Point, covers: Sequence[Outline]) -> bool:
    x, y = point
    around = list(product((x - NEAR, x + NEAR), (y - NEAR, y + NEAR)))
    return any(all(cover.holds(*spot) for spot in around) for cover in covers)


def _levels(outlines: Sequence[Outline]) -> list[float]:
    """Between two of them no edges end or cross."""
    levels = {y for outline in outlines for _x, y in outline.points}
    for one, other in combinations(outlines, 2):
        if one.box.meets(other.box):
            for edge, across in product(one.edges, other.edges):
                if share := _crossing(edge, across):
                    levels.add(round(_along(edge, share)[1], DIGITS))
    return sorted(levels)


def _sides(area: Outline, covers: Sequence[Outline], y: float) -> list[Edge]:
    """The edges at which a level line enters and leaves what is visible."""
    crossed = sorted(
        (_x_at(edge, y), number, edge)
        for number, outline in enumerate([area, *covers])
        if outline.box.bottom <= y <= outline.box.top
        for edge in outline.edges
        if _spans(edge, y)
    )
    sides: list[Edge] = []
    inside: set[int] = set()
    for (x, number, edge), (next_x, _number, next_edge) in pairwise(crossed):
        inside ^= {number}
        if inside == {0} and next_x - x > NEAR:
            sides += [edge, next_edge]
    return sides


def _loops(edges: Sequence[Edge]) -> Iterator[list[Point]]:
    """An even number of the edges meet at each point, so every walk returns to its start."""
    neighbours: dict[Point, list[Point]] = defaultdict(list)
    for start, end in edges:
        neighbours[start].append(end)
        neighbours[end].append(start)
    for point in neighbours:
        loop = []
        while neighbours[point]:
            loop.append(point)
            point = neighbours[point].pop()
            neighbours[point].remove(loop[-1])
        yield loop


def _straightened(loop: list[Point]) -> list[Point]:
    kept: list[Point] = []
    for (x, y), (next_x, next_y) in pairwise([*loop, *loop[:1]]):
        last_x, last_y = (kept or loop)[-1]
        dx, dy = next_x - last_x, next_y - last_y
        if abs((x - last_x) * dy - (y - last_y) * dx) > NEAR * (abs(dx) + abs(dy)):
            kept.append((x, y))
    return kept


def _spans(edge: Edge, y: float) -> bool:
    return (edge[0][1] <= y) != (edge[1][1] <= y)


def _x_at(edge: Edge, y: float) -> float:
    (x0, y0), (x1, y1) = edge
    return x0 + (x1 - x0) * (y - y0) / (y1 - y0)


def _along(edge: Edge, share: float) -> Point:
    (x0, y0), (x1, y1) = edge
    return x0 * (1 - share) + x1 * share, y0 * (1 - share) + y1 * share


def _crossing(edge: Edge, other: Edge) -> float | None:
    """The share of the edge's length at which the other meets it, short of its ends."""
    ((x0, y0), (x1, y1)), ((u0, v0), (u1, v1)) = edge, other
    cross = (x1 - x0) * (v1 - v0) - (y1 - y0) * (u1 - u0)
    if abs(cross) < 1e-12:
        return None
    share = ((u0 - x0) * (v1 - v0) - (v0 - y0) * (u1 - u0)) / cross
    theirs = ((u0 - x0) * (y1 - y0) - (v0 - y0) * (x1 - x0)) / cross
    return share if 1e-6 < share < 1 - 1e-6 and -1e-6 <= theirs <= 1 + 1e-6 else None
