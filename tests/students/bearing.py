"""The student's R, course rounds and contact pressures."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from tests.students.site import Layer, Site
from tests.students.soils import CLAYEY
from tests.students.tables import along_row, band, bearing_factor, beside

LOOSE = {"fine_sand": 0.75, "silty_sand": 0.8}  # e; 0.7 for the coarser sands


class Level(NamedTuple):
    """What R takes from the depth alone."""

    depth: float
    gamma_c: float
    above: float


def _conditions_row(site: Site, under: Layer) -> str | None:
    name, v = under.soil.name, under.soil.values
    if name in CLAYEY:
        return band(site.tables["working_conditions"], "clayey", v["I_L"])
    if v["e"] > LOOSE.get(name, 0.7):
        return None
    if name == "silty_sand" and (under.wet or v["S_r"] > 0.8):
        return "silty_sand_saturated"
    return name if name in LOOSE else "coarse"


def level(site: Site, at: str, depth: float) -> Level:
    hand, table, building = site.hand, site.tables["working_conditions"], site.project["building"]
    first = second = 1.0
    if row := _conditions_row(site, site.under(depth)):
        row = beside(list(table.rows), row, hand.shift(f"row for {at}.gamma_c1"))
        first = table.filled(row, "gamma_c1").value
        if building.get("rigid"):
            second = along_row(table, row, building["length"] / building["height"])
    gamma_c = hand.put(f"{at}.gamma_c1", first) * hand.put(f"{at}.gamma_c2", second)
    above = hand.put(f"{at}.gamma_II_above", site.weight(0, depth, "in R") / depth)
    return Level(depth, gamma_c, above)


def resistance(site: Site, at: str, base: Level, b: float, name: str = "R") -> float:
    hand, table = site.hand, site.tables["M"]
    reach = b / 2 if b < 10 else 4 + 0.1 * b
    parts = site.between(base.depth, base.depth + reach)

    def mean(key: str) -> float:
        return sum(part.soil.values[key] * (part.bottom - part.top) for part in parts) / reach

    gamma = hand.put(f"{at}.gamma_II", site.weight(base.depth, base.depth + reach, "in R") / reach)
    phi, c = hand.put(f"{at}.phi_II", mean("phi")), hand.put(f"{at}.c_II", mean("c"))
    phi += hand.shift(f"row for {at}.M")
    factors = []
    for key in table.columns:
        column = beside(table.columns, key, hand.errs("table", f"column for {at}.{key}"))
        factors.append(hand.put(f"{at}.{key}", bearing_factor(hand, table, column, phi)))
    k = hand.put(f"{at}.k", 1 if all(part.soil.tested for part in parts) else 1.1)
    above = base.above
    if hand.errs("weights", "in R"):
        gamma, above = above, gamma
    k_z = 1 if b < 10 else 8 / b + 0.2
    rest = (k_z * b * gamma, base.depth * above, c)
    bracket = sum(
        hand.put(f"{at}.term.{key}", factor * other)
        for key, factor, other in zip(table.columns, factors, rest, strict=True)
        if not hand.errs("term", f"{key} in {name}")
    )
    return hand.put(f"{at}.{name}", base.gamma_c / k * bracket)


def rounds(site: Site, base: Level, N: float, ratio: float) -> None:
    hand, b = site.hand, 1.0
    for number in range(1, 13):
        at = f"F1.round.{number}"
        R = resistance(site, at, base, b)
        weight = 0 if hand.errs("weight", "in the rounds") else 20 * base.depth
        if weight >= R:
            return
        area = hand.put(f"{at}.A", N / (R - weight))
        last, b = b, hand.put(f"{at}.b", math.sqrt(area / ratio))
        if abs(b - last) <= 0.05 * b or b > 15:
            return


def pressures(site: Site, loads: Mapping[str, float], depth: float, b: float, l: float) -> float:
    hand = site.hand
    weight = 0 if hand.errs("weight", "in p") else 20 * depth
    p = hand.put("F1.p", loads["N"] / hand.put("F1.A", b * l) + weight)
    if b != l and hand.errs("sides", "in W"):
        b, l = l, b
    edge = 0.0
    for side, W in (("l", b * l**2 / 6), ("b", l * b**2 / 6)):
        moment = loads.get(f"M_{side}", 0)
        if f"Q_{side}" in loads and not hand.errs("term", "Q in the moment"):
            moment += loads[f"Q_{side}"] * depth
        if moment and not (side == "b" and hand.errs("term", "M_b in p_max")):
            edge += hand.put(f"F1.{side}.moment", moment) / hand.put(f"F1.W_{side}", W)
    hand.put("F1.p_max", p + edge)
    hand.put("F1.p_min", p - edge)
    return p
