"""The points of this topic in which the norms differ. Their files say what each means."""

from dataclasses import dataclass

from calcsheet.methods.job import Job


@dataclass(frozen=True)
class DeformationRules:
    finite_layer: bool
    raise_by_share: dict[float, float]
    justified_raise: float | None
    share_when_raised: float
    nominal_is_final: bool
    tilt_on_layer: bool
    deflection_limit: bool


def rules(job: Job) -> DeformationRules:
    return job.rules_of("deformations", DeformationRules)
