"""p_sl as the design resistance of collapsible soil."""

from calcsheet.messages import _
from calcsheet.methods.footings.pressure import CORNER, EDGE, Contact
from calcsheet.methods.job import Job
from calcsheet.methods.wetting.own_weight import collapses
from calcsheet.methods.wetting.rules import wetting_rules
from calcsheet.methods.wetting.total_stress import TotalStress
from calcsheet.trace import Sheet, Value, compare, order
from calcsheet.trace.units import m


def hold_to_initial_pressure(
    sheet: Sheet, job: Job, stress: TotalStress, contact: Contact, H_c: Value
) -> None:
    """On top of each collapsible layer in the compressible zone, unless R allows for soaking."""
    depth = stress.stresses.depth
    always = wetting_rules(job).always_held_to_p_sl
    remedy = (
        _("Enlarge the base, replace the collapsible soil with a cushion, or use piles.")
        if always
        else _("Enlarge the base, use a cushion, or give c_sat and phi_sat of the soil.")
    )
    seen = set()
    strata = stress.stresses.ground.between(depth, None)
    for stratum in filter(collapses, strata):
        soil = stratum.soil
        deep = stratum is not strata[0] and compare(stratum.top, "≥", depth + H_c)
        known = "c_sat" in soil.values or (soil.data.saline and job.project.site.wetting.leaches)
        if deep or soil.label in seen or (known and not always):
            continue
        seen.add(soil.label)
        p_sl, cite = soil.need("p_sl"), "collapse_resistance"
        if order(stratum.top.value, depth.value) > 0:
            name = f"p_sl.{soil.label}"
            pen = sheet.scope(name)
            text = _("Stress on top of collapsible layer {number}", number=soil.label)
            z = pen.step(
                "z", stratum.top - depth, m, _("Depth of its top below the base"), cite=cite
            )
            sheet.check(
                name, compare(stress.at(pen, z)["sigma"], "≤", p_sl), text, remedy, cite=cite
            )
            continue
        sheet.note(_("The design resistance of the wetted soil is $p_sl$."), cite)
        text = _("Mean pressure on the wetted soil")
        sheet.check("p_sl", compare(contact.p, "≤", p_sl), text, remedy, cite=cite)
        if edges := [pair[0] for case in contact.cases for pair in case.edges.values()]:
            edge = compare(max(edges, key=lambda edge: edge.value), "≤", EDGE * p_sl)
            sheet.check("p_sl_edge", edge, _("Edge pressure on the wetted soil"), remedy, cite=cite)
        if corners := [case.p_max for case in contact.cases if len(case.edges) == 2]:
            corner = compare(max(corners, key=lambda corner: corner.value), "≤", CORNER * p_sl)
            text = _("Corner pressure on the wetted soil")
            sheet.check("p_sl_corner", corner, text, remedy, cite=cite)
