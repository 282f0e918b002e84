"""What the first group needs to know of the site."""

from dataclasses import dataclass

from calcsheet.methods.inputs import Inputs
from calcsheet.methods.job import Job
from calcsheet.methods.site.ground import Ground
from calcsheet.methods.soils.soil import Soil
from calcsheet.trace import Sheet


@dataclass(frozen=True)
class StabilitySite:
    pass


def describe_stability(
    sheet: Sheet, job: Job, inputs: Inputs, soils: list[Soil], ground: Ground
) -> StabilitySite:
    """Once a project, on the root sheet, with the mean ground."""
    return StabilitySite()
