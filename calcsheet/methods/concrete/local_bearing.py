"""The concrete right under the column."""

from calcsheet.messages import _
from calcsheet.methods.concrete.body import Task, Tier
from calcsheet.methods.footings.base import RUN
from calcsheet.trace import Check, Expr, Sheet, compare, minimum
from calcsheet.trace.expr import cube_root
from calcsheet.trace.units import kN, m2, one

SPREAD = 3  # the area that takes part reaches one side of the column beyond it, each way


def local_bearing(sheet: Sheet, task: Task, top: Tier) -> Check:
    column = task.column.sides

    def taking_part(side: str) -> Expr:
        if side not in column:
            return RUN
        round_top = task.shape == "circle" and top.key == "step.1"
        return minimum(
            SPREAD * column[side], 0.707 * top.sides[side] if round_top else top.sides[side]
        )

    loaded = sheet.step(
        "A_loc1",
        column["b"] * task.column.across("b"),
        m2,
        _("Area under the column"),
        cite="local_bearing",
        decimals=3,
    )
    spread = sheet.step(
        "A_loc2",
        taking_part("b") * taking_part("l"),
        m2,
        _("Area that takes part"),
        cite="local_bearing",
    )
    phi = sheet.step(
        "phi_b", cube_root(spread / loaded), one, _("Gain in strength"), cite="local_bearing"
    )
    capacity = sheet.step(
        "N_loc",
        phi * task.materials.R_b * loaded,
        kN,
        _("Force that the concrete carries"),
        cite="local_bearing",
        decimals=0,
    )
    remedy = _(
        "Use a stronger concrete, widen the top of the footing, or add meshes under the column."
    )
    return sheet.check(
        "local_bearing",
        compare(task.heaviest.N, "≤", capacity),
        _("Local bearing under the column"),
        remedy,
        cite="local_bearing",
    )
