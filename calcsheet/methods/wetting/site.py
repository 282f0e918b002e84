"""The wetting of the site as a whole."""

from dataclasses import dataclass

from calcsheet.methods.inputs import Inputs
from calcsheet.methods.job import Job
from calcsheet.methods.site.ground import Ground
from calcsheet.methods.soils.soil import Soil
from calcsheet.trace import Sheet


@dataclass(frozen=True)
class WettedSite:
    pass


def describe_wetting(
    sheet: Sheet, job: Job, inputs: Inputs, soils: list[Soil], ground: Ground
) -> WettedSite:
    """Once a project, on the root sheet, with the mean ground."""
    return WettedSite()
