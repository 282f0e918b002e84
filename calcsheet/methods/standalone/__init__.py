"""Calculations that are not footings."""

from calcsheet.methods.job import Job
from calcsheet.methods.site.ground import Ground
from calcsheet.trace import Sheet


def run_calculations(sheet: Sheet, job: Job, ground: Ground | None) -> None:
    """On the root sheet, after the footings. ``ground`` is the site's mean, if there is a site."""
