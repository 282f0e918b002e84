"""Sizes tried off the record, by the same formulas as the sheet."""

from typing import NamedTuple

from calcsheet.messages import _
from calcsheet.methods.footings.verification import Founded, check_bearing, check_below
from calcsheet.trace import Check, Sheet
from calcsheet.trace.units import m


class Size(NamedTuple):
    b: float
    l: float | None
    cushion: float | None


class Attempt(NamedTuple):
    size: Size
    bears: bool  # the pressures pass; only then are the deeper checks made
    governing: Check

    @property
    def ok(self) -> bool:
        return self.governing.ok


class Trials:
    def __init__(self, sheet: Sheet, founded: Founded) -> None:
        self.sheet, self.founded = sheet, founded
        self.made: dict[Size, Attempt] = {}

    def __call__(self, size: Size) -> Attempt:
        if size not in self.made:
            self.made[size] = self._attempt(size)
        return self.made[size]

    def nearest(self) -> Attempt:
        """The attempt that fails by least."""
        return min(self.made.values(), key=lambda a: (not a.bears, round(a.governing.ratio, 2)))

    def _attempt(self, size: Size) -> Attempt:
        trial = self.sheet.trial()
        b, l, cushion = (
            None
            if number is None
            else trial.choose(name, number, m, _("Trial size"), cite="sizing")
            for name, number in zip(("b", "l", "cushion.thickness"), size, strict=True)
        )
        assert b is not None
        bearing = check_bearing(trial, self.founded, self.founded.ground(trial, cushion), b, l)
        bears = trial.trace.ok
        if bears:
            check_below(trial, bearing)
        return Attempt(
            size, bears, max(trial.trace.checks.values(), key=lambda c: (not c.ok, c.ratio))
        )
