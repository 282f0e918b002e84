"""One footing, from its depth to the last check of its soil."""

from dataclasses import dataclass, replace

from calcsheet.messages import _
from calcsheet.methods.concrete.design import height_needed
from calcsheet.methods.footings import cushion
from calcsheet.methods.footings.choice import Choice, choose, write_choice
from calcsheet.methods.footings.cushion import CushionShape
from calcsheet.methods.footings.depth import founding_depth
from calcsheet.methods.footings.loads import combinations
from calcsheet.methods.footings.resistance import embedment
from calcsheet.methods.footings.setting import Setting
from calcsheet.methods.footings.size import Size
from calcsheet.methods.footings.trials import Trials
from calcsheet.methods.footings.verification import (
    Bearing,
    Below,
    Founded,
    check_bearing,
    check_below,
)
from calcsheet.methods.stability.loads import first_group_loads
from calcsheet.trace import Check, Sheet, Value, order


@dataclass(frozen=True)
class Designed:
    sheet: Sheet  # its own part, not yet in the project's trace
    setting: Setting
    depth: Value
    bearing: Bearing | None = None  # None: it stands in soil that cannot be calculated
    below: Below | None = None
    cushion_shape: CushionShape | None = None

    @property
    def name(self) -> str:
        return self.setting.footing.data.id

    @property
    def cushion(self) -> Value | None:
        """Its thickness."""
        return None if self.cushion_shape is None else self.cushion_shape.thickness

    @property
    def size(self) -> Size:
        assert self.bearing
        sides = (self.bearing.base.l, self.cushion)
        l, thickness = (None if side is None else side.value for side in sides)
        return Size(self.bearing.base.b.value, l, thickness)

    @property
    def s(self) -> Value | None:
        return self.below.s if self.below else None

    @property
    def governing(self) -> Check:
        """A depth that holds says nothing of how hard the footing works."""
        checks = self.sheet.trace.checks.values()
        return max(checks, key=lambda c: (not c.ok, c.id != f"{self.name}.depth", c.ratio))


class Draft:
    """A footing at its depth, whose size may still change as its neighbours' do."""

    def __init__(self, heading: Sheet, setting: Setting) -> None:
        """``heading`` is a trial sheet that holds the footing's heading and its ground."""
        self._heading = heading
        self.trials: Trials | None = None  # None: it stands in soil that cannot be calculated
        self._found(setting)

    def _found(self, setting: Setting) -> None:
        self.setting, self._opening = setting, self._heading.trial()
        sheet = self._opening
        self.depth = depth = founding_depth(sheet.section(_("Founding depth")), setting)
        ground = setting.ground_before_sizing(depth)
        under = ground.under(depth.value).soil
        if not under.bears and not under.has_strength:
            self.trials = None
            sheet.omit(
                _(
                    "Pressure and settlement: the soil under the base has no strength to "
                    "calculate with."
                )
            )
            return
        pen = sheet.section(_("Conditions at the base"))
        founded = Founded(
            setting,
            embedment(pen, setting, ground, depth),
            combinations(pen, setting.footing, depth),
            first_group_loads(pen, setting, depth),
        )
        if setting.basement:
            _state_cover(pen, setting)
        thorough = self.trials is not None and self.trials.thorough
        self.trials = Trials(sheet, founded)
        self.trials.thorough |= thorough
        self.adopt(self.search())

    def search(self) -> Choice:
        assert self.trials
        return choose(self._opening, self.trials)

    def adopt(self, choice: Choice) -> None:
        self.choice = choice
        self.size: Size = choice.size  # that of its mark, once it has one

    def deepen(self) -> bool:
        """Whether a chosen depth had to grow to make room for the concrete."""
        footing = self.setting.footing
        if not self.trials or not footing.column or footing.given.keys() & {"depth", "height"}:
            return False
        bearing = self.trials.bearing(self.trials.sheet.trial(), self.size)
        height = round(height_needed(self._opening, bearing), 6)
        if order(height, self.setting.headroom(self.depth).value) <= 0:
            return False
        self._found(replace(self.setting, height=height))
        return True

    def write(self, mark: str | None) -> Designed:
        """``mark``: the one that gives the footing its size."""
        sheet = self._heading.trial()
        sheet.adopt(self._heading)
        sheet.adopt(self._opening)
        if self.trials is None:
            return Designed(sheet, self.setting, self.depth)
        founded, name = self.trials.founded, self.setting.footing.data.id
        b, l, thickness = write_choice(sheet, self.trials, self.choice, self.size, mark)
        bearing = check_bearing(sheet, founded, founded.ground(sheet, thickness), b, l, titled=True)
        sheet.figure(
            _("Footing {name}: section, pressure under the base, and plan", name=name), bearing
        )
        below = check_below(sheet, bearing)
        shape = None
        if thickness is not None:
            pen = sheet.section(_("Size of the cushion")).scope("cushion")
            shape = cushion.plan_size(pen, bearing, thickness, below.under_cushion)
            pen.figure(_("Cushion of footing {name}", name=name), shape)
        return Designed(sheet, founded.setting, self.depth, bearing, below, shape)

    def reconsider(self, written: Designed) -> bool:
        """Whether the size was chosen anew, because it fails a check that has no quick form."""
        if not self.trials or self.trials.thorough or not self.choice.attempt or not self.choice.ok:
            return False
        checks = written.sheet.trace.checks
        if all(check.ok or name in self._opening.trace.checks for name, check in checks.items()):
            return False
        self.trials.thorough = True
        self.adopt(self.search())
        return True


def _state_cover(sheet: Sheet, setting: Setting) -> None:
    position = setting.footing.data.position
    if position == "outer":
        sheet.presume(
            _(
                "The footing carries the basement floor on one half and the full depth of soil on"
                " the other. The moments of that soil are taken to be in the loads."
            )
        )
    elif position is None:
        sheet.presume(
            _(
                "The footing lies wholly under the basement floor, and carries only the floor and"
                " the soil beneath it."
            )
        )
