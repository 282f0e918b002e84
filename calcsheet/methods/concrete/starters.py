"""The bars that join a cast column or wall to the footing."""

from dataclasses import dataclass

from calcsheet.messages import _
from calcsheet.methods.concrete.body import Body, Task
from calcsheet.methods.concrete.mesh import Layer
from calcsheet.trace import Const, Sheet, Value, compare, maximum, total
from calcsheet.trace.units import mm, one

USUAL, THIN = 16, 12  # mm: under a column, and under a wall or in a low slab
COLUMN_BARS, WALL_BARS = 4, 10  # of a wall, in a metre of both its faces


@dataclass(frozen=True)
class Starters:
    diameter: Value
    count: Value
    embedded: Value
    foot: Value
    lap: Value


def starters(sheet: Sheet, task: Task, body: Body, mesh: dict[str, Layer]) -> Starters:
    pen, given = sheet.scope("column"), task.bearing.founded.setting.footing.column
    bottom = total([task.materials.cover, *(layer.bars.diameter for layer in mesh.values())])
    depth = body.height - bottom
    embedded = pen.step(
        "embedded",
        depth,
        mm,
        _("Length of the starter bars within the footing"),
        cite="anchorage",
        symbol="l_ef",
        decimals=0,
    )
    d, count = given.get("diameter"), given.get("bars")
    if d is None:
        size = THIN if task.shape == "strip" or embedded.value < 20 * USUAL else USUAL
        d = pen.assume(
            "diameter", size, mm, _("Diameter of the starter bars"), cite="bars", symbol="d_c"
        )
    if count is None:
        number = WALL_BARS if task.shape == "strip" else COLUMN_BARS
        count = pen.assume(
            "bars", number, one, _("Number of the starter bars"), cite="bars", symbol="n_c"
        )
    l_0 = task.materials.basic_anchorage(pen, d)
    straight = maximum(0.3 * l_0, 15 * d, Const(200, mm))
    remedy = _("Use thinner starter bars, or a higher footing.")
    sheet.check(
        "starters",
        compare(embedded, "≥", straight),
        _("Straight length of the starter bars"),
        remedy,
        cite="anchorage",
    )
    foot = pen.step(
        "foot",
        maximum(l_0 - embedded, 10 * d),
        mm,
        _("Their foot, which makes up the anchorage"),
        cite="anchorage",
        symbol="l_h",
        decimals=0,
    )
    stretched = any(
        M.value > force.N.value * task.column.sides[side].value / 6
        for force in task.forces
        for side, M in force.moments.items()
    )
    text = (
        _("Lap above the footing, in tension")
        if stretched
        else _("Lap above the footing, in compression")
    )
    formula = maximum((2 if stretched else 1.2) * l_0, 20 * d, Const(250, mm))
    lap = pen.step("lap", formula, mm, text, cite="lap", symbol="l_l", decimals=0)
    return Starters(d, count, embedded, foot, lap)
