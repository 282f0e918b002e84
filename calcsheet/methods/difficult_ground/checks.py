"""The checks of one footing on difficult ground."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcsheet.messages import _
from calcsheet.methods.difficult_ground.artesian import check_footing_pit
from calcsheet.methods.difficult_ground.biogenic import is_biogenic, on_very_soft_soil
from calcsheet.methods.difficult_ground.fill_settlement import check_fill
from calcsheet.methods.difficult_ground.frost_heave import check_frost_heave
from calcsheet.methods.difficult_ground.undermining import warn_of_soft_ground
from calcsheet.methods.soils.soil import CUSHION
from calcsheet.trace import Sheet, Value

if TYPE_CHECKING:
    from calcsheet.methods.footings.base import Base
    from calcsheet.methods.footings.setting import Setting
    from calcsheet.methods.footings.settlement import Settlement
    from calcsheet.methods.footings.verification import Bearing
    from calcsheet.methods.site.ground import Ground


def check_difficulties(sheet: Sheet, bearing: Bearing, zone: Settlement | None) -> None:
    """``zone`` is None on rock."""
    setting, depth = bearing.founded.setting, bearing.founded.at.depth
    site = setting.difficulties
    if zone and site.special_soils:
        _warn_of_biogenic(sheet, bearing, zone)
    if zone and setting.job.project.site.undermined:
        warn_of_soft_ground(sheet, bearing.ground.between(depth, depth + zone.H_c))
    if site.aquifer and setting.cushion and "thickness" not in setting.footing.cushion:
        # Any other pit is checked with the founding depth.
        cushion = next(s for s in bearing.ground.layers if s.soil.label == CUSHION)
        assert cushion.bottom is not None
        check_footing_pit(sheet, setting, cushion.bottom)
    if site.heaving:
        check_frost_heave(sheet, bearing, site.heaving)


def settlement_with_fill(sheet: Sheet, bearing: Bearing, zone: Settlement) -> Value:
    special = bearing.founded.setting.difficulties.special_soils
    return check_fill(sheet, bearing, zone) if special else zone.s


def whole_pressure(
    sheet: Sheet, setting: Setting, ground: Ground, base: Base, depth: Value
) -> bool:
    """Whether the soil under the base makes the settlement follow p, not p₀. Says so if it does."""
    return setting.difficulties.special_soils and on_very_soft_soil(
        sheet, ground, base.width, depth
    )


def _warn_of_biogenic(sheet: Sheet, bearing: Bearing, zone: Settlement) -> None:
    depth = bearing.founded.at.depth
    if bearing.founded.setting.job.rules.excavation_unloading and on_very_soft_soil(
        sheet.trial(), bearing.ground, bearing.base.width, depth
    ):
        sheet.warn(
            _(
                "The settlement allows for the excavated soil. On biogenic soil as soft as this, "
                "other norms take the whole pressure, which gives more."
            ),
            "biogenic_whole_pressure",
        )
    for stratum in bearing.ground.between(depth, depth + zone.H_c):
        if is_biogenic(stratum.soil):
            sheet.warn(
                _(
                    "Layer {number} is biogenic soil or mud within the compressible zone. The "
                    "settlement shown is the final one, without creep; it will develop slowly.",
                    number=stratum.soil.label,
                ),
                "biogenic_consolidation",
            )
