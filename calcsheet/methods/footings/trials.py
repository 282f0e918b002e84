"""Sizes tried off the record.

A search asks only the tests that are awake. Its answer is then put to the sleeping ones, and
any that fails wakes for the next search. So a check that does not govern is made once.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from calcsheet.messages import _
from calcsheet.methods.footings.base import Base, base_of
from calcsheet.methods.footings.quick import Quick, is_ordinary
from calcsheet.methods.footings.size import Settled, Size, Verdict
from calcsheet.methods.footings.stresses import stresses_under
from calcsheet.methods.footings.surroundings import Surroundings
from calcsheet.methods.footings.verification import Bearing, Founded, check_bearing, check_below
from calcsheet.methods.site.ground import Ground
from calcsheet.methods.stability.checks import probes
from calcsheet.trace import Sheet, Value
from calcsheet.trace.units import m

Test = Callable[[Size], Verdict | None]
PRESSURES = ("p", "p_max", "p_max_l", "p_max_b", "p_min")


class Attempt(NamedTuple):
    size: Size
    governing: Verdict

    @property
    def ok(self) -> bool:
        return self.governing.ok

    @property
    def bears(self) -> bool:
        return self.ok or self.governing.name.rpartition(".")[2] not in PRESSURES

    @property
    def miss(self) -> tuple[bool, float]:
        return not self.bears, round(self.governing.ratio, 2)


class Trials:
    def __init__(self, sheet: Sheet, founded: Founded) -> None:
        self.sheet, self.founded = sheet.trial().tabulated(), founded
        plain = is_ordinary(founded) and not sheet.trace.overrides
        self._quick = Quick(founded) if plain else None
        self.thorough = not plain  # every check is traced, not only those with a quick form
        self.floor: Size | None = None  # no side is shorter than here
        self.room = math.inf  # a longer side would reach the next footing
        self.cap = math.inf  # on the settlement, mm, so that it is near enough to the others'
        self.made: dict[Size, Attempt] = {}
        self._awake: list[Test] = [self._pressures]
        self._asleep: list[Test] = [self._settles]
        self._asleep += [partial(self._probe, probe) for probe in probes(founded)]
        self._verdicts: dict[tuple[Test, Size], Verdict | None] = {}
        self._traced: dict[Size, tuple[Verdict, Settled | None]] = {}
        self._settled: dict[Size, Settled | None] = {}

    def __call__(self, size: Size) -> Attempt:
        verdicts = []
        for test in [*self._awake, *[self._every_check] * self.thorough]:
            if verdict := self._verdict(test, size):
                verdicts.append(verdict)
                if not verdict.ok:
                    break
        self.made[size] = Attempt(size, max(verdicts, key=lambda verdict: verdict.severity))
        return self.made[size]

    def confirm(self, size: Size) -> bool:
        """Whether the sleeping tests pass. If not, the one that fails worst wakes."""
        verdicts = {test: v for test in self._asleep if (v := self._verdict(test, size))}
        worst = max(verdicts, key=lambda test: verdicts[test].severity, default=None)
        if worst is None or verdicts[worst].ok:
            return True
        self._asleep.remove(worst)
        self._awake.append(worst)
        return False

    def passes(self, size: Size) -> bool:
        return self(size).ok and self.confirm(size)

    def nearest(self, attempts: list[Attempt]) -> Attempt:
        """The one that fails by least. A base that would reach the next comes last."""

        def miss(attempt: Attempt) -> tuple[bool, bool, float]:
            crowded = max(attempt.size.b, attempt.size.l or 0) > self.room
            return not attempt.bears, attempt.bears and crowded, attempt.miss[1]

        return min(attempts, key=miss)

    def surround(self, surroundings: Surroundings | None, *, changed: bool) -> None:
        setting = replace(self.founded.setting, surroundings=surroundings)
        self.founded = replace(self.founded, setting=setting)
        if changed:
            self._traced, self._settled = {}, {}

    def settled(self, size: Size) -> Settled | None:
        """None on rock."""
        if size not in self._settled:
            around = self.founded.setting.surroundings
            s = self._quick.settlement(size, around) if self._quick else None
            self._settled[size] = self._trace(size)[1] if s is None else Settled(s, s)
        return self._settled[size]

    def footprint(self, size: Size) -> tuple[Size, float]:
        """The base as the sheet will have it, and the pressure that it adds to the ground."""
        if self._quick and self._quick.resistance(size) is not None:
            return size, self._quick.added_pressure(size)
        trial = self.sheet.trial()
        bearing = self.bearing(trial, size)
        base, depth = bearing.base, self.founded.at.depth
        setting = self.founded.setting
        added = stresses_under(trial, setting, bearing.ground, base, depth, bearing.contact.p)
        l = None if base.l is None else base.l.value
        return Size(base.b.value, l, size.cushion), added.pressure.value

    def bearing(self, trial: Sheet, size: Size) -> Bearing:
        return check_bearing(trial, self.founded, *self._laid(trial, size))

    def _laid(self, trial: Sheet, size: Size) -> tuple[Ground, Value, Value | None]:
        b, l, cushion = (
            None
            if number is None
            else trial.choose(name, number, m, _("Trial size"), cite="sizing")
            for name, number in zip(("b", "l", "cushion.thickness"), size, strict=True)
        )
        assert b is not None
        return self.founded.ground(trial, cushion), b, l

    def _verdict(self, test: Test, size: Size) -> Verdict | None:
        if test in (self._settles, self._every_check):  # these follow the neighbours
            return test(size)
        if (test, size) not in self._verdicts:
            self._verdicts[test, size] = test(size)
        return self._verdicts[test, size]

    def _pressures(self, size: Size) -> Verdict:
        if verdict := self._quick and self._quick.pressures(size):
            return verdict
        trial = self.sheet.trial()
        self.bearing(trial, size)
        return _worst(trial)

    def _probe(self, probe: Callable[[Sheet, Ground, Base], None], size: Size) -> Verdict | None:
        trial = self.sheet.trial()
        ground, b, l = self._laid(trial, size)
        probe(trial, ground, base_of(trial, self.founded.setting.footing.data.shape, b, l))
        return _worst(trial) if trial.trace.checks else None

    def _settles(self, size: Size) -> Verdict | None:
        limit = self.founded.setting.structure.limit_settlement
        most = math.inf if limit is None else limit.value
        settled = self.settled(size)
        if settled is None:
            return None
        if self.cap < most:
            return Verdict.between("s", _("Differential settlement"), settled.wetted, self.cap)
        return Verdict.between("s", _("Settlement"), settled.wetted, most)

    def _every_check(self, size: Size) -> Verdict:
        return self._trace(size)[0]

    def _trace(self, size: Size) -> tuple[Verdict, Settled | None]:
        if size not in self._traced:
            trial = self.sheet.trial()
            below = check_below(trial, self.bearing(trial, size))
            self._traced[size] = _worst(trial), below.settled
        return self._traced[size]


def _worst(trial: Sheet) -> Verdict:
    return max(map(Verdict.of, trial.trace.checks.values()), key=lambda verdict: verdict.severity)
