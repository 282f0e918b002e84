"""The difficulties of the site as a whole."""

from dataclasses import dataclass

from calcsheet.methods.inputs import Inputs
from calcsheet.methods.job import Job
from calcsheet.methods.site.ground import Ground
from calcsheet.methods.soils.soil import Soil
from calcsheet.trace import Sheet


@dataclass(frozen=True)
class DifficultSite:
    pass


def describe_difficulties(
    sheet: Sheet, job: Job, inputs: Inputs, soils: list[Soil], ground: Ground
) -> DifficultSite:
    """Once a project, on the root sheet, with the mean ground."""
    return DifficultSite()
