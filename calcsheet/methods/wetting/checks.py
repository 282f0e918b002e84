"""The checks of one footing on soil that moves when wetted."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcsheet.messages import _
from calcsheet.methods.wetting.collapse import collapse, saturated_stress
from calcsheet.methods.wetting.collapse_pressure import hold_to_initial_pressure
from calcsheet.methods.wetting.heave import check_heave
from calcsheet.methods.wetting.own_weight import collapses
from calcsheet.methods.wetting.shrinkage import shrinkage
from calcsheet.methods.wetting.suffosion import suffosion
from calcsheet.trace import Sheet, Value, compare, total
from calcsheet.trace.units import mm

if TYPE_CHECKING:
    from calcsheet.methods.footings.settlement import Settlement
    from calcsheet.methods.footings.verification import Bearing


def check_wetting(sheet: Sheet, bearing: Bearing, zone: Settlement) -> Value | None:
    """Returns the settlement with what wetting adds to it, in mm; None if it adds nothing."""
    setting = bearing.founded.setting
    if not setting.wetting.applies:
        return None
    job, stresses, p = setting.job, zone.stresses, bearing.contact.p
    strata = stresses.ground.between(stresses.depth, None)
    added: dict[str, Value] = {}  # by the citation of the clause that adds it
    if any(map(collapses, strata)):
        pen = sheet.section(_("Collapse"))
        stress = saturated_stress(pen, setting, stresses, p)
        hold_to_initial_pressure(pen, job, stress, bearing.contact, zone.H_c)
        added["collapse_total"] = collapse(pen, setting, stress, p)
    if any(stratum.soil.data.swelling for stratum in strata):
        pen = sheet.section(_("Heave and shrinkage"))
        check_heave(pen, setting, stresses, bearing.contact)
        if (s_sh := shrinkage(pen, setting, stresses)) is not None:
            added["swelling_total"] = s_sh
    if job.project.site.wetting.leaches and any(stratum.soil.data.saline for stratum in strata):
        pen = sheet.section(_("Suffosion settlement"))
        added["saline_total"] = suffosion(pen, job, stresses, p, setting.footing.data.id)
    if not added:
        if not any(stratum.soil.data.moves_when_wetted for stratum in strata):
            sheet.note(_("No soil under this base moves when wetted."))
        return None
    text, cite = _("Total settlement"), list(added)[-1]
    pen = sheet.section(text)
    s = pen.step("s_total", total([zone.s, *added.values()]), mm, text, cite=cite, symbol="s_tot")
    if (limit := setting.structure.limit_settlement) is not None:
        remedy = _(
            "Replace or compact the soil that moves, found the footing deeper, or use piles."
        )
        pen.check("s_total", compare(s, "≤", limit), text, remedy, cite=cite)
    return s
