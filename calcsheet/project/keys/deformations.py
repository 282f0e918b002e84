"""Keys of tilt, the finite layer, and the changes to R."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING

from calcsheet.messages import _
from calcsheet.project.buildings import ON_A_RAFT
from calcsheet.project.faults import Fault, Place
from calcsheet.project.fields import Flag, Number, Record, key
from calcsheet.project.ranges import IN_METRES
from calcsheet.trace.units import m, one

if TYPE_CHECKING:
    from calcsheet.project.model import Building, Project, Site

SLOPE = Number(one, 0.0001, 0.05, _("Write it as a ratio, such as 0.004."))
LEVEL = 0.1  # the steepest slope of a layer that counts as level


@dataclass(frozen=True, kw_only=True)
class SoilKeys(Record):
    nu: float | None = key(Number(one, 0, 0.5))


@dataclass(frozen=True, kw_only=True)
class SiteKeys(Record):
    level_layers: bool = key(Flag(), False)


@dataclass(frozen=True, kw_only=True)
class BuildingKeys(Record):
    i_u: float | None = key(SLOPE)
    difference_u: float | None = key(SLOPE)
    raft: bool = key(Flag(), False)


@dataclass(frozen=True, kw_only=True)
class FootingKeys(Record):
    gravity_height: float | None = key(Number(m, 0.05, 500, IN_METRES))


def faults(project: Project) -> Iterator[Fault]:
    if project.building.at.sound:
        yield from _raft(project.building)
    if project.site.at.sound and project.site.level_layers:
        yield from _level_layers(project.site)


def _not_with(place: Place, other: str) -> Fault:
    cause = _("This key cannot be used together with “{name}”.", name=other)
    return Fault(place, cause, _("Keep one of the two."))


def _raft(building: Building) -> Iterator[Fault]:
    if building.raft and (building.type or "rc_frame") not in ON_A_RAFT:
        yield Fault(
            building.at["raft"],
            _("The norm raises the limit settlement on a raft only for ordinary buildings."),
            _("Remove the key."),
        )


def _level_layers(site: Site) -> Iterator[Fault]:
    holes = sorted((hole.x, i) for i, hole in enumerate(site.boreholes) if hole.x is not None)
    levels = [hole.elevation or 0.0 for hole in site.boreholes]
    for number, layer in enumerate(site.layers, 1):
        own = layer.thickness * len(levels) if len(layer.thickness) == 1 else layer.thickness
        if len(own) != len(levels):
            return
        levels = [level - thickness for level, thickness in zip(levels, own, strict=True)]
        if any(
            abs(levels[j] - levels[i]) > LEVEL * (x_j - x_i) + 1e-9
            for (x_i, i), (x_j, j) in pairwise(holes)
        ):
            cause = _(
                "The bottom of layer {number} slopes by more than {limit} between two boreholes.",
                number=number,
                limit=LEVEL,
            )
            yield Fault(site.at["level_layers"], cause, _("Remove the key."))
            return
