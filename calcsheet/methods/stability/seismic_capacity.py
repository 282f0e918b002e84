"""N_u,eq from the ordinates of the limit pressure, as in the parent norm's manual."""

from calcsheet.messages import _
from calcsheet.methods.footings.base import Base
from calcsheet.methods.footings.lift_off import across, zone_at
from calcsheet.methods.footings.pressure import LONGER
from calcsheet.methods.stability.factors import shape_factors, upright_factors
from calcsheet.methods.stability.margin import Margin, within
from calcsheet.methods.stability.resultant import Resultant
from calcsheet.methods.stability.seat import Level
from calcsheet.methods.stability.seismicity import Seismicity
from calcsheet.methods.stability.strength import SoilStrength
from calcsheet.norms.grid import Grid
from calcsheet.trace import Const, Expr, Sheet, Value, compare, maximum, tan
from calcsheet.trace.units import kN, kPa, m, one

CITE = "seismic_capacity"
SEISMIC = _("Bearing capacity in an earthquake")
METHOD = _(
    "The norm does not say how to find $N_u,eq$. It is found from the ordinates $p_0$ and $p_b$ "
    "of the limit pressure, as in the manual to SNiP 2.02.01-83. In place of that manual's "
    "graphs, $F_1$ = $N_q$ and $F_2$ = $N_gamma$ for a vertical load, and $F_3$ is $F_2$ over the "
    "tangent of $phi_I$."
)


def seismic_directions(base: Base, resultant: Resultant) -> list[str]:
    """The shorter side, and the longer if it is the more eccentric."""
    if base.l is None:
        return ["b"]
    share = {side: e.value / base.side(side).value for side, e in resultant.e.items()}
    short, long = sorted("bl", key=lambda side: (base.side(side).value, -share.get(side, 0)))
    if share.get(long, 0) <= share.get(short, 0) <= 1 / 6:
        return [short]
    return [short, long] if long in share else [short]


def seismic_on_soil(
    sheet: Sheet,
    table: Grid,
    site: Seismicity,
    level: Level,
    soil: SoilStrength,
    resultant: Resultant,
    side: str,
) -> tuple[dict[str, Value], Margin | None]:
    """N_u with what it stands on; and, where the base lifts off, the margin of its edge."""
    base, e = level.base, resultant.e.get(side)
    b: Value = base.side(side)
    l: Value | Const = across(base, side)
    if base.shape == "circle":
        b = l = base.resisting_width
    beyond = None if e is None else compare(e, ">", b / 6)
    lifts = e is not None and bool(beyond)
    if e is not None and beyond:
        text, formula = _("Width of the compressed zone"), 1.5 * (b - 2 * e)
        if formula.value <= 0:  # of a circle, whose equal square is narrower than it
            formula = maximum(formula, Const(0.001, m))
        b = sheet.step("b_c", formula, m, text, cite="seismic_lift_off", when=[beyond])
    p_0, p_b = _ordinates(sheet, table, site, level, soil, b, l)
    values, when = {"p_0": p_0, "p_b": p_b, "width": b}, []
    if lifts:
        formula = b * l * p_b / 2
    else:
        formula = b * l * (p_0 + p_b) / 2
        if e is not None and p_b.value:
            text, centre = (
                _("Eccentricity of the limit pressure"),
                b * (p_b - p_0) / (6 * (p_b + p_0)),
            )
            when = [compare(e, ">", sheet.step("e_u", centre, m, text, cite=CITE, decimals=3))]
            if when[0]:
                formula = b * l * p_b / (1 + 6 * e / b)
    text = _("Vertical bearing capacity in an earthquake")
    values["N_u"] = sheet.step(
        "N_u", formula, kN, text, cite=CITE, symbol="N_u,eq", decimals=0, when=when
    )
    if not lifts or level.drop is not None:
        return values, None
    text = _("Edge pressure of a lifting base in an earthquake")
    peak: Expr = 2 * resultant.F_v / (b * l)
    if base.shape == "circle":
        zone = zone_at(sheet.scope("edge"), base, resultant.F_v, resultant.e)
        peak = peak if zone is None else zone.peak
    p_max = sheet.step("p_edge", peak, kPa, text, cite="seismic_lift_off", symbol="p_max")
    return values, within(p_max, p_b, text, LONGER, "seismic_lift_off")


def _ordinates(
    sheet: Sheet,
    table: Grid,
    site: Seismicity,
    level: Level,
    soil: SoilStrength,
    b: Value,
    l: Value | Const,
) -> tuple[Value, Value]:
    """(F_1 − 1) / tan φ is N_c, which also serves for φ = 0."""
    assert level.gamma is not None
    N = upright_factors(sheet, table, soil.phi)
    F_1, F_2 = N.q.called("F_1"), N.gamma.called("F_2")
    xi = None
    if level.base.shape != "strip":
        xi = shape_factors(sheet, b, l, undrained=soil.undrained)
    formula = (
        F_1 * level.q + N.c * soil.c if xi is None else xi.q * F_1 * level.q + xi.c * N.c * soil.c
    )
    p_0 = sheet.step(
        "p_0", formula, kPa, _("Limit pressure at the less loaded edge"), cite=CITE, decimals=0
    )
    formula = p_0
    if soil.phi.value:
        F_3 = sheet.step("F_3", F_2 / tan(soil.phi), one, cite=CITE)
        net = F_2 - site.k_eq * F_3
        weight = level.gamma * b if xi is None else xi.gamma * level.gamma * b
        formula = p_0 + weight * (net if net.value > 0 else maximum(net, 0))
    text = _("Limit pressure at the more loaded edge")
    return p_0, sheet.step("p_b", formula, kPa, text, cite=CITE, decimals=0)
