"""Keys of a series of tests on a soil."""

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


def faults(project: Project) -> Iterator[Fault]:
    yield from ()
