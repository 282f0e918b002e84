"""The points in which the norms differ on the supports of power lines."""

from dataclasses import dataclass

from calcsheet.methods.job import Job


@dataclass(frozen=True)
class LineRules:
    # What γ₄ for hinged posts probably should be, where the printed one is taken for a misprint.
    likely_hinge: float | None
    # The supports for which the text does not plainly give both γ₃ and γ_n.
    unclear_supports: list[str]
    # The tables' values of c, φ and E for I_L up to 0.75 serve up to 1.
    softer_soils: bool


def line_rules(job: Job) -> LineRules:
    return job.rules_of("power_lines", LineRules)
