"""The slip that reproduces a wrong answer, if any does."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import chain
from typing import NamedTuple

from calcsheet.review.slips import KNOWN, UNITS, Slip, misconceptions, omissions, unit_slips
from calcsheet.review.table_slips import misprints, misreadings
from calcsheet.review.working import Hook, Working

# By a slip's rank: how nearly it must give the answer, and how much of the rounding noise counts.
CLOSENESS = (0.006, 0.004, 0.001)
NOISE = (1.0, 1.0, 0.4)
PENALTY = 0.6  # for each rank, against a miss that is at most 1

# The working of the same step in a calculation made with this hook throughout.
Recalculation = Callable[[Slip, Hook], Working | None]


class Found(NamedTuple):
    slip: Slip
    doubt: float


def diagnose(
    workings: Sequence[Working], answer: float, half: float, recalculated: Recalculation
) -> Slip | None:
    """``half`` is the rounding of the answer itself."""
    found: list[Found] = []
    for working in workings:
        # A later working goes on from a value in the wrong unit, so it is off by tens anyway.
        units = unit_slips(working.step) if working is workings[0] else ()
        known = [*units, *misconceptions(working)]
        found += _matching(working, known, answer, half)
        if not any(one.doubt < 0.5 for one in found):
            found += _matching(
                working, chain(omissions(working), misreadings(working)), answer, half
            )
        if any(one.slip.rank == KNOWN for one in found):
            break
        for slip in (
            known
            if any(".H_c." in step.id or ".row." in step.id for step in working.hidden)
            else ()
        ):
            if slip.whole and slip.hook and (again := recalculated(slip, slip.hook)):
                values = [again.value, *again.honest_values()]
                found += _closest(slip, again, values, answer, half)
        if found:
            break
    return min(found, key=lambda one: one.doubt).slip if found else None


def misprinted(working: Working, answer: float, allowed: float) -> Slip | None:
    for slip in misprints(working):
        if any(abs(value - answer) <= allowed for value in _values(working, slip)):
            return slip
    return None


def _values(working: Working, slip: Slip) -> list[float]:
    """Worked in full, and with every table read at its nearest entry."""
    if slip.factor is not None:
        return [slip.factor * value for value in (working.value, *working.honest_values())]
    tables = [way for way in working.shortcuts if way != "lower"]
    mixes = {(), (*tables,), (*working.shortcuts,), ("lower",) * ("lower" in working.shortcuts)}
    values = []
    for taken in sorted(mixes):
        value = working.replay(taken, hook=slip.hook, misreading=slip.misreading)
        if not math.isclose(value, working.with_shortcuts(taken), rel_tol=1e-6):
            values.append(value)
    return values


def _matching(working: Working, slips: Iterable[Slip], answer: float, half: float) -> list[Found]:
    return [
        one
        for slip in slips
        for one in _closest(slip, working, _values(working, slip), answer, half)
    ]


def _closest(
    slip: Slip, working: Working, values: list[float], answer: float, half: float
) -> list[Found]:
    scale = slip.factor if slip.kind in UNITS and slip.factor else 1.0
    if working.value and slip.factor is None:
        scale = min(max(1.0, abs(answer / working.value)), 2.0)
    allowed = CLOSENESS[slip.rank] * abs(answer) + half + NOISE[slip.rank] * working.noise * scale
    misses = [abs(value - answer) / (allowed + 1e-12) for value in values if math.isfinite(value)]
    return [Found(slip, min(misses) + PENALTY * slip.rank)] if min(misses, default=2) <= 1 else []
