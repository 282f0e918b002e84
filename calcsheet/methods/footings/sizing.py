"""The smallest base on the module that passes every check."""

import math
from collections.abc import Iterator
from contextlib import suppress

from calcsheet.methods.concrete.socket import SOCKET_REACH
from calcsheet.methods.footings.size import Size
from calcsheet.methods.footings.trials import Attempt, Trials
from calcsheet.project.faults import Refusal
from calcsheet.project.model import Footing
from calcsheet.trace import Const
from calcsheet.trace.units import m

MODULE = 0.3
FEWEST, MOST = 2, 50  # modules in a side
LARGEST = Const(MODULE * MOST, m)
ELONGATION = 5 / 3  # of a pad under a moment; without one, its sides differ by a module at most


def smallest_base(trials: Trials, cushion: float | None) -> Attempt:
    """Failing all, the one that comes nearest."""
    while True:
        attempt = _smallest(trials, cushion)
        if trials.confirm(attempt.size):
            return attempt


def _smallest(trials: Trials, cushion: float | None) -> Attempt:
    footing = trials.founded.setting.footing.data
    failed = []
    for size in _growing(trials, cushion):
        attempt = trials(size)
        if attempt.ok:
            free = footing.shape == "pad" and not (footing.b or footing.l or footing.ratio)
            return _smaller_rectangle(trials, attempt) if free else attempt
        failed.append(attempt)
        if attempt.governing.name == "s" and min(size.b, size.l or size.b) > trials.room:
            break
    return trials.nearest(failed)


def _least_modules(trials: Trials, side: str) -> int:
    floor = (trials.floor and getattr(trials.floor, side)) or 0
    least = least_side(trials.founded.setting.footing.data, side)
    return max(FEWEST, _modules(max(least, floor)))


def least_side(footing: Footing, side: str) -> float:
    """A base is no smaller than what stands on it."""
    tops = [(step.b or 0, step.l or 0) for step in footing.steps[1:]]
    if column := footing.column:
        walls = 2 * SOCKET_REACH if column.precast and footing.shape != "strip" else 0
        tops.append((column.b + walls, (column.l or column.b) + walls))
    if footing.shape == "circle":  # it must hold the square round them
        return max((max(top) / 0.7 for top in tops), default=0)
    return max((b if side == "b" else l for b, l in tops), default=0)


def _modules(length: float) -> int:
    return math.ceil(length / MODULE - 1e-9)


def _metres(modules: int) -> float:
    return round(modules * MODULE, 6)


def _growing(trials: Trials, cushion: float | None) -> Iterator[Size]:
    footing = trials.founded.setting.footing.data
    least_b, least_l = _least_modules(trials, "b"), _least_modules(trials, "l")
    for count in range(least_l if footing.b else least_b, max(MOST, least_b, least_l) + 1):
        if footing.shape != "pad":
            yield Size(_metres(count), None, cushion)
        elif footing.b or footing.l:
            yield Size(footing.b or _metres(count), footing.l or _metres(count), cushion)
        else:
            length = max(least_l, _modules(_metres(count) * (footing.ratio or 1)))
            yield Size(_metres(count), _metres(length), cushion)


def _smaller_rectangle(trials: Trials, square: Attempt) -> Attempt:
    """For each shorter side, shorten the longer while it passes. Equal areas go to the squarer."""
    least_b, least_l = _least_modules(trials, "b"), _least_modules(trials, "l")
    loads = trials.founded.setting.footing.data.loads
    eccentric = any(load.M_l or load.M_b or load.Q_l or load.Q_b for load in loads)
    best, side = square, _modules(square.size.b)
    area = side * _modules(square.size.l or 0)
    for short in range(side, FEWEST - 1, -1):
        longest = int(short * ELONGATION + 1e-9) if eccentric else short + 1
        for turned in (False, True):
            for long in range(min(longest, MOST, (area - 1) // short), short, -1):
                b, l = (long, short) if turned else (short, long)
                attempt = None
                if b >= least_b and l >= least_l:
                    with suppress(Refusal):  # it would need soil data that the square does not
                        attempt = trials(Size(_metres(b), _metres(l), square.size.cushion))
                if attempt is None or not attempt.ok:
                    break
                best, area = attempt, short * long
    return best
