"""The slip that reproduces a wrong answer, if any does."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from calcsheet.review.slips import (
    KNOWN,
    LOCAL,
    REMOTE,
    UNITS,
    Slip,
    misconceptions,
    omissions,
    unit_slips,
)
from calcsheet.review.table_slips import misprints, misreadings
from calcsheet.review.working import Working, together, usual_half
from calcsheet.trace.steps import Step
from calcsheet.trace.units import one

# By a slip's rank: how nearly it must give the answer, and how much of the rounding noise counts.
CLOSENESS = (0.006, 0.004, 0.001)
NOISE = (1.0, 1.0, 0.5)
COARSEST = 0.2  # of the answer: the most that its rounding counts for
LONG = 100  # unstated steps
SHORTCUT = 0.25  # the doubt that a shortcut adds
PENALTY = 0.6  # for each rank, against a miss that is at most 1

_LAYERED = re.compile(r"\.(H_c|row|zone)\.|\.z_R$")  # steps that a slip can add to or take away
# The working of the same step in a calculation made with this slip throughout.
Recalculation = Callable[[Slip], Working | None]


class Found(NamedTuple):
    slip: Slip
    doubt: float


def diagnose(
    workings: Sequence[Working], answer: float, half: float, recalculated: Recalculation
) -> Slip | None:
    """``half`` is the rounding of the answer itself. The likeliest working comes first."""
    found: list[Found] = []
    half = min(half, COARSEST * abs(answer))  # or any slip that makes it small would fit a 0
    for working in workings:
        likeliest = working is workings[0]
        # A later working may go on from a value in the wrong unit, and be off by tens anyway.
        known = [*(unit_slips(working.step) if likeliest else ()), *misconceptions(working)]
        found += _matching(working, known, answer, half)
        if not _sure(found):
            others = chain(omissions(working), misreadings(working))
            found += _matching(working, others, answer, half)
        if likeliest and not _sure(found):
            found += _throughout(working, known, answer, half, recalculated)
        if found:
            break
    return min(found, key=lambda each: each.doubt).slip if found else None


def _throughout(
    working: Working, known: list[Slip], answer: float, half: float, recalculated: Recalculation
) -> Iterator[Found]:
    """Slips that move H_c, and two misconceptions at once. More pairs would match anything."""
    habits = [slip for slip in known if slip.hook and slip.rank == KNOWN]
    layered = any(_LAYERED.search(step.id) for step in working.hidden)
    for slip in known:
        again = recalculated(slip) if layered and slip.whole else None
        if again:
            yield from _closest(slip, again, [again.value, *again.honest_values], answer, half)
        for second in habits if slip in habits else ():
            if second.kind != slip.kind and not (layered and second.whole):
                yield from _pair(working, again, slip._replace(second=second), answer, half)


def _pair(
    working: Working, again: Working | None, pair: Slip, answer: float, half: float
) -> Iterator[Found]:
    """``again`` has the first slip in it. Two that nearly cancel would fit any small error."""
    assert pair.second
    first = again.value if again else working.replay(hook=pair.hook)
    second = working.replay(hook=pair.second.hook)
    if (first - working.value) * (second - working.value) > 0:
        hook = together(None if again else pair.hook, pair.second.hook)
        values = _values(again or working, pair.second._replace(hook=hook))
        for each in _closest(pair, again or working, values, answer, half):
            yield Found(pair, each.doubt + PENALTY)


def _sure(found: list[Found]) -> bool:
    return any(each.doubt < PENALTY for each in found)


def misprinted(working: Working, answer: float, allowed: float) -> Slip | None:
    for slip in misprints(working):
        if any(abs(value - answer) <= allowed for value in _values(working, slip)):
            return slip
    return None


def _values(working: Working, slip: Slip) -> list[float]:
    """Worked in full, and then with the shortcuts of a hand calculation."""
    if slip.factor is not None:
        return [slip.factor * value for value in (working.value, *working.honest_values)]
    value = working.replay(hook=slip.hook, misreading=slip.misreading)
    values = [] if math.isclose(value, working.value, rel_tol=1e-6) else [value]
    if slip.misreading and (tables := [way for way in working.shortcuts if way != "lower"]):
        nearest = working.replay(tables, misreading=slip.misreading)
        values += [] if math.isclose(nearest, working.with_shortcuts(tables)) else [nearest]
    elif values and working.value and slip.rank < (LOCAL if _many_ways(working) else REMOTE):
        values += [value * honest / working.value for honest in working.honest_values]
    return values


def _many_ways(working: Working) -> bool:
    """Then, with one shortcut or another, an unlikely slip would fit by chance."""
    return len(working.hidden) > LONG or len(working.shortcuts) > 1


def _last_digit(step: Step) -> float:
    return max(usual_half(step), 0.005 * (step.unit is one))


def _matching(working: Working, slips: Iterable[Slip], answer: float, half: float) -> list[Found]:
    return [
        each
        for slip in slips
        for each in _closest(slip, working, _values(working, slip), answer, half)
    ]


def _closest(
    slip: Slip, working: Working, values: list[float], answer: float, half: float
) -> list[Found]:
    scale = slip.factor or 1.0
    if working.value and slip.factor is None:
        scale = min(abs(answer / working.value), 2.0)
    if slip.kind in UNITS and slip.factor:  # it may have been rounded first
        half = max(half, scale * min(_last_digit(working.step), COARSEST * abs(working.value)))
    allowed = CLOSENESS[slip.rank] * abs(answer) + half + NOISE[slip.rank] * working.noise * scale
    misses = [abs(value - answer) / (allowed + 1e-12) for value in values]
    doubts = [miss + SHORTCUT * bool(index) for index, miss in enumerate(misses) if miss <= 1]
    return [Found(slip, min(doubts) + PENALTY * slip.rank)] if doubts else []
