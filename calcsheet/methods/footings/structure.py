"""The values that depend on the building alone."""

from calcsheet.messages import _
from calcsheet.methods.footings.setting import Basement, Structure
from calcsheet.methods.inputs import Given, Inputs
from calcsheet.methods.job import Job
from calcsheet.methods.terms import BASEMENT
from calcsheet.project.buildings import BUILDING_TYPES
from calcsheet.trace import Const, Sheet, Value, find_band
from calcsheet.trace.units import cm, kN_m3, m, mm, one

FLOOR_GAMMA = 22  # kN/m³


def describe_structure(sheet: Sheet, job: Job, inputs: Inputs) -> Structure:
    given = inputs.building
    slenderness = None
    if job.project.building.rigid:
        text = _("Length over height of the building, whose scheme is rigid")
        slenderness = sheet.step(
            "L_H",
            given["length"] / given["height"],
            one,
            text,
            cite="working_conditions",
            symbol="lambda",
        )
    basement = _basement(sheet.scope("basement"), job, inputs.basement) if inputs.basement else None
    return Structure(given, basement, slenderness, _limit_settlement(sheet, job, given))


def _basement(sheet: Sheet, job: Job, given: Given) -> Basement:
    values = dict(given)
    for key, default, unit in (("floor_thickness", 0, m), ("floor_gamma", FLOOR_GAMMA, kN_m3)):
        if key not in values and (not default or values["floor_thickness"].value):
            symbol, name = BASEMENT[key]
            values[key] = sheet.assume(
                key, default, unit, name, cite="reduced_depth", symbol=symbol
            )
    if "width" not in given and job.rules.wide_basement:
        limit = Const(job.rules.wide_basement, m)
        sheet.presume(
            _("The basement's width is not given, so it is taken as over {limit}.", limit=limit)
        )
    return Basement(
        values["depth"], values.get("width"), values["floor_thickness"], values.get("floor_gamma")
    )


def _limit_settlement(sheet: Sheet, job: Job, given: Given) -> Value | None:
    kind = job.project.building.type
    if kind is None and "s_u" not in given:
        sheet.presume(_("Structure: {kind}.", kind=BUILDING_TYPES["rc_frame"]))
    kind = kind or "rc_frame"
    table = job.table("limit_settlement")
    row, when = kind, []
    if (bands := table.bands(kind)) and (found := find_band(given["height"], m, bands)):
        row, when = found[0], [found[1]]
    cell = table.cell(row, "s_u")
    if "s_u" in given:
        if cell and given["s_u"].value > cell.value * 10:
            limit = Const(cell.value * 10, mm)
            sheet.warn(
                _(
                    "The given limit settlement, {given}, is above the norm's {limit}.",
                    given=given["s_u"],
                    limit=limit,
                )
            )
        sheet.note(_("The project sets the limit settlement: $s_u$ = {limit}.", limit=given["s_u"]))
        return given["s_u"]
    if cell is None:
        sheet.omit(
            _(
                "Settlement against a limit: the norm gives none for this structure, and neither "
                "does the project."
            )
        )
        return None
    text = _("Limit settlement ({kind})", kind=BUILDING_TYPES[kind])
    in_mm = cell.value * cm.scale / mm.scale
    return sheet.lookup("s_u", round(in_mm, 6), mm, text, cite="limit_settlement", when=when)
