"""The layers between the boreholes: the geological section, and the ground at a place."""

from dataclasses import dataclass, field

from calcsheet.messages import _
from calcsheet.methods.inputs import Inputs, borehole_name, column
from calcsheet.methods.site.ground import SURFACE, Ground, Stratum
from calcsheet.methods.soils.soil import Soil
from calcsheet.project.model import Project
from calcsheet.trace import Cell, Column, Entry, Expr, Sheet, Value, total
from calcsheet.trace.tables import between, neighbours
from calcsheet.trace.units import m


@dataclass(frozen=True)
class Log:
    """One borehole."""

    name: str
    x: Value | None
    elevation: Value | None
    thicknesses: list[Value]


@dataclass(frozen=True)
class Placed:
    """A footing, as the section shows it."""

    name: str
    x: Value | None
    depth: Value
    length: Value  # along the section
    cushion: Value | None


@dataclass
class GeologicalSection:
    logs: list[Log]
    water: Value | None
    soils: list[Soil] = field(default_factory=list)
    footings: list[Placed] = field(default_factory=list)


def borehole_logs(project: Project, inputs: Inputs) -> list[Log]:
    """From left to right. A site without boreholes has one log, with no name."""
    logs = [
        Log(
            borehole_name(project, index) if inputs.boreholes else "",
            hole.get("x"),
            hole.get("elevation"),
            [values[index % len(values)] for values in inputs.thicknesses if values],
        )
        for index, hole in enumerate(inputs.boreholes or [{}])
    ]
    return sorted(logs, key=lambda log: 0 if log.x is None else log.x.value)


def layer_bottoms(sheet: Sheet, logs: list[Log], x: Value | None) -> list[Value]:
    """The depth of each layer's bottom at ``x``; without ``x``, from the mean thicknesses."""
    near = logs if x is None else _logs_round(sheet, logs, x)
    bottoms: list[Value] = []
    rows: list[list[Entry]] = []
    written = False
    for index in range(len(logs[0].thicknesses)):
        number, values = index + 1, [log.thicknesses[index] for log in near]
        scope = sheet.scope(f"stratum.{number}")
        thickness = values[0]
        if any(value is not thickness for value in values):
            if x is None:
                formula = total(values) / len(values)
                text = _("Mean thickness of layer {number}", number=number)
            else:
                formula = between(x, *(_cell(log, v) for log, v in zip(near, values, strict=True)))
                text = _("Thickness of layer {number}", number=number)
            pen, written = scope.tabulated(written), True
            thickness = pen.step("h", formula, m, text, cite="strata", symbol=f"h_{number}")
        thickness = thickness.called(f"h_{number}")
        bottom = bottoms[-1] + thickness if bottoms else thickness
        text = _("Depth of the bottom of layer {number}", number=number)
        pen = scope.tabulated(number != 2)
        bottoms.append(pen.step("z", bottom, m, text, cite="strata", symbol=f"D_{number}"))
        rows.append([str(number), thickness, bottoms[-1]])
    title = (
        _("Mean thicknesses and depths of the layers")
        if x is None
        else _("The layers under the footing")
    )
    sheet.table(title, [Column(_("Layer")), column("h_i", m), column("D_i", m)], rows)
    return bottoms


def _cell(log: Log, thickness: Value) -> Cell:
    assert log.x is not None
    return Cell(log.x.called(f"x_{thickness.symbol.rpartition(',')[2]}"), thickness)


def _logs_round(sheet: Sheet, logs: list[Log], x: Value) -> list[Log]:
    places = [log.x.value for log in logs if log.x is not None]
    if places[0] <= x.value <= places[-1]:
        return [logs[index] for index in neighbours(places, x.value)]
    nearest = logs[0] if x.value < places[0] else logs[-1]
    sheet.warn(
        _(
            "The footing stands outside the boreholes. The layers of borehole {name} are used.",
            name=nearest.name,
        )
    )
    return [nearest]


def ground_of(soils: list[Soil], bottoms: list[Value], water: Value | None) -> Ground:
    tops: list[Expr] = [SURFACE, *bottoms]
    ends: list[Expr | None] = [*bottoms, None]
    layers = [Stratum(*parts) for parts in zip(soils, tops, ends, strict=False)]
    present = [layer for layer in layers if layer.end > layer.top.value]
    return Ground(present or layers[-1:], water)


def dry_and_wet(project: Project, index: int) -> tuple[bool, bool]:
    """Whether some of a layer lies above the water, and whether some lies below it."""
    layers, water = project.site.layers, project.site.water_depth
    if water is None:
        return True, False
    holes = range(max(1, len(project.site.boreholes)))

    def depths(count: int) -> list[float]:
        upper = [layer.thickness for layer in layers[:count] if layer.thickness]
        return [sum(values[hole % len(values)] for values in upper) for hole in holes]

    endless = not layers[index].thickness
    return min(depths(index)) < water - 1e-9, endless or max(depths(index + 1)) > water + 1e-9
