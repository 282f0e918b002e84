"""Normative and design values from a series of tests."""

from calcsheet.messages import _
from calcsheet.methods.given import record_given
from calcsheet.methods.job import Job
from calcsheet.methods.soils.soil import Soil
from calcsheet.project.faults import refuse
from calcsheet.project.ranges import FRICTION
from calcsheet.trace import Sheet


def values_from_tests(sheet: Sheet, job: Job, soil: Soil) -> None:
    """On the soil's own sheet, before anything else is worked out."""
    tests = soil.data.tests
    if tests is None:
        return
    from calcsheet.methods.statistics.treatment import treat  # few projects need it

    v = soil.values
    v |= treat(sheet, job, tests, record_given(sheet, tests))
    if tests.shear and v["phi"].value > FRICTION.most:
        raise refuse(
            tests.at["shear"],
            _("The tests give an angle of friction above 45°, where the norms' tables end."),
            _("Give the tested values of: {names}.", names=("c", "phi")),
        )
    if tests.gamma and "gamma_s" in v and v["gamma_s"].value <= v["gamma"].value:
        raise refuse(
            soil.data.at["gamma_s"],
            _(
                "The particles, gamma_s = {gamma_s}, are not heavier than the soil, gamma = "
                "{gamma}.",
                gamma_s=v["gamma_s"].value,
                gamma=round(v["gamma"].value, 2),
            ),
            _("Check whether the two are swapped."),
        )
    if tests.gamma:
        sheet.presume(_("The lower design values of the unit weight are used throughout."))
    sheet.section(_("Properties of the soil"))
