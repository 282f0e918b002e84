"""What the sheet says where the project lacks the combinations that the norm asks for."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calcsheet.messages import _
from calcsheet.methods.stability.strength import consolidates_slowly, is_soft
from calcsheet.trace import Sheet

if TYPE_CHECKING:
    from calcsheet.methods.footings.verification import Bearing

CITE = "capacity_needed"
LARGE = 0.1  # a horizontal load, as a share of the vertical force on the base


@dataclass(frozen=True)
class StabilityRules:
    compressible_modulus: float  # MPa: a soil with a lower E needs the first group


def say_what_is_missing(sheet: Sheet, bearing: Bearing) -> None:
    setting, group = bearing.founded.setting, bearing.founded.first_group
    if setting.job.project.site.seismic and not any(load.seismic for load in group.loads):
        sheet.warn(
            _(
                "The site is seismic, so the norm requires the bearing capacity in an earthquake. "
                "Add a combination with “group: seismic”."
            ),
            "seismic_limit",
        )
    data = setting.footing.data
    backfill = group.surroundings.backfill if group.surroundings else None
    if backfill is None and (data.passive is not None or data.backfill_phi is not None):
        sheet.warn(
            _("The keys of the backfill have no effect: no first-group force pushes the footing.")
        )
    if any(not load.seismic for load in group.loads):
        return
    if group.loads:
        sheet.omit(
            _("Bearing capacity under the main combination of loads. Add an ultimate combination.")
        )
    else:
        sheet.omit(_("Bearing capacity, sliding and overturning. Add an ultimate combination."))
    for case in bearing.contact.cases:
        load = data.loads[case.load.number - 1]
        if math.hypot(load.Q_l, load.Q_b) > LARGE * case.p.value * bearing.base.area.value:
            sheet.warn(
                _(
                    "The horizontal load is over a tenth of the vertical one. For a large "
                    "horizontal load the norm requires the first group of limit states."
                ),
                CITE,
            )
            break
    depth = bearing.founded.at.depth
    softest = setting.job.rules_of("stability", StabilityRules).compressible_modulus
    for part in bearing.ground.between(depth, depth + bearing.base.width):
        if (E := part.soil.values.get("E")) is not None and E.value < softest:
            sheet.warn(
                _(
                    "Layer {number} is highly compressible. On such a soil the norm requires the "
                    "first group of limit states.",
                    number=part.soil.label,
                ),
                CITE,
            )
        slow = consolidates_slowly(setting, part)
        if slow or (slow is None and is_soft(part.soil)):
            sheet.warn(
                _(
                    "Layer {number} is saturated and may consolidate slowly. On such a soil the "
                    "norm requires the first group of limit states.",
                    number=part.soil.label,
                ),
                CITE,
            )
