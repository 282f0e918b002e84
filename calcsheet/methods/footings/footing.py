"""One footing, from its depth to its last check."""

from dataclasses import dataclass, replace

from calcsheet.messages import Msg, _
from calcsheet.methods.concrete.design import design_concrete, height_needed
from calcsheet.methods.footings import cushion
from calcsheet.methods.footings.course_sizing import course_size
from calcsheet.methods.footings.cushion import CushionShape
from calcsheet.methods.footings.depth import founding_depth
from calcsheet.methods.footings.loads import combinations
from calcsheet.methods.footings.resistance import embedment
from calcsheet.methods.footings.setting import Setting
from calcsheet.methods.footings.settlement import Settlement
from calcsheet.methods.footings.sizing import LARGEST, smallest_base, write_sizes
from calcsheet.methods.footings.trials import Attempt, Trials
from calcsheet.methods.footings.verification import Bearing, Founded, check_bearing, check_below
from calcsheet.methods.stability.loads import first_group_loads
from calcsheet.project.faults import refuse
from calcsheet.project.soils import Family
from calcsheet.trace import Const, Sheet, Value, order
from calcsheet.trace.units import m

DEEPENINGS = 4  # a deeper base is smaller, so its slab is seldom higher again


@dataclass(frozen=True)
class Designed:
    setting: Setting
    depth: Value
    bearing: Bearing | None = None  # None: it stands in soil that cannot be calculated
    settlement: Settlement | None = None
    cushion_shape: CushionShape | None = None

    @property
    def cushion(self) -> Value | None:
        """Its thickness."""
        return None if self.cushion_shape is None else self.cushion_shape.thickness


def design_footing(sheet: Sheet, setting: Setting) -> Designed:
    footing = setting.footing
    open_depth = not footing.given.keys() & {"depth", "height"}
    for _attempt in range(DEEPENINGS if footing.column and open_depth else 0):
        tried = _on_the_soil(sheet.trial().tabulated(), setting)
        if tried.bearing is None:
            break
        height = round(height_needed(sheet, tried.bearing), 6)
        if order(height, setting.headroom(tried.depth).value) <= 0:
            break
        setting = replace(setting, height=height)
    designed = _on_the_soil(sheet, setting)
    if footing.column and designed.bearing:
        design_concrete(sheet, designed.bearing, designed.cushion_shape)
    return designed


def _on_the_soil(sheet: Sheet, setting: Setting) -> Designed:
    name = setting.footing.data.id
    depth = founding_depth(sheet.section(_("Founding depth")), setting)
    ground = setting.ground_before_sizing(depth)
    under = ground.under(depth.value).soil
    if under.family is Family.ROCK:
        raise refuse(
            setting.footing.data.at["depth"],
            _(
                "A footing on rock is designed by its bearing capacity, which this version does "
                "not calculate."
            ),
            _("Calculate this footing separately."),
        )
    if not under.bears and not under.has_strength:
        sheet.omit(
            _("Pressure and settlement: the soil under the base has no strength to calculate with.")
        )
        return Designed(setting, depth)

    pen = sheet.section(_("Conditions at the base"))
    founded = Founded(
        setting,
        embedment(pen, setting, ground, depth),
        combinations(pen, setting.footing, depth),
        first_group_loads(pen, setting, depth),
    )
    if setting.basement:
        _state_cover(pen, setting)
    b, l, thickness = _size(sheet, founded)
    bearing = check_bearing(sheet, founded, founded.ground(sheet, thickness), b, l, titled=True)
    sheet.figure(
        _("Footing {name}: section, pressure under the base, and plan", name=name), bearing
    )
    zone, under_cushion = check_below(sheet, bearing)
    shape = None
    if thickness is not None:
        pen = sheet.section(_("Size of the cushion")).scope("cushion")
        shape = cushion.plan_size(pen, bearing, thickness, under_cushion)
        pen.figure(_("Cushion of footing {name}", name=name), shape)
    return Designed(setting, depth, bearing, zone, shape)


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


def _size(sheet: Sheet, founded: Founded) -> tuple[Value, Value | None, Value | None]:
    """b, l and the cushion's thickness: as given, or chosen."""
    setting = founded.setting
    footing = setting.footing
    b, l, thickness = (
        footing.given.get("b"),
        footing.given.get("l"),
        footing.cushion.get("thickness"),
    )
    open_base = b is None or (l is None and footing.data.shape == "pad")
    open_cushion = setting.cushion is not None and thickness is None
    if b is not None and not open_base and not open_cushion:
        return b, l, thickness

    sheet = sheet.section(_("Choice of size"))
    trials = Trials(sheet, founded)
    under = [None if thickness is None else thickness.value]
    if open_cushion:
        under = cushion.trial_thicknesses(trials)
    attempt: Attempt | None = None
    if setting.job.course and b is None and l is None:
        pen = sheet.scope("sizing")
        if open_cushion and under[0] is not None:
            text = _("Thickness of the cushion while the base is sized")
            thickness = pen.choose(
                "cushion.thickness", under[0], m, text, cite="cushion", symbol="h_p"
            )
        b, l, attempt = course_size(sheet, trials, founded.ground(pen, thickness), under[0])
    elif open_base:
        attempt = (
            next((a for h in under if (a := smallest_base(trials, h))), None) or trials.nearest()
        )
        if open_cushion and attempt.size.cushion is not None:
            sheet.note(
                _(
                    "The base is sized on a cushion {thickness} thick.",
                    thickness=Const(attempt.size.cushion, m),
                )
            )
        b, l = write_sizes(sheet, trials, attempt)
    assert b is not None
    if open_cushion:
        attempt = cushion.thinnest(trials, b.value, None if l is None else l.value)
        thickness = cushion.write_thickness(sheet, attempt)
    if attempt and not attempt.ok:
        check = attempt.governing
        if open_base:
            text = _(
                "No base up to {limit} passes. The governing check is: {check}. {remedy}",
                limit=LARGEST,
                check=check.step.text,
                remedy=_way_out(attempt),
            )
        else:
            limit = Const(cushion.deepest(trials), m)
            text = _(
                "No cushion up to {limit} thick passes. The governing check is: {check}. {remedy}",
                limit=limit,
                check=check.step.text,
                remedy=_("Enlarge the base, or use piles."),
            )
        sheet.warn(text)
    return b, l, thickness


def _way_out(attempt: Attempt) -> Msg:
    """What is left when a larger base has not helped."""
    if attempt.governing.id.endswith(("p_min", "p_max_l", "p_max_b")):
        return _("Reduce the moment, found the footing deeper, or use piles.")
    if attempt.size.cushion is not None:
        return _("Thicken the cushion, found the footing in a better layer, or use piles.")
    return _("Found the footing in a better layer, put it on a cushion, or use piles.")
