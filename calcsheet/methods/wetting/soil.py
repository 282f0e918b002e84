"""The properties of a soil that moves when wetted."""

from calcsheet.methods.job import Job
from calcsheet.methods.soils.soil import Soil
from calcsheet.trace import Sheet


def wetted_properties(sheet: Sheet, job: Job, soil: Soil) -> None:
    """On the soil's own sheet, after its naming and before its c, φ and E are looked up."""
