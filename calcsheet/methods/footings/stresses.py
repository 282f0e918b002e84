"""Vertical stresses under the centre of a base."""

from dataclasses import dataclass

from calcsheet.messages import _
from calcsheet.methods.difficult_ground.checks import whole_pressure
from calcsheet.methods.footings.alpha import LoadedArea, alpha
from calcsheet.methods.footings.base import Base
from calcsheet.methods.footings.resistance import WIDE
from calcsheet.methods.footings.setting import Setting
from calcsheet.methods.job import Job
from calcsheet.methods.site.ground import SURFACE, Ground
from calcsheet.methods.soils.soil import GAMMA_W
from calcsheet.trace import Expr, Sheet, Value, compare, maximum, minimum, order, total
from calcsheet.trace.units import kPa, m, one


@dataclass(frozen=True)
class Point:
    z: Value  # below the base
    depth: Value  # below the ground
    xi: Value
    alpha: Value
    sigma_zp: Value
    sigma_zg: Value


@dataclass(frozen=True)
class Stresses:
    job: Job
    ground: Ground
    depth: Value
    base: LoadedArea
    pit: LoadedArea | None  # where the norm takes off the excavated soil
    pressure: Value  # that loads the soil: p or p₀
    sigma_zg0: Value

    def at(self, sheet: Sheet, z: Value, *, above: bool = False) -> Point:
        """``above``: on top of an aquiclude, the stress just before the water's weight joins it."""
        depth = sheet.step(
            "depth", self.depth + z, m, _("Depth below the ground"), cite="overburden", symbol="D"
        )
        xi, share = alpha(sheet, self.job.table("alpha"), self.base, z, _("Stress factor"))
        sigma_zp = sheet.step(
            "sigma_zp", share * self.pressure, kPa, _("Stress from the footing"), cite="stress"
        )
        formula = total(
            [self.sigma_zg0, *_weights(self.job, self.ground, self.depth, depth, above)]
        )
        sigma_zg = sheet.step(
            "sigma_zg", formula, kPa, _("Stress from the soil's own weight"), cite="overburden"
        )
        return Point(z, depth, xi, share, sigma_zp, sigma_zg)

    def unloading(self, sheet: Sheet, z: Value) -> tuple[Value, Value]:
        """α_k and σ_zγ."""
        assert self.pit is not None
        share = alpha(
            sheet, self.job.table("alpha"), self.pit, z, _("Stress factor of the excavation")
        )[1]
        text = _("Stress from the weight of the excavated soil")
        return share, sheet.step(
            "sigma_zgamma", share * self.sigma_zg0, kPa, text, cite="excavation", symbol="sigma_zγ"
        )


def _weights(job: Job, ground: Ground, top: Expr, bottom: Expr, above: bool) -> list[Expr]:
    """Of the soil and the held water between two depths."""
    weights = [part.gamma * part.thickness for part in ground.between(top, bottom)]
    held, water = ground.aquiclude, ground.water
    if job.rules.water_on_aquiclude and held is not None and water is not None:
        reached = order(bottom.value, held.value) >= (1 if above else 0)
        if reached and order(held.value, top.value) > 0:
            weights.append(GAMMA_W * (held - water))
    return weights


def stresses_under(
    sheet: Sheet, setting: Setting, ground: Ground, base: Base, depth: Value, p: Value
) -> Stresses:
    job = setting.job
    if ground.aquiclude is not None and job.rules.water_on_aquiclude:
        sheet.note(
            _(
                "From the top of the aquiclude down, $sigma_zg$ includes the weight of the water "
                "above it."
            ),
            "water_column",
        )
    formula = total(_weights(job, ground, SURFACE, depth, False))
    text = _("Stress from the soil's own weight at the base")
    sigma_zg0 = sheet.step("sigma_zg0", formula, kPa, text, cite="overburden", symbol="sigma_zg,0")
    eta = None
    if base.l is not None:
        eta = sheet.step(
            "eta", base.length / base.width, one, _("Ratio of the sides"), cite="stress"
        )
    area = LoadedArea(base.width, eta, base.shape == "circle")
    if job.rules.excavation_unloading:
        return Stresses(job, ground, depth, area, _pit(sheet, setting, base, area), p, sigma_zg0)
    wide = compare(base.width, "≥", WIDE)
    net = p if wide or whole_pressure(sheet, setting, ground, base, depth) else p - sigma_zg0
    net = maximum(net, 0) if net.value < 0 else net
    p_0 = sheet.step("p_0", net, kPa, _("Additional pressure"), cite="net_pressure", when=[wide])
    return Stresses(job, ground, depth, area, None, p_0, sigma_zg0)


def _pit(sheet: Sheet, setting: Setting, base: Base, own: LoadedArea) -> LoadedArea:
    width, length = setting.excavation.get("width"), setting.excavation.get("length")
    if width is None:
        sheet.presume(_("The excavation is taken to be the size of the base."))
        return LoadedArea(own.width, own.eta, own.circle, "_k")
    eta = None
    if length is None:
        sheet.note(
            _("The excavation is a trench, so it takes the factors of a strip."), "excavation"
        )
    else:
        formula = (
            maximum(length, width) / minimum(length, width)
            if length.value < width.value
            else length / width
        )
        eta = sheet.step(
            "eta_k", formula, one, _("Ratio of the sides of the excavation"), cite="excavation"
        )
        width = min(width, length, key=lambda side: side.value)
    if compare(width, "<", base.width):
        sheet.warn(_("The excavation, {width} wide, is narrower than the base.", width=width))
    return LoadedArea(width, eta, False, "_k")
