"""The heave of a footing on swelling soil."""

import math
from dataclasses import replace

from calcsheet.messages import _
from calcsheet.methods.footings.pressure import Contact
from calcsheet.methods.footings.setting import Setting
from calcsheet.methods.footings.stresses import Point, Stresses
from calcsheet.methods.site.ground import SURFACE, Stratum
from calcsheet.methods.site.overburden import weights
from calcsheet.methods.soils.soil import Soil
from calcsheet.methods.wetting.curves import SWELL
from calcsheet.methods.wetting.site import LIMIT_HEAVE, TERMS
from calcsheet.methods.wetting.sublayers import Cells, Slice, add_up, cut, divide, share, write_rows
from calcsheet.methods.wetting.total_stress import TotalStress, diagram, surplus_pressure
from calcsheet.trace import Cell, Const, Expr, Lookup, Series, Sheet, Value, compare, total
from calcsheet.trace.units import kPa, m, mm, one

FACTOR = Series((50, 300), (0.8, 0.6))  # by the total stress, kPa
UNTESTED_DEPTH = 5  # m
LIMIT_SHARE = 0.25  # of the limit settlement
COLUMNS = "sigma_zp sigma_zg k_g added sigma epsilon k s"


def check_heave(sheet: Sheet, setting: Setting, stresses: Stresses, contact: Contact) -> None:
    """Some soil under the base swells. The lightest combination holds it down least."""
    job, origin = setting.job, stresses.depth.value
    stresses = _lasting(sheet, setting, stresses)
    job.say_if_borrowed(sheet, "heave", _("Heave"))
    sheet.note(
        _("The settlement under the load has ended, so it is not taken off the heave."),
        "swelling_total",
    )
    lightest = min(contact.cases, key=lambda case: case.p.value)
    p = lightest.p
    if len(contact.cases) > 1:
        sheet.note(_("The lightest combination, {number}, governs.", number=lightest.load.number))
        p = p.indexed(lightest.load.number)
    stress = _swelling_stress(sheet, setting, stresses, p)
    strata = stresses.ground.between(stresses.depth, None)
    swelling = [stratum for stratum in strata if stratum.soil.data.swelling]
    ends = _ends(sheet, setting, swelling, origin)

    def sigma(z: float) -> float:
        return stress.probe(sheet, z)["sigma"].value

    def swells(part: Slice) -> bool:
        p_sw = _p_sw(part)
        return part.stratum in ends and (p_sw is None or sigma(part.middle) < p_sw.value)

    width, last = stresses.base.width.value, max(ends.values())
    slices = [
        part
        for stratum in strata
        for part in divide([stratum], origin, ends.get(stratum, last), width)
    ]
    slices = cut(slices, sigma, "p_sw")
    active = list(filter(swells, slices))
    reach: list[tuple[Value, Expr]] = []

    def work(pen: Sheet, part: Slice, cells: Cells) -> Cells:
        cells |= stress.at(pen, cells["z"])
        curve = _curve(part.soil)
        reach.extend((cells["sigma"], first.at) for first in curve[:1])
        cells["epsilon"] = SWELL.read(pen, part.soil, curve, cells["sigma"])
        lookup = Lookup("k", "swelling_factor", _("Swelling factor"), symbol="k_sw,i", decimals=3)
        cells["k"] = lookup.along(pen, FACTOR, cells["sigma"], hold_ends=True)
        return cells | {"s": share(pen, cells, cells["k"], "heave", "h_sw,i")}

    sheet.note(
        _("The soil swells only where $sigma_z$ is below $p_sw$, if that is known."),
        "swelling_zone",
    )
    rows = write_rows(sheet.scope("sw"), active, "heave", work, _("Heave by sublayers"), COLUMNS)
    if rows:
        sheet.step("H_sw", rows[-1]["bottom"], m, TERMS["H_sw"].name, cite="swelling_zone")
    h_sw = add_up(sheet, "h_sw", rows, _("Heave"), "heave")
    SWELL.fail_if_untested(sheet, reach, "≥")
    _check(sheet, setting, h_sw)
    if shown := [x for x in slices if not active or x.top < active[-1].bottom + 1e-9]:
        sheet.figure(
            _("Total stress and swelling zone under footing {name}", name=setting.footing.data.id),
            diagram(sheet, stress, shown, _p_sw, [(rows, h_sw)]),
        )


def _lasting(sheet: Sheet, setting: Setting, stresses: Stresses) -> Stresses:
    """Without the loads that may be absent. A grading fill stays, and weighs as the soil does."""
    if stresses.surroundings or setting.floor_loads:
        sheet.note(_("The loads round the footing are not counted on to hold the soil down."))
    stresses = replace(stresses, surroundings=None, surcharge=None)
    if not stresses.ground.natural_surface.value:
        return stresses
    ground = replace(stresses.ground, natural_surface=SURFACE)
    sigma_zg0 = sheet.step(
        "sw.sigma_zg0",
        total(weights(setting.job.rules, ground, SURFACE, stresses.depth)),
        kPa,
        _("Stress from the weight of the soil and the grading fill at the base"),
        cite="swelling_stress",
        symbol="sigma'_zg,0",
    )
    return replace(stresses, ground=ground, sigma_zg0=sigma_zg0)


def _p_sw(part: Slice) -> Value | None:
    return part.soil.values.get("p_sw")


def _curve(soil: Soil) -> list[Cell]:
    """The tested points, and after them the swelling pressure. None where one value serves."""
    points = [] if SWELL.key in soil.values else SWELL.points(soil)
    p_sw = soil.values.get("p_sw")
    if points and p_sw is not None and compare(p_sw, ">", points[-1].at):
        return [*points, Cell(p_sw, Const(0))]
    return points


def _ends(
    sheet: Sheet, setting: Setting, swelling: list[Stratum], origin: float
) -> dict[Stratum, float]:
    """For each stratum, a depth below which it does not swell."""
    given = setting.wetting.given.get("H_sw")
    soaks = setting.job.project.site.wetting.soaks
    bounded = [x for x in swelling if given is not None or not soaks or "p_sw" not in x.soil.values]
    if bounded and given is None:
        text = _("Depth below the base to which the soil swells, for want of tests")
        given = sheet.assume(
            "H_sw_max", UNTESTED_DEPTH, m, text, cite="swelling_zone", symbol="H_sw,max"
        )
    ends = {}
    for stratum in swelling:
        end = origin + given.value if given is not None and stratum in bounded else math.inf
        if (p_sw := stratum.soil.values.get("p_sw")) is not None:
            # The stratum's own weight stops it, even if the footing took off all that lies above.
            end = min(end, stratum.top.value + math.ceil(p_sw.value / stratum.gamma.value))
        ends[stratum] = min(end, stratum.end)
    return ends


def _swelling_stress(sheet: Sheet, setting: Setting, stresses: Stresses, p: Value) -> TotalStress:
    surplus = surplus_pressure(sheet.scope("sw"), stresses, p, "swelling_stress")
    width, length = (setting.wetting.given.get(key) for key in ("width", "length"))
    table = setting.job.table("swelling_k_g")
    columns = {float(key): table.column(key) for key in table.columns}
    if width is None or length is None or compare(length / width, ">", max(columns)):
        text = _(
            "The wetted area is unbounded, or too long for the table of $k_g$. The dry soil round"
            " it is not counted on: $sigma_z,ad$ = 0."
        )
        sheet.note(text, "swelling_stress")
        return TotalStress(stresses, "swelling_stress", surplus)
    text = _("Ratio of the sides of the wetted area")
    eta = sheet.step("eta_w", length / width, one, text, cite="swelling_stress")

    def wetting(pen: Sheet, point: Point) -> Cells:
        xi = pen.step("xi_w", point.depth / width, one, _("Relative depth"), cite="swelling_stress")
        lookup = Lookup("k_g", "swelling_k_g", _("Factor of the dry soil round the wetted area"))
        k_g = lookup.across(pen, columns, eta, xi, hold_ends=True)
        text = _("Stress from the dry soil round the wetted area")
        added = pen.step(
            "sigma_ad", k_g * point.sigma_zg, kPa, text, cite="swelling_stress", symbol="sigma_z,ad"
        )
        return {"k_g": k_g, "added": added}

    return TotalStress(stresses, "swelling_stress", surplus, wetting)


def _check(sheet: Sheet, setting: Setting, h_sw: Value) -> None:
    limit, s_u = setting.wetting.given.get("h_sw_u"), setting.structure.limit_settlement
    if limit is None and s_u is not None:
        symbol, text = LIMIT_HEAVE
        setting.job.say_if_borrowed(sheet, "heave_limit", text)
        limit = sheet.step("h_sw_u", LIMIT_SHARE * s_u, mm, text, cite="heave_limit", symbol=symbol)
    if limit is None:
        sheet.omit(_("Heave against a limit: neither the norm nor the project gives one."))
    else:
        remedy = _(
            "Found the footing deeper, raise the pressure under it, replace the swelling soil "
            "with a cushion, or use piles."
        )
        sheet.check("h_sw", compare(h_sw, "≤", limit), _("Heave"), remedy, cite="swelling_total")
    sheet.omit(_("The difference in heave between footings."))
