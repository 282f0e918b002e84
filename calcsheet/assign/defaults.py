"""How loads, layers, water and frost vary where the teacher gives no range."""

import math
from dataclasses import dataclass
from random import Random

from calcsheet.assign.ranges import Content
from calcsheet.assign.slots import Slot
from calcsheet.project.calculations import Calculation
from calcsheet.project.fields import Number
from calcsheet.project.keys.layout import AreaLoad
from calcsheet.project.keys.sample_tests import Shear, Tests
from calcsheet.project.model import Frost, Layer, Load, Site

Values = dict[Slot, Content]

LIGHTEST, HEAVIEST = 0.75, 1.25
HEAVIEST_ON_A_GIVEN_BASE = 1.05
# Keys that take one factor, by the name of their kind.
_LOADS = {key: key for key in ("N", "M_l", "M_b", "Q_l", "Q_b", "q")}
_ACTIONS = dict.fromkeys(("F_n", "F_n_emergency", "F"), "F")
_ACTIONS |= dict.fromkeys(("scour", "scour_greatest"), "scour")
# The share by which a series of test results moves, and its rounding.
_SERIES = {"gamma": (0.02, 0.1), "tau": (0.1, 1.0), "E": (0.15, 0.5), "R_c": (0.15, 0.1)}
# The share by which a value moves, the least and most that this comes to, and its rounding.
_SHIFTS = {
    "thickness": (0.15, 0.1, 1.0, 0.1),
    "water_depth": (0.2, 0.3, 1.5, 0.1),
    "M_t": (0.3, 2.0, 20.0, 1.0),
    "d_fn": (0.15, 0.1, 0.3, 0.05),
}


@dataclass(frozen=True)
class Dice:
    """Uses ``random()`` alone, whose sequence Python keeps from version to version."""

    source: Random
    spread: float  # 1: the whole of each default range

    def index(self, count: int) -> int:
        return int(self.source.random() * count)

    def within(self, reach: float) -> float:
        return reach * self.spread * (2 * self.source.random() - 1)

    def factor(self, low: float, high: float) -> float:
        return 1 + self.spread * (low + (high - low) * self.source.random() - 1)


def to_step(number: float, step: float) -> float:
    return round(round(number / step) * step, 9) + 0.0


def as_typed(number: float) -> float:
    """2150, 245, 38, 1.4."""
    if not number:
        return 0.0
    power = 10.0 ** math.floor(math.log10(abs(number)))
    return to_step(number, power / 20 if 100 <= abs(number) < 5 * power else power / 10)


def vary_site_and_loads(slots: list[Slot], values: Values, dice: Dice) -> None:
    """Add a value for each slot that has a default range and no value yet."""
    numbers = [slot for slot in slots if isinstance(slot.spec, Number) and slot.value]
    _scale_loads([slot for slot in numbers if _kind(slot)], values, dice)
    shifts: dict[tuple[object, ...], float] = {}
    for slot in numbers:
        if slot in values:
            continue
        if slot.key in _SERIES and isinstance(slot.record, Tests | Shear) and _listed(slot):
            share, step = _SERIES[slot.key]
            series = next(x for x in slot.owners if isinstance(x, Tests))
            factor = 1 + shifts.setdefault((series.at.key, slot.key), dice.within(share))
            values[slot] = max(step, to_step(slot.value * factor, step))
        elif slot.key in _SHIFTS and _of_the_ground(slot):
            share, least, most, step = _SHIFTS[slot.key]
            reach = min(max(share * slot.value, least), most) + step / 2
            # A layer that is level stays level.
            shift = shifts.setdefault(
                (slot.record.at.key, slot.key, slot.value), dice.within(reach)
            )
            values[slot] = max(step, to_step(slot.value + shift, step))


def _listed(slot: Slot) -> bool:
    return isinstance(getattr(slot.record, slot.key), tuple)


def _of_the_ground(slot: Slot) -> bool:
    if slot.key == "thickness":
        return isinstance(slot.record, Layer)
    return isinstance(slot.record, Site | Frost | Calculation)


def _kind(slot: Slot) -> str | None:
    if isinstance(slot.record, Calculation):
        return _ACTIONS.get(slot.key)
    on_a_footing = slot.trail[0] == "footings"
    return (
        _LOADS.get(slot.key) if on_a_footing or isinstance(slot.record, Load | AreaLoad) else None
    )


def _scale_loads(loads: list[Slot], values: Values, dice: Dice) -> None:
    """A load that the teacher's range has moved takes the others of its kind with it."""
    sized = any(getattr(slot.owners[0], "b", None) for slot in loads)
    heaviest = HEAVIEST_ON_A_GIVEN_BASE if sized else HEAVIEST
    factors: dict[object, float] = {}
    for slot in loads:
        if slot in values and (factor := float(values[slot]) / slot.value) > 0:
            factors.setdefault((_kind(slot), slot.owners[0].at.key), factor)
            factors.setdefault(_kind(slot), factor)
    drawn = {(slot.key, slot.value): values[slot] for slot in reversed(loads) if slot in values}
    for slot in loads:
        if slot not in values:
            factor = factors.setdefault(_kind(slot), dice.factor(LIGHTEST, heaviest))
            factor = factors.get((_kind(slot), slot.owners[0].at.key), factor)
            scaled = slot.value if factor == 1 else as_typed(slot.value * factor)
            values[slot] = drawn.get((slot.key, slot.value), scaled)
