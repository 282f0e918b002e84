"""α, the share of a pressure that reaches a depth under the centre of a loaded area."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache

from calcsheet.messages import Msg, _
from calcsheet.methods.footings.surroundings import corner_share
from calcsheet.norms.grid import Grid
from calcsheet.trace import PI, Const, Expr, Lookup, Series, Sheet, Value, atan, compare, sqrt
from calcsheet.trace.units import deg, one

STRIP = 10  # l/b from which a rectangle counts as a strip


@dataclass(frozen=True)
class LoadedArea:
    width: Value
    eta: Value | None  # l/b of a rectangle
    circle: bool = False
    index: str = ""  # in symbols and ids


def alpha(sheet: Sheet, table: Grid, area: LoadedArea, z: Value, text: Msg) -> tuple[Value, Value]:
    """ξ and α at a depth z."""
    xi = sheet.step(f"xi{area.index}", 2 * z / area.width, one, _("Relative depth"), cite="stress")
    name, eta = f"alpha{area.index}", area.eta
    strip = table.column(str(STRIP))
    if beyond := compare(xi, ">", strip.arguments[-1]):
        text = _("Beyond the table, by the solution from which it was made")
        return xi, sheet.step(
            name,
            _closed_form(area.circle, eta, xi),
            one,
            text,
            cite="alpha_formula",
            decimals=3,
            when=[beyond],
        )
    lookup = Lookup(name, "alpha", text, decimals=3)
    if area.circle or eta is None:
        return xi, lookup.along(sheet, table.column("circle") if area.circle else strip, xi)
    if long := compare(eta, "≥", STRIP):
        return xi, lookup.along(sheet, strip, xi, when=[long])
    return xi, lookup.across(sheet, _rectangles(table), eta, xi)


def alpha_by_depth(
    table: Grid, width: float, eta: float | None, circle: bool
) -> Callable[[float], float]:
    """The same as plain numbers, for searches."""
    series = _series(table, eta if eta and eta < STRIP else None, circle)

    def share(z: float) -> float:
        xi = 2 * z / width
        if xi <= series.arguments[-1] + 1e-8:
            return series.at(xi)
        if eta and eta < STRIP:
            return 4 * float(corner_share(eta, 1, xi))
        return _closed_form(circle, None, Const(xi)).value

    return share


@cache
def _rectangles(table: Grid) -> dict[float, Series]:
    return {float(key): table.column(key) for key in table.columns[1:]}


@lru_cache(1000)
def _series(table: Grid, eta: float | None, circle: bool) -> Series:
    if circle or eta is None:
        return table.column("circle" if circle else str(STRIP))
    columns = _rectangles(table)
    rows = zip(*(column.cells for column in columns.values()), strict=True)
    cells = tuple(Series(tuple(columns), row).at(eta) for row in rows)
    return Series(columns[STRIP].arguments, cells)


def _closed_form(circle: bool, eta: Expr | None, xi: Expr) -> Expr:
    right_angle = Const(90, deg)
    if circle:
        return 1 - (1 + 1 / xi**2) ** -1.5
    if eta is None or eta.value >= STRIP:
        return atan(1 / xi) / right_angle + 2 * xi / (PI * (1 + xi**2))
    root = sqrt(1 + eta**2 + xi**2)
    spread = 2 * eta * xi * (1 + eta**2 + 2 * xi**2) / (PI * (1 + xi**2) * (eta**2 + xi**2) * root)
    return atan(eta / (xi * root)) / right_angle + spread
