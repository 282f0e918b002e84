"""The building in plan, as its drawings show it."""

from dataclasses import dataclass
from typing import NamedTuple

from calcsheet.methods.building.layout import Spot
from calcsheet.methods.footings.size import Size
from calcsheet.methods.footings.surroundings import Area
from calcsheet.trace import Value


class Planned(NamedTuple):
    spot: Spot
    size: Size
    mark: str
    depth: float
    s: Value | None
    axes: tuple[str, ...]  # the names of those at its x and at its y
    column: tuple[float, float] | None  # l and b


@dataclass(frozen=True)
class FoundationPlan:
    footings: list[Planned]
    areas: list[Area]
    adequate: bool


@dataclass(frozen=True)
class SettlementMap:
    footings: list[Planned]
    steepest: tuple[str, str, Value] | None  # two footings, and Δs/L between them
