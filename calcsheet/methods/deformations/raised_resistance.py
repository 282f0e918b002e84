"""The raise of R that a small settlement permits."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcsheet.messages import Msg, _
from calcsheet.methods.deformations.rules import rules
from calcsheet.methods.difficult_ground.fill import is_fresh
from calcsheet.methods.footings.base import Base
from calcsheet.methods.footings.settlement import settlement
from calcsheet.methods.footings.stresses import stresses_under
from calcsheet.methods.job import Job
from calcsheet.methods.site.ground import Ground
from calcsheet.project.faults import Refusal
from calcsheet.trace import Lookup, Series, Sheet, Value, compare
from calcsheet.trace.units import kPa, mm, one

if TYPE_CHECKING:
    from calcsheet.methods.footings.verification import Founded

CITE = "raised_resistance"
RAISED, KEPT = _("$R$ may be raised"), _("$R$ is not raised")


def raised_resistance(
    sheet: Sheet, founded: Founded, ground: Ground, base: Base, R: Value
) -> Value:
    setting = founded.setting
    job, limit = setting.job, setting.structure.limit_settlement
    sheet = sheet.section(_("Raise of the design resistance"))
    pen = sheet.scope("raise")

    def allowed(value: Value) -> Value:
        text = _("Design resistance to which the pressures are held")
        return sheet.step("R_allowed", value, kPa, text, cite=CITE, symbol="R_u")

    def share(name: str, p: Value, text: Msg, index: str) -> Value | None:
        """Of the limit, that the settlement under this pressure takes."""
        if limit is None:
            return None
        trial = pen.trial().rejected({}).scope(name).tabulated()
        try:
            stresses = stresses_under(trial, setting, ground, base, founded.at.depth, p)
            zone = settlement(trial, stresses, None)
        except Refusal:  # the survey need not reach as deep as this pressure does
            return None
        pen.adopt(trial, hidden=True)
        pen.note(
            _(
                "At $p$ = {p}, by the method of the settlement below: $H_c$ = {H_c}, $s$ = {s}.",
                p=p,
                H_c=zone.H_c,
                s=zone.s,
            )
        )
        s = pen.tabulated().step(f"s_{index}", zone.s, mm, cite=CITE)
        return pen.step(f"n_{index}", s / limit, one, text, cite=CITE, decimals=3)

    def unknown() -> Value:
        text = _(
            "$R$ is not raised: that needs a limit settlement, and soil data down to the "
            "compressible depth under the raised pressure."
        )
        sheet.warn(text, CITE)
        return allowed(R)

    if _settles_further(founded, ground):
        text = _(
            "$R$ is not raised: fill or wetting adds to the settlement here, and the raise is "
            "judged without them."
        )
        sheet.warn(text, CITE)
        return allowed(R)
    at_R = share("at_R", R, _("Settlement under $R$, as a share of its limit"), "R")
    if at_R is None:
        return unknown()
    factor = _factor(pen, job, at_R, justified=setting.footing.data.raise_justified)
    if factor is None:
        return allowed(R)
    raised = pen.step("R", factor * R, kPa, _("Raised resistance"), cite=CITE, symbol="R'")
    text = _("Settlement under the raised pressure, as a share of its limit")
    job.say_if_borrowed(sheet, "raised_pressure", text)
    at_raised = share("at_raised", raised, text, "r")
    if at_raised is None:
        return unknown()
    small = compare(at_raised, "≤", rules(job).share_when_raised)
    if not pen.branch("holds", small, RAISED, KEPT, cite="raised_pressure"):
        return allowed(R)
    sheet.omit(_("The raise of $R$ is judged by the settlement alone, not by other deformations."))
    if all(load.data.group != "ultimate" for load in setting.footing.loads):
        text = _(
            "The raised pressure must also be within the bearing capacity: give an ultimate "
            "combination."
        )
        sheet.warn(text, "raised_pressure")
    return allowed(raised)


def _settles_further(founded: Founded, ground: Ground) -> bool:
    below = [stratum.soil for stratum in ground.between(founded.at.depth, None)]
    return any(is_fresh(stratum.soil) for stratum in founded.setting.natural.layers) or any(
        soil.data.moves_when_wetted or "epsilon_om" in soil.values for soil in below
    )


def _factor(sheet: Sheet, job: Job, share: Value, *, justified: bool) -> Value | None:
    by_share, most = rules(job).raise_by_share, rules(job).justified_raise
    if justified and most is None:
        sheet.warn(_("This norm allows no greater raise of $R$, even if it is justified."), CITE)
    small = compare(share, "≤", max(by_share))
    if not sheet.branch("small", small, RAISED, KEPT, cite=CITE):
        return None
    least = compare(share, "≤", min(by_share))
    if justified and most is not None and least:
        text = _("Factor of the raise, which the designer must justify")
        return sheet.assume("k_R", most, one, text, cite=CITE)
    series = Series(tuple(by_share), tuple(by_share.values()))
    lookup = Lookup("k_R", CITE, _("Factor of the raise"), decimals=3)
    return lookup.along(sheet, series, share, hold_ends=True)
