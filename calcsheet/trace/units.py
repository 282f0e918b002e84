"""Dimensions, and the units in which values are held and printed."""

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from calcsheet.messages import Msg, _, verbatim


class Dimension(NamedTuple):
    force: float = 0
    length: float = 0
    angle: float = 0
    temperature: float = 0
    mass: float = 0


class DimensionError(TypeError):
    """A formula joins quantities that cannot be joined."""


@cache
def combine(first: Dimension, second: Dimension, power: float) -> Dimension:
    """The dimension of ``first * second ** power``."""
    result = Dimension(*(round(a + b * power, 9) for a, b in zip(first, second, strict=True)))
    return NUMBER if result == NUMBER else result


@dataclass(frozen=True, eq=False)
class Unit:
    key: str  # its name in JSON
    name: Msg | None
    dimension: Dimension
    decimals: int  # the trade's usual digits
    scale: float = 1.0  # its size in kN, m and degrees


NUMBER = Dimension()
ANGLE = Dimension(angle=1)
LENGTH = Dimension(length=1)
AREA = Dimension(length=2)
PRESSURE = Dimension(force=1, length=-2)

one = Unit("", None, NUMBER, 2)
deg = Unit("deg", verbatim("°"), ANGLE, 1)
celsius = Unit("degC", verbatim("°C"), Dimension(temperature=1), 0)
m = Unit("m", _("m"), LENGTH, 2)
cm = Unit("cm", _("cm"), LENGTH, 1, 1e-2)
mm = Unit("mm", _("mm"), LENGTH, 1, 1e-3)
m2 = Unit("m2", _("m²"), AREA, 2)
m3 = Unit("m3", _("m³"), Dimension(length=3), 2)
kN = Unit("kN", _("kN"), Dimension(force=1), 1)
kNm = Unit("kN*m", _("kN·m"), Dimension(force=1, length=1), 1)
kPa = Unit("kPa", _("kPa"), PRESSURE, 1)
MPa = Unit("MPa", _("MPa"), PRESSURE, 1, 1e3)
kN_m3 = Unit("kN/m3", _("kN/m³"), Dimension(force=1, length=-3), 2)
cm2 = Unit("cm2", _("cm²"), AREA, 2, 1e-4)
kg = Unit("kg", _("kg"), Dimension(mass=1), 2)
kg_m3 = Unit("kg/m3", _("kg/m³"), Dimension(mass=1, length=-3), 0)
