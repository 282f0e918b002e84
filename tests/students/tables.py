"""Reading the norm's tables by eye."""

import math
from bisect import bisect_left
from collections.abc import Sequence

from calcsheet.norms.grid import Grid, Reading
from tests.students.hand import Hand

ETAS = (1, 1.4, 1.8, 2.4, 3.2, 5, 10)


def shares(arguments: Sequence[float], x: float, nearest: bool = False) -> list[tuple[int, float]]:
    """The entries that are read, each with its share. Beyond the ends, the ends."""
    upper = bisect_left(arguments, x - 1e-9)
    if upper in (0, len(arguments)):
        return [(min(upper, len(arguments) - 1), 1)]
    t = (x - arguments[upper - 1]) / (arguments[upper] - arguments[upper - 1])
    if nearest or t > 1 - 1e-9:
        return [(upper if t >= 0.5 else upper - 1, 1)]
    return [(upper - 1, 1 - t), (upper, t)]


def beside(entries: Sequence[str], entry: str, shift: int) -> str:
    """The neighbouring entry; at an end, the only neighbour."""
    index = entries.index(entry)
    inside = 0 <= index + shift < len(entries)
    return entries[index + shift if inside else max(0, index - shift) % len(entries)]


def band(table: Grid, stem: str, I_L: float) -> str | None:
    return next((row.outcome for row in table.bands(stem) if row.limit + 1e-9 >= I_L), None)


def along_row(table: Grid, row: str, x: float, nearest: bool = False) -> float:
    series = table.row(row)
    return sum(series.cells[i] * share for i, share in shares(series.arguments, x, nearest))


def _cell(hand: Hand, cell: Reading, family: str) -> float:
    if cell.footnotes and hand.errs("misprint", family):
        return float(str(cell.footnotes[0].params["printed"]))
    return cell.value


def bearing_factor(hand: Hand, table: Grid, name: str, phi: float) -> float:
    read = shares(range(46), phi, "M" in hand.habits.nearest)
    value = sum(_cell(hand, table.filled(str(i), name), "M") * share for i, share in read)
    return value if 0 <= phi <= 45 else hand.improvise(value)


def alpha(hand: Hand, table: Grid, xi: float, eta: float, column_shift: int = 0) -> float:
    if xi > 12:
        root = math.sqrt(1 + eta**2 + xi**2)
        rest = eta * xi * (1 + eta**2 + 2 * xi**2) / ((eta**2 + xi**2) * (1 + xi**2) * root)
        return 2 / math.pi * (math.atan(eta / (xi * root)) + rest)
    nearest, rows = "alpha" in hand.habits.nearest, list(table.rows)
    return sum(
        _cell(hand, table.filled(rows[i], column), "alpha") * down * across
        for i, down in shares([0.4 * i for i in range(len(rows))], xi, nearest)
        for j, across in shares(ETAS, eta, nearest)
        for column in [beside(table.columns, table.columns[j + 1], column_shift)]
    )
