"""Keys of the first group of limit states, and of earthquakes."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calcsheet.project.faults import Fault
from calcsheet.project.fields import Record

if TYPE_CHECKING:
    from calcsheet.project.model import Project


@dataclass(frozen=True, kw_only=True)
class SoilKeys(Record):
    pass


@dataclass(frozen=True, kw_only=True)
class SiteKeys(Record):
    pass


@dataclass(frozen=True, kw_only=True)
class BuildingKeys(Record):
    pass


@dataclass(frozen=True, kw_only=True)
class FootingKeys(Record):
    pass


@dataclass(frozen=True, kw_only=True)
class LoadKeys(Record):
    pass


def faults(project: Project) -> Iterator[Fault]:
    yield from ()
