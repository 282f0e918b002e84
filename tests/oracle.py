"""An independent computation of one footing, from the norms' text and closed forms.

It shares no code and no table with the product. It reads a project as a plain dict, with bare
numbers, one borehole, one load combination, and given sizes, c, phi and E.
"""

from itertools import pairwise
from math import atan, hypot, inf, pi, radians, sqrt, tan
from typing import NamedTuple

GAMMA_W = 10.0
GAMMA_FOOTING = 20.0
BETA = 0.8
SOFT_E = 5.0
TINY = 1e-9

CLAYEY = ("clay", "loam", "sandy_loam")
LOOSE_ABOVE = {
    "gravelly_sand": 0.7,
    "coarse_sand": 0.7,
    "medium_sand": 0.7,
    "fine_sand": 0.75,
    "silty_sand": 0.8,
}
FROST_FACTOR = {
    "clay": 0.23,
    "loam": 0.23,
    "sandy_loam": 0.28,
    "silty_sand": 0.28,
    "fine_sand": 0.28,
    "medium_sand": 0.30,
    "coarse_sand": 0.30,
    "gravelly_sand": 0.30,
    "gravel": 0.34,
    "pebbles": 0.34,
    "boulders": 0.34,
}


def bearing_factors(phi):
    """M_gamma, M_q and M_c: plastic zones reach a quarter of the width below the base."""
    if phi < TINY:
        return 0.0, 1.0, pi
    cot = 1 / tan(radians(phi))
    psi = pi / (cot + radians(phi) - pi / 2)
    return psi / 4, 1 + psi, psi * cot


def alpha(shape, b, l, z):
    """Boussinesq's vertical stress under the centre of a unit pressure."""
    if z < TINY:
        return 1.0
    m = b / 2
    if shape == "circle":
        return 1 - (z / hypot(m, z)) ** 3
    if shape == "strip":
        return 2 / pi * (atan(m / z) + m * z / (m * m + z * z))
    n = l / 2
    r = hypot(m, n, z)
    spread = m * n * z / r * (1 / (m * m + z * z) + 1 / (n * n + z * z))
    return 2 / pi * (atan(m * n / (z * r)) + spread)


def void_ratio(soil):
    return soil["gamma_s"] * (1 + soil["w"]) / soil["gamma"] - 1


def working_factors(norm, soil, building, *, wet):
    """gamma_c1 and gamma_c2 of the soil right under a base."""
    name = soil["soil"]
    if name in CLAYEY:
        liquidity = (soil["w"] - soil["w_P"]) / (soil["w_L"] - soil["w_P"])
        if liquidity <= 0.25 + TINY:
            first, long, short = 1.25, 1.0, 1.1
        elif liquidity <= 0.5 + TINY:
            first, long, short = 1.2, 1.0, 1.1
        else:
            first, long, short = (1.0 if norm == "am" else 1.1), 1.0, 1.0
    elif void_ratio(soil) > LOOSE_ABOVE[name] + TINY:
        first, long, short = 1.0, 1.0, 1.0
    elif name == "silty_sand":
        saturation = soil["w"] * soil["gamma_s"] / (void_ratio(soil) * GAMMA_W)
        first, long, short = (1.1 if wet or saturation > 0.8 else 1.25), 1.0, 1.2
    elif name == "fine_sand":
        first, long, short = 1.3, 1.1, 1.3
    else:
        first, long, short = 1.4, 1.2, 1.4
    if not building.get("rigid"):
        return first, 1.0
    slenderness = min(max(building["length"] / building["height"], 1.5), 4.0)
    return first, short + (long - short) * (slenderness - 1.5) / 2.5


class Stratum(NamedTuple):
    top: float
    bottom: float
    soil: dict
    number: int  # 0 is the cushion


def natural_strata(site):
    strata, top = [], 0.0
    for number, soil in enumerate(site["layers"], 1):
        bottom = top + soil.get("thickness", inf)
        strata.append(Stratum(top, bottom, soil, number))
        top = bottom
    return strata


def with_cushion(strata, depth, cushion):
    floor = depth + cushion["thickness"]
    above = [s._replace(bottom=min(s.bottom, depth)) for s in strata if s.top < depth - TINY]
    below = [s._replace(top=max(s.top, floor)) for s in strata if s.bottom > floor + TINY]
    return [*above, Stratum(depth, floor, cushion, 0), *below]


class Ground:
    """A soil column. Depths are from the surface."""

    def __init__(self, norm, strata, water):
        self.norm, self.strata, self.water = norm, strata, water
        seals = [s.top for s in strata if s.soil.get("aquiclude") and s.bottom > water + TINY]
        self.seal = min(seals, default=inf)

    def at(self, depth):
        return next(s for s in self.strata if s.bottom > depth + TINY)

    def submerged(self, depth):
        return self.water - TINY <= depth < self.seal - TINY

    def breaks(self, top, bottom):
        inner = {self.water, *(s.top for s in self.strata)}
        return [top, *sorted(x for x in inner if top + TINY < x < bottom - TINY), bottom]

    def unit_weight(self, depth):
        soil = self.at(depth).soil
        if self.submerged(depth):
            return (soil["gamma_s"] - GAMMA_W) / (1 + void_ratio(soil))
        return soil["gamma"]

    def integral(self, value_at, top, bottom):
        return sum(value_at(a) * (b - a) for a, b in pairwise(self.breaks(top, bottom)))

    def mean(self, name, top, bottom):
        return self.integral(lambda x: self.at(x).soil[name], top, bottom) / (bottom - top)

    def mean_weight(self, top, bottom):
        return self.integral(self.unit_weight, top, bottom) / (bottom - top)

    def overburden(self, depth):
        stress = self.integral(self.unit_weight, 0.0, depth)
        if self.norm != "ge" and self.water < self.seal <= depth + TINY:
            stress += GAMMA_W * (self.seal - self.water)
        return stress


def frost_depth(site):
    """d_fn = d_0 sqrt(M_t), with d_0 weighted over d_fn itself."""
    strata = natural_strata(site)
    root = sqrt(site["frost"]["M_t"])

    def factor(index):
        names = (s.soil["soil"] for s in strata[index:])
        return next(FROST_FACTOR[name] for name in names if name in FROST_FACTOR)

    depth = 0.3 * root
    for _ in range(100):
        parts = (factor(i) * max(min(s.bottom, depth) - s.top, 0) for i, s in enumerate(strata))
        depth = root * sum(parts) / depth
    return depth


class Footing:
    """The first footing of a project. `z` is a depth below its base."""

    def __init__(self, project):
        footing, site = project["footings"][0], project["site"]
        self.norm = project["norm"]
        self.building = project.get("building", {})
        self.excavation = site.get("excavation")
        self.shape, self.depth = footing.get("shape", "pad"), footing["depth"]
        self.b = footing["b"]
        self.l = {"strip": 1.0, "circle": self.b}.get(self.shape) or footing["l"]
        self.width = min(self.b, self.l) if self.shape == "pad" else self.b
        self.area = pi * self.b**2 / 4 if self.shape == "circle" else self.b * self.l
        self.load = footing["loads"]
        self.height = footing.get("height", self.depth)
        strata = natural_strata(site)
        if "cushion" in footing:
            strata = with_cushion(strata, self.depth, footing["cushion"])
        self.ground = Ground(self.norm, strata, site.get("water_depth", inf))
        self.p = self.load["N"] / self.area
        if not self.load.get("includes_footing"):
            self.p += GAMMA_FOOTING * self.depth
        self.sigma_zg0 = self.ground.overburden(self.depth)

    def moment(self, side):
        arm = 0.0 if self.load.get("includes_footing") else self.height
        return abs(self.load.get(f"M_{side}", 0.0) + self.load.get(f"Q_{side}", 0.0) * arm)

    def extreme_pressures(self):
        """p_min and p_max: at an edge under one moment, at a corner under two."""
        if self.shape == "circle":
            swing = hypot(self.moment("l"), self.moment("b")) / (pi * self.b**3 / 32)
        else:
            swing = 6 * (self.moment("l") / self.l + self.moment("b") / self.b) / self.area
        return self.p - swing, self.p + swing

    def embedment(self, depth, gamma_above):
        """d_1 and d_b."""
        basement = self.building.get("basement")
        if not basement:
            return depth, 0.0
        floor = basement["floor_thickness"]
        d_1 = depth - basement["depth"] - floor + floor * basement["floor_gamma"] / gamma_above
        if d_1 > depth:
            return depth, 0.0
        if self.norm != "ua" and basement["width"] > 20:
            return d_1, 0.0
        return d_1, min(basement["depth"], 2.0)

    def resistance_at(self, depth, b):
        ground = self.ground
        bottom = depth + (b / 2 if b < 10 else 4 + 0.1 * b)
        wet = depth >= ground.water - TINY
        first, second = working_factors(self.norm, ground.at(depth).soil, self.building, wet=wet)
        zone = ground.breaks(depth, bottom)[:-1]
        k = 1.0 if all(ground.at(x).soil.get("tested", True) for x in zone) else 1.1
        k_z = 1.0 if b < 10 else 8 / b + 0.2
        m_gamma, m_q, m_c = bearing_factors(ground.mean("phi", depth, bottom))
        above = ground.mean_weight(0.0, depth)
        d_1, d_b = self.embedment(depth, above)
        bracket = (
            m_gamma * k_z * b * ground.mean_weight(depth, bottom)
            + (m_q * d_1 + (m_q - 1) * d_b) * above
            + m_c * ground.mean("c", depth, bottom)
        )
        return first * second / k * bracket

    def resistance(self):
        b = sqrt(self.area) if self.shape == "circle" else self.width
        return self.resistance_at(self.depth, b)

    def sigma_zp(self, z):
        whole = self.norm == "ua" or self.width >= 10
        pressure = self.p if whole else self.p - self.sigma_zg0
        return alpha(self.shape, self.b, self.l, z) * pressure

    def sigma_zgamma(self, z):
        """The stress that the excavated soil used to cause. Only UA takes it off."""
        if self.norm != "ua":
            return 0.0
        if not self.excavation:
            return alpha(self.shape, self.b, self.l, z) * self.sigma_zg0
        length = self.excavation.get("length")
        shape = "pad" if length else "strip"
        return alpha(shape, self.excavation["width"], length, z) * self.sigma_zg0

    def depth_where(self, k):
        """The depth at which sigma_zp falls to k sigma_zg."""
        low, high = 0.0, 500.0
        for _ in range(45):
            z = (low + high) / 2
            if self.sigma_zp(z) > k * self.ground.overburden(self.depth + z):
                low = z
            else:
                high = z
        return high

    def compressible_depth(self):
        b = self.width
        if self.norm == "ua":
            k = 0.2 + 0.3 * min(max(b - 5, 0), 15) / 15
            h_c = max(self.depth_where(k), b / 2 if b <= 10 else 4 + 0.1 * b)
        else:
            h_c = self.depth_where(0.2)
        candidates = [self.ground.at(self.depth + h_c + TINY)]
        if self.norm != "ge":
            # The norms do not say how near "directly below" is: here, within the deepened zone.
            reach = self.depth + self.depth_where(0.1)
            candidates += [s for s in self.ground.strata if self.depth + h_c < s.top < reach]
        soft = [s for s in candidates if s.soil["E"] < SOFT_E]
        if not soft:
            return h_c
        if self.norm == "ua":
            return max(h_c, min(soft[-1].bottom - self.depth, self.depth_where(0.1)))
        return self.depth_where(0.1)

    def settlement(self, h_c=None):
        """In mm, integrated finely rather than by the norms' sublayers."""
        h_c = self.compressible_depth() if h_c is None else h_c
        total = 0.0
        for top, bottom in pairwise(self.ground.breaks(self.depth, self.depth + h_c)):
            soil = self.ground.at(top).soil
            h = (bottom - top) / 100
            for i in range(100):
                z = top - self.depth + (i + 0.5) * h
                stress = self.sigma_zp(z)
                reloading = min(self.sigma_zgamma(z), stress)
                if self.norm == "ua" and self.p <= self.sigma_zg0:
                    reloading = stress
                total += h * (stress - reloading) / soil["E"]
                total += h * reloading / soil.get("E_e", 5 * soil["E"])
        return BETA * max(total, 0.0)

    def underlying(self, z):
        """sigma_z, b_z and R_z on top of the soil at z."""
        stress = self.sigma_zp(z)
        sigma_z = stress - self.sigma_zgamma(z) + self.ground.overburden(self.depth + z)
        area = self.p * self.area / stress
        if self.shape == "strip":
            b_z = area
        else:
            a = abs(self.l - self.b) / 2
            b_z = sqrt(area + a * a) - a
        return sigma_z, b_z, self.resistance_at(self.depth + z, b_z)
