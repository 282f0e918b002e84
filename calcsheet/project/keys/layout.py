"""Keys of the building in plan: grading, loaded areas, the run of a strip, and marks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calcsheet.messages import _
from calcsheet.project.faults import Fault
from calcsheet.project.fields import Choice, Group, Number, Record, Several, Text, key, missing
from calcsheet.project.ranges import AS_WEIGHT, COORDINATE, EXTENT, IN_METRES, UNIT_WEIGHT
from calcsheet.trace.units import kN_m3, kPa, m

if TYPE_CHECKING:
    from calcsheet.project.model import Project, Site

ELEVATION = Number(m, -500, 6000)


@dataclass(frozen=True, kw_only=True)
class Grading(Record):
    level: float | None = key(ELEVATION)
    fill: float | None = key(Number(m, 0, 30, IN_METRES))
    cut: float | None = key(Number(m, 0, 30, IN_METRES))
    gamma: float | None = key(UNIT_WEIGHT)
    gamma_sb: float | None = key(Number(kN_m3, 0.1, 30, AS_WEIGHT))

    def rise(self, elevation: float | None) -> float:
        """Of the planned ground above the natural one, where that has this elevation."""
        if self.level is not None and elevation is not None:
            return self.level - elevation
        return (self.fill or 0) - (self.cut or 0)


@dataclass(frozen=True, kw_only=True)
class AreaLoad(Record):
    name: str = key(Text(40), "")
    q: float = key(Number(kPa, 0, 5000), required=True)
    x: float | None = key(COORDINATE)
    y: float | None = key(COORDINATE)
    l: float | None = key(EXTENT)
    b: float | None = key(EXTENT)
    depth: float | None = key(Number(m, 0, 50, IN_METRES))


@dataclass(frozen=True, kw_only=True)
class SiteKeys(Record):
    grading: Grading | None = key(Group(Grading))
    area_loads: tuple[AreaLoad, ...] = key(Several(Group(AreaLoad), 500), ())


@dataclass(frozen=True, kw_only=True)
class BuildingKeys(Record):
    marks: int | None = key(Choice(range(1, 31)))


@dataclass(frozen=True, kw_only=True)
class FootingKeys(Record):
    mark: str = key(Text(12), "")
    along: str | None = key(Choice(("x", "y")))
    length: float | None = key(EXTENT)


def faults(project: Project) -> Iterator[Fault]:
    yield from _grading(project.site)
    for load in project.site.area_loads:
        names = ("x", "y", "l", "b")
        if load.at.sound and any(getattr(load, name) is not None for name in (*names, "depth")):
            yield from (missing(load.at[name]) for name in names if getattr(load, name) is None)
    places = [project.building.at["marks"]] if project.building.marks else []
    places += [footing.at["mark"] for footing in project.footings if footing.mark]
    if places and project.procedure == "course":
        yield Fault(
            places[0],
            _("The course procedure sizes each footing by itself, not by marks."),
            _("Remove the key."),
        )
    for footing in project.footings:
        for name in ("along", "length"):
            if getattr(footing, name) is None:
                continue
            if footing.shape != "strip":
                yield Fault(footing.at[name], _("Only a strip has this key."), _("Remove the key."))
            elif footing.x is None and footing.y is None and footing.at.sound:
                yield missing(footing.at["x"])


def _grading(site: Site) -> Iterator[Fault]:
    grading = site.grading
    if grading is None or not site.at.sound:
        return
    elevations = [hole.elevation for hole in site.boreholes] or [None]
    if sum(value is not None for value in (grading.level, grading.fill, grading.cut)) != 1:
        cause = _("Grading needs one of level, fill and cut.")
        yield Fault(grading.at, cause, _("Write one of: {names}.", names=("level", "fill", "cut")))
    elif grading.level is not None and None in elevations:
        yield Fault(
            grading.at["level"],
            _("A planned level needs the elevations of the boreholes."),
            _("Give each borehole its elevation, or give the fill or the cut as a thickness."),
        )
    elif max(abs(grading.rise(elevation)) for elevation in elevations) > 30:
        cause = _("The planned level is more than 30 m from the ground.")
        yield Fault(grading.at["level"], cause, _("Check the value, its sign and its unit."))
    elif grading.gamma is None and max(map(grading.rise, elevations)) > 0:
        yield missing(grading.at["gamma"])
