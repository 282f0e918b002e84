"""Where the norms differ on soil that moves when wetted."""

from dataclasses import dataclass

from calcsheet.methods.job import Job


@dataclass(frozen=True)
class WettingRules:
    always_held_to_p_sl: bool  # also where the strength of the saturated soil is known
    protection_only_for_existing: bool  # a new building may not rely on keeping water out
    requirements: list[str]  # the citations of the clauses that prescribe measures


def wetting_rules(job: Job) -> WettingRules:
    return job.rules_of("wetting", WettingRules)
