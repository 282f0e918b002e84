"""Punching and one-way shear of the slab, which has no links."""

from collections.abc import Callable
from typing import NamedTuple

from calcsheet.messages import Msg, _
from calcsheet.methods.cases import work_all
from calcsheet.methods.concrete.body import FACE_HEADS, OTHER, Face, Task
from calcsheet.methods.footings.base import RUN
from calcsheet.methods.inputs import column
from calcsheet.trace import Column, Entry, Expr, Sheet, Value, compare, maximum, minimum
from calcsheet.trace.units import kN, m, m2

REMEDY = _("Thicken the slab, or use a stronger concrete.")


class Cut(NamedTuple):
    face: Face
    sizes: list[Value]
    force: Value
    capacity: Value


def punching(sheet: Sheet, task: Task, faces: list[Face]) -> None:
    """On one side of the pyramid, under the greatest pressure in its plane: so moments count."""
    if task.shape == "circle":
        sheet.note(_("The circle is taken as the square round it, which is on the safe side."))
    heads = [
        column("h_0", m),
        column("A_0", m2),
        column("b_m", m),
        column("F", kN),
        column("F_u", kN),
    ]
    _check(
        sheet, "punching", _("Punching"), heads, faces, lambda pen, face: _punch(pen, task, face)
    )


def shear(sheet: Sheet, task: Task, faces: list[Face]) -> None:
    heads = [
        column("h_0", m),
        column("c", m),
        column("A_b", m2),
        column("Q", kN),
        column("Q_b", kN),
    ]
    _check(
        sheet, "shear", _("One-way shear"), heads, faces, lambda pen, face: _shear(pen, task, face)
    )


def _check(
    sheet: Sheet,
    name: str,
    title: Msg,
    heads: list[Column],
    faces: list[Face],
    work: Callable[[Sheet, Face], Cut],
) -> None:
    def at(pen: Sheet, face: Face) -> Cut:
        pen.note(face.title)
        return work(pen.scope(f"{face.key}.{name}"), face)

    cuts, worst = work_all(sheet, faces, at, lambda cut: cut.force.value / cut.capacity.value)
    rows: list[list[Entry]] = [
        [*cut.face.cells, *cut.sizes, cut.force, cut.capacity] for cut in cuts
    ]
    sheet.table(_("{check} at every face", check=title), [*FACE_HEADS, *heads], rows)
    sheet.check(name, compare(worst.force, "≤", worst.capacity), title, REMEDY, cite=name)


def _edge_pressure(task: Task, side: str) -> Value:
    return max((reaction.edge for reaction in task.reactions[side]), key=lambda edge: edge.value)


def _punch(sheet: Sheet, task: Task, face: Face) -> Cut:
    h_0 = face.h_0
    if face.tier is task.column and task.socket_depth is not None:
        h_0 = sheet.step(
            "h_0",
            h_0 - task.socket_depth,
            m,
            _("Effective depth under the socket"),
            cite="socket",
            decimals=3,
        )
    text = _("Overhang beyond the pyramid")
    beyond = sheet.step("c", maximum(face.overhang - h_0, 0), m, text, cite="punching", decimals=3)
    loaded: Expr = beyond * RUN
    mean: Expr = RUN
    if task.shape != "strip":
        top, whole = face.tier.across(face.side), task.base_sides[OTHER[face.side]]
        foot = sheet.step(
            "foot",
            minimum(top + 2 * h_0, whole),
            m,
            _("Width of the pyramid's foot"),
            cite="punching",
            symbol="b_0",
            decimals=3,
        )
        flare = sheet.step(
            "flare",
            minimum(beyond, (whole - foot) / 2),
            m,
            _("Spread of the area beyond it, at 45°"),
            cite="punching",
            symbol="c'",
            decimals=3,
        )
        loaded, mean = beyond * (foot + 2 * flare) - flare**2, (top + foot) / 2
    area = sheet.step(
        "A_0", loaded, m2, _("Area that loads this side of the pyramid"), cite="punching"
    )
    b_m = sheet.step("b_m", mean, m, _("Mean width of this side"), cite="punching", decimals=3)
    force = sheet.step(
        "F", _edge_pressure(task, face.side) * area, kN, _("Punching force"), cite="punching"
    )
    capacity = sheet.step(
        "F_u",
        task.materials.R_bt * b_m * h_0,
        kN,
        _("Force that the concrete carries"),
        cite="punching",
    )
    return Cut(face, [h_0, area, b_m], force, capacity)


def _shear(sheet: Sheet, task: Task, face: Face) -> Cut:
    """Q falls and Q_b falls as the crack lengthens; their ratio is worst at half the cantilever."""
    h_0, whole = face.h_0, task.base_sides.get(OTHER[face.side], RUN)
    worst = minimum(maximum(face.overhang / 2, 0.6 * h_0), 2.5 * h_0)
    c = sheet.step(
        "c", worst, m, _("Projection of the worst inclined section"), cite="shear", decimals=3
    )
    formula = _edge_pressure(task, face.side) * whole * maximum(face.overhang - c, 0)
    force = sheet.step("Q", formula, kN, _("Shear force"), cite="shear")
    area = sheet.step("A_b", face.working_area, m2, _("Working area of the section"), cite="shear")
    capacity = sheet.step(
        "Q_b",
        1.5 * task.materials.R_bt * area * h_0 / c,
        kN,
        _("Force that the concrete carries"),
        cite="shear",
    )
    return Cut(face, [h_0, c, area], force, capacity)
