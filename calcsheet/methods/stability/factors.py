"""N_γ, N_q and N_c by the friction of the soil and the inclination of the load; shape factors."""

from functools import cache
from typing import NamedTuple

from calcsheet.messages import _
from calcsheet.norms.grid import Grid
from calcsheet.trace import (
    Cell,
    Condition,
    Const,
    Expr,
    Lookup,
    Series,
    Sheet,
    Value,
    asin,
    maximum,
    tan,
)
from calcsheet.trace.tables import neighbours
from calcsheet.trace.units import deg, one

CITE = "capacity_factors"
NAMES = ("N_gamma", "N_q", "N_c")
ANGLES = tuple(range(0, 50, 5))
TEXT = _("Bearing-capacity factor")
# The table has no limit cell for φ = 0. These are what its limit cells tend to: N_c = 1 + π/2.
FRICTIONLESS_LIMIT = {"N_gamma": 0.0, "N_q": 1.0, "N_c": 2.57}


class Factors(NamedTuple):
    gamma: Value
    q: Value
    c: Value


@cache
def _rows(table: Grid, name: str) -> dict[float, Series]:
    """By φ. Each ends with its limit cell, at the angle that the table gives for it."""
    rows: dict[float, Series] = {0: table.row(f"{name} 0")}
    for phi in ANGLES[1:]:
        row, last = table.row(f"{name} {phi}"), table.filled(f"{name} {phi}", "limit")
        rows[phi] = Series(
            (*row.arguments, table.filled(f"delta {phi}", "limit").value),
            (*row.cells, last.value),
            (*row.footnotes, last.footnotes),
        )
    return rows


@cache
def _column(table: Grid, name: str, index: int) -> Series:
    """By φ: the first cells of the rows (0), or their last (−1)."""
    rows = _rows(table, name).values()
    cells = [row.cells[index] for row in rows]
    if index:
        cells[0] = FRICTIONLESS_LIMIT[name]
    return Series(ANGLES, tuple(cells), tuple(row.footnotes[index] for row in rows))


def bare_factors(table: Grid, phi: float, delta: float) -> list[float] | None:
    """Off the record. None next to the limit of the inclination, and beyond the table."""
    low = int(phi // 5) * 5
    if not 0 < low < ANGLES[-1] or not _rows(table, NAMES[0])[low].covers(delta):
        return None
    pairs = ([_rows(table, name)[row].at(delta) for row in (low, low + 5)] for name in NAMES)
    return [first + (second - first) * (phi - low) / 5 for first, second in pairs]


def _lookup(name: str) -> Lookup:
    return Lookup(name, CITE, TEXT if name == NAMES[0] else None, decimals=2)


def upright_factors(sheet: Sheet, table: Grid, phi: Value) -> Factors:
    return Factors(*(_lookup(name).along(sheet, _column(table, name, 0), phi) for name in NAMES))


def limit_factors(sheet: Sheet, table: Grid, phi: Value) -> Factors:
    """At the greatest inclination that the table has for this friction."""
    return Factors(*(_lookup(name).along(sheet, _column(table, name, -1), phi) for name in NAMES))


def inclined_factors(sheet: Sheet, table: Grid, phi: Value, delta: Value) -> Factors:
    """For tan δ < sin φ. A row's limit angle is rounded down, so its last cell holds beyond it."""
    used = [ANGLES[index] for index in neighbours(ANGLES, phi.value)]
    if len(used) == 1 or _rows(table, NAMES[0])[used[0]].covers(delta.value):
        return Factors(
            *(
                _lookup(name).across(sheet, _rows(table, name), phi, delta, hold_ends=True)
                for name in NAMES
            )
        )
    # The lower row ends before δ: interpolate from the line of the limit cells instead.
    text = _("Angle of friction for which this inclination is the limit")
    least = sheet.step("phi_lim", asin(tan(delta)), deg, text, cite="inclination_limit")
    upper, found = Const(used[1], deg, phi.symbol), []
    for name in NAMES:
        low, high = (
            Lookup(f"{name}.{suffix}", CITE, symbol=name.replace("_", f"{prime}_"), decimals=2)
            for suffix, prime in (("low", "'"), ("high", "''"))
        )
        row, label = _rows(table, name)[used[1]], [Condition((upper,), ())]
        cells = [
            Cell(least, low.along(sheet, _column(table, name, -1), least)),
            Cell(Const(used[1], deg), high.along(sheet, row, delta, hold_ends=True, when=label)),
        ]
        found.append(_lookup(name).record(sheet, phi, cells))
    return Factors(*found)


def shape_factors(sheet: Sheet, width: Expr, length: Expr, *, undrained: bool = False) -> Factors:
    """``width`` is the side along which the soil fails."""
    cite, ratio = "capacity_shape", length / width
    text = _("Shape factors")
    eta = sheet.step("eta", maximum(ratio, 1) if ratio.value < 1 else ratio, one, text, cite=cite)
    cohesion, source = (0.11, "undrained_pad") if undrained else (0.3, cite)
    return Factors(
        sheet.step("xi_gamma", 1 - 0.25 / eta, one, cite=cite),
        sheet.step("xi_q", 1 + 1.5 / eta, one, cite=cite),
        sheet.step("xi_c", 1 + cohesion / eta, one, cite=source),
    )
