"""The collapse of the soil under a footing: under its load, and under the soil's own weight."""

from collections.abc import Callable, Sequence

from calcsheet.messages import Msg, _
from calcsheet.methods.footings.setting import Setting
from calcsheet.methods.footings.stresses import Point, Stresses
from calcsheet.methods.site.ground import SURFACE, Ground
from calcsheet.methods.soils.soil import Soil
from calcsheet.methods.wetting.curves import COLLAPSE
from calcsheet.methods.wetting.initial_pressure import collapse_curve
from calcsheet.methods.wetting.own_weight import collapses, own_weight_factor
from calcsheet.methods.wetting.sublayers import (
    Cells,
    Slice,
    add_up,
    bottom_of,
    cut,
    divide,
    share,
    write_rows,
)
from calcsheet.methods.wetting.total_stress import TotalStress, diagram, surplus_pressure
from calcsheet.trace import Cell, Const, Expr, Sheet, Value, compare, maximum, total
from calcsheet.trace.tables import between
from calcsheet.trace.units import kPa, m, mm, one

NARROW, WIDE = Const(3, m), Const(12, m)
P_0 = Const(100, kPa, "p_ref")
COLUMNS = "sigma_zp sigma_zg added sigma p_sl epsilon k s"


def saturated_stress(sheet: Sheet, setting: Setting, stresses: Stresses, p: Value) -> TotalStress:
    """Soaking makes the soil heavier, but leaves the pressure under the base at p."""
    ground, surplus, at_base = stresses.ground, None, None
    if setting.job.rules.excavation_unloading:
        surplus = surplus_pressure(sheet, stresses, p, "collapse_strain")
    if above := _water_taken_up(ground, SURFACE, stresses.depth):
        text = _("Weight of the water that the soil above the base takes up")
        at_base = sheet.step(
            "sigma_w0", total(above), kPa, text, cite="wetted_state", symbol="sigma_w,0"
        )

    def wetting(pen: Sheet, point: Point) -> Cells:
        parts = [] if at_base is None else [(1 - point.alpha) * at_base]
        parts += _water_taken_up(ground, stresses.depth, point.depth)
        text = _("Stress from the water that the soil takes up")
        return {"added": pen.step("sigma_w", total(parts), kPa, text, cite="wetted_state")}

    return TotalStress(stresses, "collapse_strain", surplus, wetting)


def _water_taken_up(ground: Ground, top: Expr, bottom: Expr) -> list[Expr]:
    return [
        (part.soil.need("gamma_sat") - part.gamma) * part.thickness
        for part in ground.between(top, bottom)
        if collapses(part)
    ]


def collapse(sheet: Sheet, setting: Setting, stress: TotalStress, p: Value) -> Value:
    """s_sl. Some soil under the base collapses."""
    stresses = stress.stresses
    setting.job.say_if_borrowed(sheet, "collapse", _("Collapse"))
    strata = stresses.ground.between(stresses.depth, None)
    end = bottom_of([stratum for stratum in strata if collapses(stratum)])

    def sigma(z: float) -> float:
        return stress.probe(sheet, z)["sigma"].value

    slices = divide(strata, stresses.depth.value, end, stresses.base.width.value)
    slices = [half for part in cut(slices, sigma, "p_sl") for half in _at_least_stress(part, sigma)]
    loess = [part for part in slices if collapses(part.stratum)]
    active = [part for part in loess if sigma(part.middle) > _p_sl(part).value]
    groups: list[tuple[list[Cells], Value]] = []
    if active:
        border = _border(sheet, stress, loess, active)
        upper = [part for part in active if part.middle < border]
        groups = _sum_zones(sheet, setting, stress, p, upper, active[len(upper) :])
        s = sheet.step("s_sl", total(s for _rows, s in groups), mm, _("Collapse"), cite="collapse")
    else:
        s = _no_collapse(sheet, setting, stress, loess)
    sheet.figure(
        _("Total stress and collapse zones under footing {name}", name=setting.footing.data.id),
        diagram(sheet, stress, slices, lambda x: _p_sl(x) if x in loess else None, groups),
    )
    return s


def _p_sl(part: Slice) -> Value:
    return part.soil.values["p_sl"]


def _at_least_stress(part: Slice, sigma: Callable[[float], float]) -> list[Slice]:
    """Halve a collapsing sublayer in which the stress turns, since k_sl changes there."""
    if collapses(part.stratum):
        middle = sigma(part.middle)
        if _p_sl(part).value < middle < min(sigma(part.top), sigma(part.bottom)):
            return [part._replace(bottom=part.middle), part._replace(top=part.middle)]
    return [part]


def _border(sheet: Sheet, stress: TotalStress, loess: list[Slice], active: list[Slice]) -> float:
    """The depth below which collapse belongs to the lower zone: that of the least stress.

    Under a wide base the stress may be least at the very top. The upper zone then goes on, while
    it is unbroken, through the soil that its own weight alone would not collapse.
    """

    def at(z: float, *keys: str) -> float:
        return sum(stress.probe(sheet, z)[key].value for key in keys)

    border = max((x.bottom for x in loess if at(x.bottom, "sigma") < at(x.top, "sigma")), default=0)
    if any(at(part.bottom, "sigma") < at(loess[0].top, "sigma") for part in loess):
        return border
    for part in loess:
        if part not in active or at(part.middle, "sigma_zg", "added") > _p_sl(part).value:
            break
        border = max(border, part.bottom)
    return border


def _sum_zones(
    sheet: Sheet,
    setting: Setting,
    stress: TotalStress,
    p: Value,
    upper: Sequence[Slice],
    lower: Sequence[Slice],
) -> list[tuple[list[Cells], Value]]:
    reach: list[tuple[Value, Expr]] = []

    def zone(
        name: str, slices: Sequence[Slice], factor: Callable[[Soil], Value], text: Msg
    ) -> tuple[list[Cells], Value]:
        def work(pen: Sheet, part: Slice, cells: Cells) -> Cells:
            cells |= stress.at(pen, cells["z"]) | {"p_sl": _p_sl(part)}
            curve = collapse_curve(part.soil)
            reach.extend((cells["sigma"], last.at) for last in curve[-1:])
            cells["epsilon"] = COLLAPSE.read(pen, part.soil, curve, cells["sigma"])
            cells["k"] = factor(part.soil)
            return cells | {"s": share(pen, cells, cells["k"], "collapse")}

        rows = write_rows(sheet.scope(f"sl_{name}"), slices, "collapse", work, text, COLUMNS)
        return rows, add_up(sheet, f"s_sl_{name}", rows, text, "collapse", f"s_sl,{name}")

    sheet.note(
        _(
            "The soil collapses where $sigma_z$ exceeds $p_sl$. The upper zone ends where "
            "$sigma_z$ falls to $p_sl$, or stops falling; the lower zone lies below it."
        ),
        "collapse_zones",
    )
    factors = {
        soil: _load_factor(sheet, setting, soil, p, stress.stresses.base.width).called("k_sl,i")
        for soil in dict.fromkeys(part.soil for part in upper)
    }
    groups = [zone("p", upper, factors.__getitem__, _("Collapse in the upper zone"))]
    if lower:
        own = own_weight_factor(sheet, setting.natural)[1]
    groups.append(zone("g", lower, lambda _soil: own, _("Collapse in the lower zone")))
    COLLAPSE.fail_if_untested(sheet, reach, "≤")
    return groups


def _load_factor(sheet: Sheet, setting: Setting, soil: Soil, p: Value, b: Value) -> Value:
    name, symbol = f"k_sl.{soil.scope}", f"k_sl,{soil.label}"
    text = _("Collapse factor of layer {number}", number=soil.label)
    if wide := compare(b, "≥", WIDE):
        return sheet.step(
            name, 1, one, text, cite="collapse_factor_wide", symbol=symbol, when=[wide]
        )
    excess = p - soil.need("p_sl")
    formula = 0.5 + 1.5 * (maximum(excess, 0) if excess.value < 0 else excess) / P_0
    if narrow := compare(b, "≤", NARROW):
        return sheet.step(
            name, formula, one, text, cite="collapse_factor", symbol=symbol, when=[narrow]
        )
    subject = _("Collapse factor of a base between 3 and 12 m wide")
    setting.job.say_if_borrowed(sheet, "collapse_factor_between", subject)
    first = sheet.step(f"{name}.narrow", formula, one, text, cite="collapse_factor", symbol="k'_sl")
    formula = between(b, Cell(NARROW, first), Cell(WIDE, Const(1)))
    return sheet.step(name, formula, one, subject, cite="collapse_factor_between", symbol=symbol)


def _no_collapse(sheet: Sheet, setting: Setting, stress: TotalStress, loess: list[Slice]) -> Value:
    part, depth = max(
        ((part, z) for part in loess for z in (part.top, part.middle, part.bottom)),
        key=lambda pair: stress.probe(sheet, pair[1])["sigma"].value / _p_sl(pair[0]).value,
    )
    pen = sheet.scope("sl_peak")
    text = _("Depth below the base at which $sigma_z$ comes nearest to $p_sl$")
    z = pen.numerical("z", round(depth, 9), m, text, cite="collapse_zones")
    below = compare(stress.at(pen, z)["sigma"], "≤", part.soil.need("p_sl"))
    s = sheet.step("s_sl", 0, mm, _("Collapse"), cite="collapse_zones", when=[below])
    site = setting.wetting.collapse
    if below and site and not site.second_type:
        text = _(
            "The ground is of type I and the stress nowhere exceeds $p_sl$, so the norm's "
            "requirement on collapse is met."
        )
        sheet.note(text, "collapse_exemption")
    return s
