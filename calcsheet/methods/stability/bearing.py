"""The bearing capacity under one combination: the worst of the ways in which it may fail."""

import math
from dataclasses import replace
from typing import NamedTuple

from calcsheet.messages import Msg, _, verbatim
from calcsheet.methods.footings.base import Base
from calcsheet.methods.inputs import column
from calcsheet.methods.stability.capacity import on_rock, on_soil
from calcsheet.methods.stability.loads import DesignLoad
from calcsheet.methods.stability.margin import Margin, within, worst_of
from calcsheet.methods.stability.resultant import Resultant, Sides, reduced_sides, resultant_on
from calcsheet.methods.stability.seat import Level, Seat
from calcsheet.methods.stability.seismic_capacity import (
    SEISMIC,
    seismic_directions,
    seismic_on_soil,
)
from calcsheet.methods.stability.strength import RockStrength, SoilStrength, Strength
from calcsheet.trace import Column, Entry, Expr, Rounded, Sheet, Value, minimum
from calcsheet.trace.units import kN

BEARING = _("Bearing capacity")
LARGER = _("Enlarge the base, found it deeper, or put it on a cushion.")
ALLOWED = _("Greatest vertical force allowed")


class Tried(NamedTuple):
    light: bool
    strength: Strength
    margin: Margin


def bearing_margin(sheet: Sheet, seat: Seat, load: DesignLoad) -> Margin:
    sheet, tried = sheet.scope(load.scope), list[Tried]()

    def on(pen: Sheet, case: tuple[Level, bool]) -> Margin:
        level, light = case
        name = SEISMIC if load.seismic else BEARING
        resultant = resultant_on(pen, seat, level, load, name, light=light)
        if isinstance(resultant, Margin):
            return resultant
        sides, rock = None, level.gamma is None
        if load.seismic and not rock:
            directions = seismic_directions(level.base, resultant)
        else:
            sides = reduced_sides(pen, level.base, resultant.e)
            directions = ["b"] if rock else _directions(level.base, sides, load)

        def along(pen: Sheet, way: tuple[Strength, str]) -> Margin:
            margin = _margin(pen, seat, level, load, resultant, sides, *way)
            tried.append(Tried(light, way[0], margin))
            return margin

        return worst_of(pen, [(s, side) for s in level.strengths for side in directions], along)

    states = (False, True) if _light_may_govern(seat, load) else (False,)
    worst = worst_of(sheet, [(level, light) for level in seat.levels for light in states], on)
    if len(tried) > 1 and sheet.printed:
        _print_tried(sheet, load, tried, both=len(states) == 2)
    return worst


def _light_may_govern(seat: Seat, load: DesignLoad) -> bool:
    """A lighter footing is worse only if N_u falls faster than F_v does.

    ``rate`` bounds d(ln N_u)/d(ln F_v): a reduced side enters N_u at most squared, and the
    factors fall with tan δ / sin φ less steeply than 4 to 1.
    """
    force = seat.vertical(load, light=True).value
    if force == seat.vertical(load, light=False).value:
        return False
    rate = 0.0
    for side, moment in load.moments.items():
        left = force * seat.base.side(side).value - 2 * moment.value
        rate += 5 * moment.value / left if left > 0 else math.inf
    if force <= 0 or (load.Q is not None and len(seat.levels) > 1):
        return True
    if load.Q is not None:
        for soil in seat.levels[0].strengths:
            if isinstance(soil, SoilStrength) and not load.seismic:
                friction = force * math.sin(math.radians(soil.phi.value))
                if not friction or rate + 4 * load.Q.value / friction > 1:
                    return True
    return rate > 1


def _directions(base: Base, sides: Sides, load: DesignLoad) -> list[str]:
    """Along the shorter reduced side; along the longer only if it alone has a horizontal force."""
    if base.shape != "pad":
        return ["b"]
    short, long = ("l", "b") if sides["l"].value < sides["b"].value else ("b", "l")
    if [*load.shears] != [long]:
        return [short]
    return [long] if sides[short].value == sides[long].value else [short, long]


def _margin(
    sheet: Sheet,
    seat: Seat,
    level: Level,
    load: DesignLoad,
    resultant: Resultant,
    sides: Sides | None,
    strength: Strength,
    side: str,
) -> Margin:
    values, edge = resultant.values, None
    table, seismicity = (
        seat.setting.job.table("capacity_factors"),
        seat.setting.stability.seismicity,
    )
    factor: Expr = strength.gamma_c
    if isinstance(strength, RockStrength):
        assert sides is not None
        N_u: Value | Margin = on_rock(sheet, strength, sides)
        if load.seismic and seismicity:
            factor = minimum(factor, seismicity.gamma_c_eq)
    else:
        if level.base.shape == "pad":
            along = verbatim(f"${side}$")
            sheet.note(_("{soil}: failure along side {side}.", soil=strength.name, side=along))
        elif len(level.strengths) > 1:
            sheet.note(verbatim("{soil}:", soil=strength.name))
        if sides is None:
            assert seismicity is not None
            found, edge = seismic_on_soil(
                sheet, table, seismicity, level, strength, resultant, side
            )
            N_u, factor, values = found["N_u"], seismicity.gamma_c_eq, values | found
        else:
            plan = sides[side], sides["b" if side == "l" else "l"]
            forces = resultant.F_v, load.Q if side in load.shears else None
            N_u = on_soil(sheet, table, level, strength, plan, forces, load)
    if isinstance(N_u, Margin):
        return replace(N_u, values=values, side=side)
    text, cite = (SEISMIC, "seismic_limit") if load.seismic else (BEARING, "capacity_limit")
    limit = sheet.step(
        "F_adm", factor * N_u / seat.around.gamma_n, kN, ALLOWED, cite=cite, decimals=0
    )
    values |= {"N_u": N_u, "F_adm": limit}
    values |= {f"{s}_red": v for s, v in (sides or {}).items() if isinstance(v, Value)}
    if level.drop is not None:
        values["drop"] = level.drop
    margin = within(resultant.F_v, limit, text, LARGER, cite, values, side)
    return margin if edge is None else replace(margin, also=edge)


def _print_tried(sheet: Sheet, load: DesignLoad, tried: list[Tried], *, both: bool) -> None:
    def rounded(margin: Margin, name: str) -> Rounded | None:
        return Rounded(margin.values[name].value, 0) if name in margin.values else None

    weights: dict[bool, Msg] = {False: verbatim("$G_max$"), True: verbatim("$G_min$")}
    sided = len({margin.side for _light, _soil, margin in tried}) > 1
    rows: list[list[Entry]] = [
        [
            soil.name,
            weights[light] if both else None,
            verbatim(f"${margin.side}$") if sided else None,
            rounded(margin, "F_v"),
            rounded(margin, "N_u"),
            margin.utilisation,
        ]
        for light, soil, margin in tried
    ]
    heads = [Column(_("Soil")), Column(_("Weight")), Column(_("Along side"))]
    heads += [column("F_v", kN), column("N_u", kN), Column(_("Utilisation"))]
    title = _("Cases compared in combination {number}; the worst is above", number=load.number)
    sheet.table(title, heads, rows)
