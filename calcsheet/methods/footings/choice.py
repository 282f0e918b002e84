"""What a footing leaves open, chosen; and the page that shows how."""

from dataclasses import dataclass

from calcsheet.messages import Msg, _
from calcsheet.methods.footings import cushion
from calcsheet.methods.footings.course_sizing import course_size
from calcsheet.methods.footings.setting import Setting
from calcsheet.methods.footings.size import Size
from calcsheet.methods.footings.sizing import LARGEST, MODULE, smallest_base
from calcsheet.methods.footings.trials import Attempt, Trials
from calcsheet.methods.inputs import column
from calcsheet.methods.terms import CUSHION
from calcsheet.trace import Column, Const, Entry, Sheet, Value
from calcsheet.trace.units import m

SHOWN = 4  # rejected sizes on the sheet
TITLE = _("Choice of size")


@dataclass(frozen=True)
class Choice:
    size: Size
    attempt: Attempt | None = None  # None: all is given
    rejected: tuple[Attempt, ...] = ()
    sized_on: float | None = None  # the cushion under the base while that was chosen
    course: tuple[Sheet, Value, Value | None] | None = None  # the guide's rounds, with b and l

    @property
    def ok(self) -> bool:
        return self.attempt is None or self.attempt.ok


def base_is_open(setting: Setting) -> bool:
    data = setting.footing.data
    return data.b is None or (data.l is None and data.shape == "pad")


def cushion_is_open(setting: Setting) -> bool:
    return setting.cushion is not None and "thickness" not in setting.footing.cushion


def choose(sheet: Sheet, trials: Trials) -> Choice:
    """``sheet`` is the footing's. Nothing is written on it."""
    setting = trials.founded.setting
    footing, open_cushion = setting.footing, cushion_is_open(setting)
    given = (footing.given.get("b"), footing.given.get("l"), footing.cushion.get("thickness"))
    b, l, thickness = (None if value is None else value.value for value in given)
    under = cushion.trial_thicknesses(trials) if open_cushion else [thickness]
    attempt = course = sized_on = None
    rejected: list[Attempt] = []
    trials.made.clear()
    if setting.job.course and b is None and l is None and not trials.founded.on_rock:
        rounds = sheet.trial().section(TITLE)
        pen, laid = rounds.scope("sizing"), given[2]
        if open_cushion and under[0] is not None:
            text = _("Thickness of the cushion while the base is sized")
            laid = pen.choose("cushion.thickness", under[0], m, text, cite="cushion", symbol="h_p")
        width, length, attempt = course_size(
            rounds, trials, trials.founded.ground(pen, laid), under[0]
        )
        course = (rounds, width, length)
    elif base_is_open(setting):
        attempts: list[Attempt] = []
        for h in under:
            attempts.append(smallest_base(trials, h))
            if attempts[-1].ok:
                break
        attempt = attempts[-1] if attempts[-1].ok else trials.nearest(attempts)
        size, sized_on = attempt.size, attempt.size.cushion if open_cushion else None
        rejected = [a for a in trials.made.values() if not a.ok and a.size.cushion == size.cushion]
        rejected = sorted(
            (a for a in rejected if a.size.area < size.area), key=lambda a: a.size.area
        )
    if attempt:
        b, l = attempt.size[:2]
    assert b is not None
    if open_cushion:
        attempt = cushion.thinnest(trials, b, l)
    size = attempt.size if attempt else Size(b, l, thickness)
    return Choice(size, attempt, tuple(rejected[-SHOWN:]), sized_on, course)


def write_choice(
    sheet: Sheet, trials: Trials, choice: Choice, size: Size, mark: str | None
) -> tuple[Value, Value | None, Value | None]:
    """b, l and the cushion's thickness. ``size`` is the choice's, or the ``mark``'s."""
    setting = trials.founded.setting
    footing = setting.footing
    b, l, thickness = (
        footing.given.get("b"),
        footing.given.get("l"),
        footing.cushion.get("thickness"),
    )
    if choice.course:
        rounds, b, l = choice.course
        sheet.adopt(rounds)
        sheet = sheet.inside()
    elif choice.attempt:
        sheet = sheet.section(TITLE)
        if base_is_open(setting):
            _explain(sheet, setting, choice, mark)
    if b is None:
        circle = footing.data.shape == "circle"
        text = _("Diameter of the base") if circle else _("Width of the base")
        b = sheet.choose("b", size.b, m, text, cite="sizing")
    if l is None and size.l is not None:
        l = sheet.choose("l", size.l, m, _("Length of the base"), cite="sizing")
    if thickness is None and size.cushion is not None:
        text = CUSHION["thickness"].name
        if choice.ok and mark is None:
            text = _(
                "Thickness of the cushion: the least, in steps of {module}, that passes every "
                "check",
                module=Const(cushion.MODULE, m),
            )
        thickness = sheet.choose(
            "cushion.thickness", size.cushion, m, text, cite="cushion", symbol="h_p"
        )
    if choice.attempt and not choice.ok:
        sheet.warn(_failure(trials, choice.attempt))
    return b, l, thickness


def _explain(sheet: Sheet, setting: Setting, choice: Choice, mark: str | None) -> None:
    data, module = setting.footing.data, Const(MODULE, m)
    if choice.sized_on is not None:
        thickness = Const(choice.sized_on, m)
        sheet.note(_("The base is sized on a cushion {thickness} thick.", thickness=thickness))
    if mark is not None:
        text = _(
            "The base has the size of mark {mark}, chosen on a module of {module} for all its "
            "footings.",
            mark=mark,
            module=module,
        )
        sheet.note(text, "sizing")
    elif choice.ok:
        text = _(
            "The base is the smallest, on a module of {module}, that passes every check.",
            module=module,
        )
        sheet.note(text, "sizing")
    if mark is None and data.shape == "pad" and not (data.b or data.l or data.ratio):
        sheet.note(
            _(
                "Its sides are at most 5 to 3 under a moment, and at most one module apart "
                "without one."
            )
        )
    rows: list[list[Entry]] = [
        [Const(size.b), None if size.l is None else Const(size.l), check.text, check.utilisation]
        for size, check in choice.rejected
    ]
    heads = [
        column("b", m),
        column("l", m),
        Column(_("Check that fails")),
        Column(_("Utilisation")),
    ]
    sheet.table(_("The next smaller sizes"), heads, rows)


def _failure(trials: Trials, attempt: Attempt) -> Msg:
    check = attempt.governing
    if not base_is_open(trials.founded.setting):
        return _(
            "No cushion up to {limit} thick passes. The governing check is: {check}. {remedy}",
            limit=Const(cushion.deepest(trials), m),
            check=check.text,
            remedy=_("Enlarge the base, or use piles."),
        )
    remedy = _("Found the footing in a better layer, put it on a cushion, or use piles.")
    if check.name.endswith(("p_min", "p_max_l", "p_max_b")):
        remedy = _("Reduce the moment, found the footing deeper, or use piles.")
    elif attempt.size.cushion is not None:
        remedy = _("Thicken the cushion, found the footing in a better layer, or use piles.")
    limit = LARGEST
    if check.name == "s" and trials.room < LARGEST.value:
        limit = Const(round(max(trials.room, attempt.size.b), 1), m)
    return _(
        "No base up to {limit} passes. The governing check is: {check}. {remedy}",
        limit=limit,
        check=check.text,
        remedy=remedy,
    )
