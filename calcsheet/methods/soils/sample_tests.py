"""Normative and design values from a series of tests."""

from calcsheet.methods.job import Job
from calcsheet.methods.soils.soil import Soil
from calcsheet.trace import Sheet


def values_from_tests(sheet: Sheet, job: Job, soil: Soil) -> None:
    """On the soil's own sheet, before anything else is worked out."""
