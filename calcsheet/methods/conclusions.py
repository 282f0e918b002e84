"""What the calculation comes to, and what it leaves unchecked."""

from calcsheet.messages import _
from calcsheet.methods.footings.footing import Designed
from calcsheet.methods.inputs import SHAPES, column, footing_sheet
from calcsheet.project.model import Project
from calcsheet.trace import Check, Column, Entry, Sheet
from calcsheet.trace.units import kPa, m, mm


def conclude(sheet: Sheet, project: Project, footings: list[Designed]) -> None:
    sheet = sheet.section(_("Conclusions"))
    lengths = [column(symbol, m) for symbol in ("d", "b", "l", "h_p")]
    results = [column("p", kPa), column("R", kPa), column("s", mm), column("s_u", mm)]
    heads = [Column(_("Footing")), Column(_("Shape")), *lengths, *results]
    sheet.table(_("Sizes and results"), heads, [_row(footing) for footing in footings])
    failed: dict[object, list[Check]] = {}
    for check in sheet.trace.checks.values():
        if not check.ok and check.step.subject:
            failed.setdefault(check.step.subject.params["name"], []).append(check)
    for footing in footings:
        name = footing.setting.footing.data.id
        if name not in failed:
            sheet.note(_("Footing {name} passes every check made on this sheet.", name=name))
        for check in failed.get(name, []):
            sheet.note(
                _(
                    "Footing {name} fails this check: {check}. {remedy}",
                    name=name,
                    check=check.step.text,
                    remedy=check.remedy,
                )
            )
    _list_omissions(sheet.tabulated(), project)


def _row(footing: Designed) -> list[Entry]:
    data, bearing = footing.setting.footing.data, footing.bearing
    row: list[Entry] = [data.id, SHAPES[data.shape], footing.depth]
    if bearing is None or footing.settlement is None:
        return row + [None] * 7
    row += [bearing.base.b, bearing.base.l, footing.cushion, bearing.contact.p, bearing.R]
    return [*row, footing.settlement.s, footing.setting.structure.limit_settlement]


def _list_omissions(sheet: Sheet, project: Project) -> None:
    if project.site.frost is None:
        sheet.omit(_("Frost: the project gives no frost depth."))
    sheet.omit(
        _(
            "Bearing capacity, sliding and overturning: this sheet covers the second group of "
            "limit states."
        )
    )
    sheet.omit(
        _(
            "Tilt, differential settlement and the influence of neighbouring loads: each footing "
            "is calculated alone."
        )
    )
    for footing in project.footings:
        own = footing_sheet(sheet, footing)
        if footing.column is None:
            own.omit(_("Concrete and reinforcement: no column or wall is given."))
        elif footing.column.precast and footing.shape != "strip":
            own.omit(_("Splitting of the footing by the column in its socket."))
        if any(load.group != "service" for load in footing.loads):
            own.omit(_("The soil under its ultimate and seismic combinations."))
    if any(footing.column for footing in project.footings):
        sheet.omit(
            _(
                "The width of cracks, the durability of the concrete, and the columns and walls "
                "themselves."
            )
        )
