"""The layers between the boreholes: the geological section, and the ground at a place."""

from dataclasses import dataclass, field

from calcsheet.messages import _
from calcsheet.methods.inputs import Given, Inputs, borehole_name, column
from calcsheet.methods.site.ground import SURFACE, Ground, Stratum
from calcsheet.methods.soils.soil import Soil
from calcsheet.project.keys.layout import Grading
from calcsheet.project.model import Project
from calcsheet.trace import Cell, Column, Entry, Expr, Sheet, Value, total
from calcsheet.trace.tables import between, neighbours
from calcsheet.trace.units import m


@dataclass(frozen=True)
class Log:
    """One borehole."""

    name: str
    number: int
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
    grading: Grading | None
    soils: list[Soil] = field(default_factory=list)
    footings: list[Placed] = field(default_factory=list)


def borehole_logs(project: Project, inputs: Inputs) -> list[Log]:
    """From left to right. A site without boreholes has one log, with no name."""
    logs = [
        Log(
            borehole_name(project, index) if inputs.boreholes else "",
            index + 1,
            hole.get("x"),
            None if "elevation" not in hole else hole["elevation"].indexed(index + 1),
            [values[index % len(values)] for values in inputs.thicknesses if values],
        )
        for index, hole in enumerate(inputs.boreholes or [{}])
    ]
    return sorted(logs, key=lambda log: 0 if log.x is None else log.x.value)


def layer_bottoms(sheet: Sheet, logs: list[Log], x: Value | None) -> list[Value]:
    """The depth of each layer's bottom at ``x``; without ``x``, from the mean thicknesses."""
    if x is not None and not _among(logs, x.value):
        nearest = logs[_round(logs, x.value)[0]]
        sheet.warn(
            _(
                "The footing stands outside the boreholes. The layers of borehole {name} are used.",
                name=nearest.name,
            )
        )
    bottoms: list[Value] = []
    rows: list[list[Entry]] = []
    written = False
    for index in range(len(logs[0].thicknesses)):
        number = index + 1
        scope = sheet.scope(f"stratum.{number}")
        thickness = along_section(logs, [log.thicknesses[index] for log in logs], x)
        if not isinstance(thickness, Value):
            text = _("Thickness of layer {number}", number=number)
            if x is None:
                text = _("Mean thickness of layer {number}", number=number)
            pen, written = scope.tabulated(written), True
            thickness = pen.step("h", thickness, m, text, cite="strata", symbol=f"h_{number}")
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


def along_section(logs: list[Log], values: list[Value], x: Value | None) -> Expr:
    """From one value a borehole: the value at ``x``, or without ``x`` their mean."""
    near = range(len(logs)) if x is None else _round(logs, x.value)
    if all(values[index] is values[near[0]] for index in near):
        return values[near[0]]
    if x is None:
        return total(values) / len(values)
    cells = [
        Cell(place.called(f"x_{logs[index].number}"), values[index])
        for index in near
        if (place := logs[index].x) is not None
    ]
    return between(x, *cells)


def surface_level(logs: list[Log], grading: Given, x: float) -> float:
    """Of the planned ground, up to a constant."""
    if "level" in grading:
        return grading["level"].value
    near = [logs[index] for index in _round(logs, x)]
    points = [
        (log.x.value, log.elevation.value)
        for log in near
        if log.x is not None and log.elevation is not None
    ]
    if len(points) < 2:
        return points[0][1] if points else 0.0
    (x_1, first), (x_2, second) = points
    return first + (second - first) * (x - x_1) / (x_2 - x_1)


def _among(logs: list[Log], x: float) -> bool:
    places = [log.x.value for log in logs if log.x is not None]
    return len(places) > 1 and places[0] <= x <= places[-1]


def _round(logs: list[Log], x: float) -> list[int]:
    """The borehole at ``x``, the two round it, or the nearest."""
    places = [log.x.value for log in logs if log.x is not None]
    if _among(logs, x):
        return neighbours(places, x)
    return [len(logs) - 1 if places and x > places[-1] else 0]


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
    grading = project.site.grading
    elevations = [hole.elevation for hole in project.site.boreholes] or [None]
    rises = [grading.rise(elevation) if grading else 0.0 for elevation in elevations]

    def depths(count: int) -> list[float]:
        upper = [layer.thickness for layer in layers[:count] if layer.thickness]
        return [
            rise + sum(values[hole % len(values)] for values in upper)
            for hole, rise in enumerate(rises)
        ]

    endless = not layers[index].thickness
    return min(depths(index)) < water - 1e-9, endless or max(depths(index + 1)) > water + 1e-9
