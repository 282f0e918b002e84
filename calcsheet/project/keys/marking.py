"""Keys with which a teacher says what is asked, and how strictly it is marked."""

from dataclasses import dataclass

from calcsheet.project.fields import ByName, Group, Number, Record, Several, Text, fraction, key
from calcsheet.trace.units import one

TOLERANCE = fraction(0, 0.5)


@dataclass(frozen=True, kw_only=True)
class Marking(Record):
    questions: tuple[str, ...] = key(Several(Text(80), 2000), ())
    tolerance: float = key(TOLERANCE, 0.01)
    tolerances: tuple[tuple[str, float], ...] = key(ByName(TOLERANCE), ())
    weights: tuple[tuple[str, float], ...] = key(ByName(Number(one, 0, 1000)), ())


@dataclass(frozen=True, kw_only=True)
class ProjectKeys(Record):
    review: Marking = key(Group(Marking), Marking())
