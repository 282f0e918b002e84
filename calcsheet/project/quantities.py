"""Numbers as people type them, with or without a unit."""

import math
import re
from typing import NamedTuple

from calcsheet.messages import _
from calcsheet.project.faults import Place, excerpt, refuse
from calcsheet.trace.units import ANGLE, LENGTH, NUMBER, PRESSURE, Dimension, Unit, combine

TONNE_FORCE = 9.80665  # kN
GRAVITY = 10  # for a density, as in the norms' γ_w
FORCE = Dimension(force=1)
UNIT_WEIGHT = Dimension(force=1, length=-3)


class Measure(NamedTuple):
    size: float  # in kN, m, degrees and tonnes
    dimension: Dimension
    mass: int = 0


_NAMES = {
    "m м მ մ": Measure(1, LENGTH),
    "cm см სმ սմ": Measure(1e-2, LENGTH),
    "mm мм მმ մմ": Measure(1e-3, LENGTH),
    "n н ნ ն": Measure(1e-3, FORCE),
    "kn кн კნ կն": Measure(1, FORCE),
    "mn мн მნ մն": Measure(1e3, FORCE),
    "tf тс ტძ տու": Measure(TONNE_FORCE, FORCE),
    "kgf кгс კგძ կգու": Measure(TONNE_FORCE / 1e3, FORCE),
    "knm кнм კნმ կնմ": Measure(1, Dimension(force=1, length=1)),
    "tfm тсм": Measure(TONNE_FORCE, Dimension(force=1, length=1)),
    "pa па პა պա": Measure(1e-3, PRESSURE),
    "kpa кпа კპა կպա": Measure(1, PRESSURE),
    "mpa мпа მპა մպա": Measure(1e3, PRESSURE),
    "gpa гпа": Measure(1e6, PRESSURE),
    "t т ტ տ": Measure(1, FORCE, 1),
    "kg кг კგ կգ": Measure(1e-3, FORCE, 1),
    "g г გ գ": Measure(1e-6, FORCE, 1),
    "° º deg град გრად աստ": Measure(1, ANGLE),
    "rad рад": Measure(math.degrees(1), ANGLE),
    "°c °с degc": Measure(1, Dimension(temperature=1)),
    "%": Measure(1e-2, NUMBER),
}
_UNITS = {name: measure for names, measure in _NAMES.items() for name in names.split()}
_QUANTITY = re.compile(
    r"(?P<whole>[+-]?(?:\d{1,3}(?: \d{3})+|\d+|(?=[.,]\d)))"
    r"(?:(?P<mark>[.,])(?P<fraction>\d*))?(?P<exponent>[eE][+-]?\d{1,3})? ?(?P<unit>[^\d.,].*)?",
    re.ASCII,
)
_FACTOR = re.compile(r"([^\d^²³]+?)\.?\^?([23²³]?)")


def _measure(text: str) -> Measure | None:
    size, dimension, mass = 1.0, NUMBER, 0
    sides = text.lower().split("/")
    for sign, side in zip((1, -1, -1), sides, strict=False):
        for factor in re.split(r"[*·⋅∙× -]+|\.(?=\D)", side.strip()):
            match = _FACTOR.fullmatch(factor)
            if not match or match[1] not in _UNITS or len(sides) > 3:
                return None
            unit = _UNITS[match[1]]
            power = sign * {"": 1, "2": 2, "²": 2, "3": 3, "³": 3}[match[2]]
            size *= unit.size**power
            dimension = combine(dimension, unit.dimension, power)
            mass += unit.mass * power
    return Measure(size, dimension, mass)


def is_unit(text: str) -> bool:
    return bool(text) and _measure(text) is not None


def read_quantity(
    text: str, unit: Unit, place: Place, *, decimal_comma: bool, per_metre: bool = False
) -> float:
    """The number in ``unit``. With ``per_metre``, that unit per metre is taken as well."""
    cleaned = " ".join(text[:200].replace("−", "-").replace("–", "-").split())
    match = _QUANTITY.fullmatch(cleaned)
    number = math.nan
    if match:
        whole, fraction = match["whole"].replace(" ", ""), match["fraction"] or ""
        number = float(f"{whole}.{fraction}0{match['exponent'] or ''}")
    if not match or not math.isfinite(number):
        raise refuse(
            place,
            _("“{text}” is not a number.", text=excerpt(text)),
            _("Write a finite number, such as 1.8, with or without its unit."),
        )
    if not decimal_comma and re.fullmatch(
        r"[+-]?[1-9]\d{0,2},\d{3}", cleaned[: match.end("fraction")]
    ):
        raise refuse(
            place,
            _("The comma in “{text}” may mark decimals or thousands.", text=excerpt(text)),
            _(
                "Write {whole} or {decimal}.",
                whole=whole + fraction,
                decimal=match[0].replace(",", "."),
            ),
        )
    if not match["unit"]:
        return number
    measure = _measure(match["unit"])
    fitting = [unit.dimension, combine(unit.dimension, LENGTH, -1)][: 1 + per_metre]
    if measure and measure.dimension in fitting:
        if not measure.mass:
            return float(f"{number * measure.size / unit.scale:.14g}")
        if measure.mass == 1 and unit.dimension == UNIT_WEIGHT:
            return float(f"{number * measure.size * GRAVITY / unit.scale:.14g}")
    if unit.name is None:
        remedy = _("Write a bare number, or a percentage with its sign.")
    elif measure and measure.mass:
        remedy = _(
            "Write the value in {unit}. A tonne-force is tf, and a kilogram-force kgf.",
            unit=unit.name,
        )
    else:
        remedy = _(
            "Write the value in {unit}, or in another unit of the same kind.", unit=unit.name
        )
    raise refuse(
        place, _("The unit “{text}” does not fit here.", text=excerpt(match["unit"])), remedy
    )
