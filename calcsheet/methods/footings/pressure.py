"""Mean, edge and corner pressures under a base, and their limits."""

from dataclasses import dataclass

from calcsheet.messages import Msg, _
from calcsheet.methods.cases import work_all
from calcsheet.methods.footings.base import Base
from calcsheet.methods.footings.loads import Combination
from calcsheet.methods.footings.resistance import Embedment
from calcsheet.methods.footings.setting import Setting
from calcsheet.methods.inputs import column
from calcsheet.methods.soils.soil import GAMMA_W
from calcsheet.trace import Column, Const, Entry, Expr, Sheet, Value, compare, total
from calcsheet.trace.units import kN, kN_m3, kPa, m3

GAMMA_MT = Const(20, kN_m3, "gamma_mt")  # of a footing with the soil on it
EDGE, CORNER = 1.2, 1.5  # times R
SIDES = ("l", "b")
LIFTS_OFF = _(
    "Part of the base lifts off, so the true greatest pressure is above the one calculated."
)


@dataclass(frozen=True)
class Pressures:
    """Under one combination."""

    load: Combination
    p: Value
    p_max: Value
    p_min: Value
    edges: dict[str, tuple[Value, Value]]  # the greater and the lesser, by side

    @property
    def allowed(self) -> float:
        return CORNER if len(self.edges) == 2 else EDGE


@dataclass(frozen=True)
class Contact:
    """The governing pressures."""

    p: Value
    p_max: Value
    p_min: Value
    worst: Pressures  # the combination of p_max
    cases: list[Pressures]


def own_weight(setting: Setting, at: Embedment) -> Expr:
    """Of the footing and what lies on it, on a square metre."""
    basement = setting.basement
    if basement is None or at.h_s is None:
        return GAMMA_MT * at.depth
    cover = GAMMA_MT * at.h_s
    if basement.floor_gamma is not None:
        cover = cover + basement.floor_gamma * basement.floor_thickness
    return (cover + GAMMA_MT * at.depth) / 2 if setting.footing.data.position == "outer" else cover


def check_pressures(
    sheet: Sheet, setting: Setting, base: Base, loads: list[Combination], at: Embedment, R: Value
) -> Contact:
    weight, depth = own_weight(setting, at), at.depth
    moduli = {
        side: sheet.step(
            f"W_{side}",
            base.section_modulus(side),
            m3,
            _("Section modulus of the base"),
            cite="section_modulus",
        )
        for side in SIDES
        if any(side in load.moments for load in loads)
    }

    def under(pen: Sheet, load: Combination) -> Pressures:
        return _pressures(pen.scope(load.scope) if load.scope else pen, base, load, moduli, weight)

    cases, peak = work_all(sheet, loads, under, _edge_demand)
    if len(cases) > 1:
        sheet.note(
            _(
                "Combination {number} is written out; the table has them all.",
                number=peak.load.number,
            )
        )
        _print_cases(sheet, cases)

    def governing(name: str, case: Pressures, value: Value, symbol: str = "") -> Value:
        if len(cases) == 1:
            return value
        text = _("Combination {number} governs", number=case.load.number)
        copy = value.indexed(case.load.number)
        return sheet.step(name, copy, value.unit, text, cite="loads", symbol=symbol)

    heaviest = max(cases, key=lambda case: case.p.value)
    governing("N", heaviest, heaviest.load.N)
    p = governing("p", heaviest, heaviest.p)
    remedy = _("Enlarge the base, found it deeper, or put it on a cushion.")
    sheet.check("p", compare(p, "≤", R), _("Mean pressure"), remedy, cite="pressure_limit")

    if at.h_s is not None and setting.footing.data.position is None:
        outer = p + (GAMMA_MT * depth - weight) / 2
        if not heaviest.load.includes_footing and compare(p, "≤", R) and compare(outer, ">", R):
            sheet.warn(
                _(
                    "Under an outside wall, with soil on its outer half, this footing would fail."
                    " State its position."
                )
            )

    longer = _("Lengthen the base in the plane of the moment.")
    if not setting.job.course and any(len(case.edges) == 2 for case in cases):
        for side, text in _EDGE_NAMES.items():
            bent = [case for case in cases if side in case.edges]
            case = max(bent, key=lambda case: case.edges[side][0].value)
            edge = governing(f"p_max_{side}", case, case.edges[side][0], f"p_max,{side}")
            sheet.check(
                f"p_max_{side}", compare(edge, "≤", EDGE * R), text, longer, cite="edge_limit"
            )

    p_max = governing("p_max", peak, peak.p_max)
    text, cite = (
        (_("Corner pressure"), "corner_limit")
        if peak.allowed == CORNER
        else (_("Edge pressure"), "edge_limit")
    )
    sheet.check("p_max", compare(p_max, "≤", peak.allowed * R), text, longer, cite=cite)

    uplift = _uplift(sheet, setting, depth, loads)

    def lift(case: Pressures) -> float:
        """The share of the mean pressure that the moments and the water take away."""
        water = 0.0 if uplift is None or case.load.includes_footing else uplift.value
        return 1 - (case.p_min.value - water) / case.p.value

    lightest = max(cases, key=lift)
    least = p_min = governing("p_min", lightest, lightest.p_min)
    if uplift is not None and not lightest.load.includes_footing:
        text = _("Least pressure, with the footing buoyant")
        least = sheet.step(
            "p_min_buoyant", p_min - uplift, kPa, text, cite="no_tension", symbol="p'_min"
        )
    text = _("No lift-off of the base")
    contact = sheet.check(
        "p_min", compare(least, "≥", 0), text, longer, cite="no_tension", ratio=lift(lightest)
    )
    if not contact.ok:
        sheet.warn(LIFTS_OFF)
    return Contact(p, p_max, p_min, peak, cases)


_EDGE_NAMES: dict[str, Msg] = {
    "l": _("Edge pressure in the plane of side $l$"),
    "b": _("Edge pressure in the plane of side $b$"),
}


def _edge_demand(case: Pressures) -> float:
    return case.p_max.value / case.allowed


def _uplift(sheet: Sheet, setting: Setting, depth: Value, loads: list[Combination]) -> Value | None:
    water = setting.natural.water
    if water is None or water.value >= depth.value or all(load.includes_footing for load in loads):
        return None
    text = _("Pressure of the water on the base")
    return sheet.step("u", GAMMA_W * (depth - water), kPa, text, cite="buoyancy")


def _pressures(
    sheet: Sheet, base: Base, load: Combination, moduli: dict[str, Value], weight: Expr
) -> Pressures:
    formula = load.N / base.area if load.includes_footing else load.N / base.area + weight
    p = sheet.step("p", formula, kPa, _("Mean pressure"), cite="pressure")
    bending = {side: moment / moduli[side] for side, moment in load.moments.items()}
    edges = {}
    for side, part in bending.items() if len(bending) == 2 else ():
        edges[side] = (
            sheet.step(
                f"p_max_{side}",
                p + part,
                kPa,
                _EDGE_NAMES[side],
                cite="edge_pressure",
                symbol=f"p_max,{side}",
            ),
            sheet.step(
                f"p_min_{side}", p - part, kPa, cite="edge_pressure", symbol=f"p_min,{side}"
            ),
        )
    least: Expr = p
    for part in bending.values():
        least = least - part
    text = (_("With no moment the pressure is uniform"), _("Edge pressure"), _("Corner pressure"))[
        len(bending)
    ]
    p_max = sheet.step("p_max", total([p, *bending.values()]), kPa, text, cite="edge_pressure")
    p_min = sheet.step("p_min", least, kPa, cite="edge_pressure")
    return Pressures(load, p, p_max, p_min, edges or dict.fromkeys(bending, (p_max, p_min)))


def _print_cases(sheet: Sheet, cases: list[Pressures]) -> None:
    symbols = ("p", "p_max,l", "p_max,b", "p_max", "p_min")
    rows: list[list[Entry]] = [
        [
            str(case.load.number),
            case.load.N,
            case.p,
            *(case.edges[side][0] if side in case.edges else None for side in SIDES),
            case.p_max,
            case.p_min,
        ]
        for case in cases
    ]
    heads = [
        Column(_("Combination")),
        column("N", kN),
        *(column(symbol, kPa) for symbol in symbols),
    ]
    sheet.table(_("Pressures under the service combinations"), heads, rows)
