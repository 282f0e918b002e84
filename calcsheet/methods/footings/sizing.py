"""The smallest base on the module that passes every check."""

import math
from collections.abc import Iterator
from contextlib import suppress

from calcsheet.messages import _
from calcsheet.methods.concrete.socket import SOCKET_REACH
from calcsheet.methods.footings.trials import Attempt, Size, Trials
from calcsheet.methods.inputs import column
from calcsheet.project.faults import Refusal
from calcsheet.project.model import Footing
from calcsheet.trace import Column, Const, Entry, Sheet, Value
from calcsheet.trace.units import m

MODULE = 0.3
FEWEST, MOST = 2, 50  # modules in a side
LARGEST = Const(MODULE * MOST, m)
ELONGATION = 5 / 3  # of a pad under a moment; without one, its sides differ by a module at most
SHOWN = 4  # rejected sizes on the sheet


def smallest_base(trials: Trials, cushion: float | None) -> Attempt | None:
    footing = trials.founded.setting.footing.data
    first = next((a for size in _growing(footing, cushion) if (a := trials(size)).ok), None)
    if first is None or footing.shape != "pad" or (footing.b or footing.l or footing.ratio):
        return first
    return _smaller_rectangle(trials, first)


def least_modules(footing: Footing, side: str) -> int:
    return max(FEWEST, _modules(least_side(footing, side)))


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


def _growing(footing: Footing, cushion: float | None) -> Iterator[Size]:
    least_b, least_l = least_modules(footing, "b"), least_modules(footing, "l")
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
    footing = trials.founded.setting.footing.data
    eccentric = any(load.moments for load in trials.founded.loads)
    best, side = square, _modules(square.size.b)
    area = side * _modules(square.size.l or 0)
    for short in range(side, FEWEST - 1, -1):
        longest = int(short * ELONGATION + 1e-9) if eccentric else short + 1
        for turned in (False, True):
            for long in range(min(longest, MOST, (area - 1) // short), short, -1):
                b, l = (long, short) if turned else (short, long)
                attempt = None
                if b >= least_modules(footing, "b") and l >= least_modules(footing, "l"):
                    with suppress(Refusal):  # it would need soil data that the square does not
                        attempt = trials(Size(_metres(b), _metres(l), square.size.cushion))
                if attempt is None or not attempt.ok:
                    break
                best, area = attempt, short * long
    return best


def write_sizes(sheet: Sheet, trials: Trials, chosen: Attempt) -> tuple[Value, Value | None]:
    footing = trials.founded.setting.footing
    size = chosen.size
    if chosen.ok:
        sheet.note(
            _(
                "The base is the smallest, on a module of {module}, that passes every check.",
                module=Const(MODULE, m),
            ),
            "sizing",
        )
    if size.l is not None and not (footing.data.b or footing.data.l or footing.data.ratio):
        sheet.note(
            _(
                "Its sides are at most 5 to 3 under a moment, and at most one module apart "
                "without one."
            )
        )

    def area(attempt: Attempt) -> float:
        return attempt.size.b * (attempt.size.l or 1)

    tried = [
        a
        for a in trials.made.values()
        if a.size.cushion == size.cushion and not a.ok and area(a) < area(chosen)
    ]
    rows: list[list[Entry]] = [
        [
            Const(a.size.b),
            None if a.size.l is None else Const(a.size.l),
            a.governing.step.text,
            a.governing,
            _("passes") if a.ok else _("fails"),
        ]
        for a in [*sorted(tried, key=area)[-SHOWN:], chosen]
    ]
    heads = [
        column("b", m),
        column("l", m),
        Column(_("Governing check")),
        Column(_("Utilisation")),
        Column(_("Result")),
    ]
    sheet.table(_("The last sizes tried"), heads, rows)
    b = footing.given.get("b")
    if b is None:
        text = (
            _("Diameter of the base") if footing.data.shape == "circle" else _("Width of the base")
        )
        b = sheet.choose("b", size.b, m, text, cite="sizing")
    l = footing.given.get("l")
    if l is None and size.l is not None:
        l = sheet.choose("l", size.l, m, _("Length of the base"), cite="sizing")
    return b, l
