"""The neighbours' stress at one depth, written out so that a checker can follow it."""

from calcsheet.messages import _
from calcsheet.methods.footings.stresses import Point
from calcsheet.methods.footings.surroundings import FAR, Area, Surroundings, corner_share
from calcsheet.methods.inputs import column
from calcsheet.trace import Column, Entry, Rounded, Sheet
from calcsheet.trace.units import kPa, m

LISTED = 8
NOTICEABLE = 0.005  # kPa


def print_neighbours(sheet: Sheet, around: Surroundings, point: Point) -> None:
    assert point.sigma_nf is not None
    depth = point.depth.value
    shares = [pair for pair in around.strongest(depth, LISTED) if pair[1] >= NOTICEABLE]
    if not shares:
        return
    level = around.surface - depth
    sheet.note(
        _(
            "$sigma_nf$ is summed over all other loaded areas by corner points, with $alpha$ from "
            "the solution behind the table. An area more than {count} times its length away counts "
            "as a point load. The tables show this for $z$ = {z}.",
            count=FAR,
            z=point.z,
        ),
        "neighbours",
    )
    rows: list[list[Entry]] = [
        [
            area.name,
            *(Rounded(size, 2) for size in (area.x - around.x, area.y - around.y, area.l, area.b)),
            Rounded(area.level - level, 2),
            Rounded(area.pressure, 1),
            Rounded(share, 2),
        ]
        for area, share in shares
    ]
    blank: list[Entry] = [""] * 6
    rest = around.stress(depth) - sum(share for _area, share in shares)
    if rest >= NOTICEABLE:
        rows.append([_("All others"), *blank, Rounded(rest, 2)])
    rows.append([_("Total"), *blank, point.sigma_nf])
    lengths = [column(symbol, m) for symbol in ("x_i", "y_i", "l_i", "b_i", "z_i")]
    heads = [Column(_("Load")), *lengths, column("p_i", kPa), column("sigma_zp,a", kPa)]
    title = _("Stress from the neighbouring loads; $x_i$ and $y_i$ are from this footing's centre")
    sheet.table(title, heads, rows, "neighbours")
    _print_rectangles(sheet, around, shares[0][0], shares[0][0].level - level)


def _print_rectangles(sheet: Sheet, around: Surroundings, area: Area, z: float) -> None:
    rows: list[list[Entry]] = []
    for along, across in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
        a, b = area.x - around.x + along * area.l / 2, area.y - around.y + across * area.b / 2
        short, long = sorted((abs(a), abs(b)))
        if short > 1e-6:
            share = along * across * float(corner_share(a, b, max(z, 1e-9)))
            figures = (
                (long, 2),
                (short, 2),
                (long / short, 2),
                (z / short, 2),
                (4 * abs(share), 4),
            )
            cells = [Rounded(*figure) for figure in figures]
            rows.append([str(len(rows) + 1), *cells, Rounded(share * area.pressure, 2)])
    heads = [Column(_("No.")), column("l_j", m), column("b_j", m)]
    heads += [*map(column, ("eta", "xi", "alpha")), column("sigma_zp,cj", kPa)]
    title = _(
        "Fictitious rectangles for {name}: $xi$ = $z_i$/$b_j$, $sigma_zp,cj$ = ±$alpha$·$p_i$/4",
        name=area.name,
    )
    sheet.table(title, heads, rows, "corner_points")
