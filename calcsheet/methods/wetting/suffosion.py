"""The settlement of a saline soil as its salts are leached."""

from calcsheet.messages import _
from calcsheet.methods.footings.stresses import Stresses
from calcsheet.methods.job import Job
from calcsheet.methods.wetting.curves import SUFFOSION
from calcsheet.methods.wetting.sublayers import (
    Cells,
    Slice,
    add_up,
    bottom_of,
    divide,
    share,
    write_rows,
)
from calcsheet.methods.wetting.total_stress import TotalStress, diagram, surplus_pressure
from calcsheet.trace import Expr, Sheet, Value


def suffosion(sheet: Sheet, job: Job, stresses: Stresses, p: Value, name: str) -> Value:
    """Of all the saline soil under the base of the footing ``name``."""
    text, surplus = _("Suffosion settlement"), None
    job.say_if_borrowed(sheet, "suffosion", text)
    if job.rules.excavation_unloading:
        surplus = surplus_pressure(sheet.scope("sf"), stresses, p, "suffosion")
    stress = TotalStress(stresses, "suffosion", surplus)
    strata = stresses.ground.between(stresses.depth, None)
    end = bottom_of([stratum for stratum in strata if stratum.soil.data.saline])
    slices = divide(strata, stresses.depth.value, end, stresses.base.width.value)
    reach: list[tuple[Value, Expr]] = []

    def work(pen: Sheet, part: Slice, cells: Cells) -> Cells:
        cells |= stress.at(pen, cells["z"])
        curve = SUFFOSION.points(part.soil)
        reach.extend((cells["sigma"], last.at) for last in curve[-1:])
        cells["epsilon"] = SUFFOSION.read(pen, part.soil, curve, cells["sigma"])
        return cells | {"s": share(pen, cells, None, "suffosion")}

    saline = [part for part in slices if part.soil.data.saline]
    keys = "sigma_zp sigma_zg sigma epsilon s"
    rows = write_rows(sheet.scope("sf"), saline, "suffosion", work, text, keys)
    s = add_up(sheet, "s_sf", rows, text, "suffosion")
    SUFFOSION.fail_if_untested(sheet, reach, "≤")
    sheet.figure(
        _("Total stress and leached zone under footing {name}", name=name),
        diagram(sheet, stress, slices, lambda _part: None, [(rows, s)]),
    )
    return s
