"""For sizing: a bound in plain numbers, which spares a trial the bearing capacity.

The sheet itself always makes the whole check.
"""

import math

from calcsheet.methods.stability.factors import bare_factors
from calcsheet.methods.stability.loads import DesignLoad
from calcsheet.methods.stability.seat import Seat
from calcsheet.methods.stability.strength import SoilStrength

AMPLE = 0.98  # of the bound


def bears_amply(seat: Seat, load: DesignLoad) -> bool:
    """False says nothing. The bound joins the worst of all the cases: the force of the heavy
    footing, the eccentricity and inclination of the light one, and failure along the short side.
    """
    level, base, site = seat.levels[0], seat.base, seat.setting.stability.seismicity
    least, most = (seat.vertical(load, light=light).value for light in (True, False))
    if len(seat.levels) > 1 or level.gamma is None or base.shape == "circle" or least <= 0:
        return False
    sides = {"b": base.b.value, "l": 1.0 if base.l is None else base.l.value}
    shares = {side: M.value / least / sides[side] for side, M in load.moments.items()}
    share, delta = max(shares.values(), default=0.0), 0.0
    if share > 1 / 6:
        return False
    if not load.seismic:
        sides = {side: whole * (1 - 2 * shares.get(side, 0)) for side, whole in sides.items()}
        delta = 0.0 if load.Q is None else math.degrees(math.atan(load.Q.value / least))
    width = sides["b"] if base.l is None else min(sides.values())
    squareness = 0.0 if base.l is None else width / max(sides.values())  # 1/η
    table = seat.setting.job.table("capacity_factors")
    for soil in level.strengths:
        if not isinstance(soil, SoilStrength):
            return False
        if (N := bare_factors(table, soil.phi.value, delta)) is None:
            return False
        limit = N[1] * (1 + 1.5 * squareness) * level.q.value
        limit += N[2] * (1 + 0.3 * squareness) * soil.c.value
        if load.seismic and site:
            limit *= site.gamma_c_eq.value / (1 + 6 * share)
        else:
            limit += N[0] * (1 - 0.25 * squareness) * width * level.gamma.value
            limit *= soil.gamma_c.value
        if most * seat.around.gamma_n.value > AMPLE * limit * sides["b"] * sides["l"]:
            return False
    return True
