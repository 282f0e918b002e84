"""The checks and drawings of the building as a whole."""

from collections.abc import Sequence

from calcsheet.messages import _
from calcsheet.methods.building.adjacent import check_clearance, check_levels
from calcsheet.methods.building.design import Marked
from calcsheet.methods.building.differential import check_differential, mean_settlement
from calcsheet.methods.building.layout import Layout, Spot
from calcsheet.methods.building.plan import FoundationPlan, Planned, SettlementMap
from calcsheet.methods.footings.footing import Designed
from calcsheet.methods.footings.surroundings import Area
from calcsheet.trace import Sheet


def check_building(
    sheet: Sheet,
    footings: Sequence[Designed],
    marks: Sequence[Marked],
    spots: dict[str, Spot],
    areas: list[Area],
) -> None:
    placed = [footing for footing in footings if footing.name in spots and footing.bearing]
    if len(placed) < 2:
        sheet.tabulated().omit(
            _(
                "Differential settlement and the influence of other footings: these need two or "
                "more footings with their places, x and y."
            )
        )
        return
    named = {member.name: mark.name for mark in marks for member in mark.members}
    planned = [_planned(footing, spots[footing.name], named[footing.name]) for footing in placed]
    layout = Layout([one.spot for one in planned], [one.size for one in planned])
    structure = placed[0].setting.structure
    pen = sheet.trial().section(_("The footings together"))
    check_clearance(pen, layout, placed)
    check_levels(pen, layout, placed)
    pair = check_differential(pen, structure, layout, placed)
    mean_settlement(pen, structure, placed)
    sheet.adopt(pen, hidden=not pen.trace.steps)
    sheet.drawings(
        _("Foundation plan"), FoundationPlan(planned, areas, sheet.trace.ok), general=True
    )
    if any(one.s is not None for one in planned):
        steepest = pair and (pair.lower.name, pair.upper.name, pair.ratio)
        sheet.drawings(_("Settlement map"), SettlementMap(planned, steepest), general=True)


def _planned(footing: Designed, spot: Spot, mark: str) -> Planned:
    data = footing.setting.footing.data
    column = (data.column.l or data.column.b, data.column.b) if data.column else None
    return Planned(spot, footing.size, mark, footing.depth.value, footing.s, data.axes, column)
