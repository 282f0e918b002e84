"""The student's stresses under the base, and the settlement table."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from tests.students.site import TINY, Site
from tests.students.tables import alpha

MOST_ROWS = 60


class Point(NamedTuple):
    z: float
    zp: float
    zg: float
    zgamma: float  # of the excavated soil


@dataclass
class Stresses:
    site: Site
    depth: float
    width: float
    length: float
    pressure: float
    zg0: float

    @property
    def unloads(self) -> bool:
        return bool(self.site.project["norm"] == "ua")

    def at(self, at: str, z: float, *, above: bool = False) -> Point:
        """``above``: just above the water that stands on an aquiclude."""
        site, hand, table = self.site, self.site.hand, self.site.tables["alpha"]
        twice = 1 if hand.errs("half_depth", "in xi") else 2
        swapped = self.width != self.length and hand.errs("sides", "in xi")
        xi = hand.put(f"{at}.xi", twice * z / (self.length if swapped else self.width))
        eta = hand.put("F1.eta", self.length / self.width)
        row = 0.4 * hand.shift(f"row for {at}.alpha") if ".row." in at else 0
        share = alpha(hand, table, xi + row, eta, hand.shift("column for alpha"))
        share = hand.put(f"{at}.alpha", share)
        zp = hand.put(f"{at}.sigma_zp", share * self.pressure)
        zg = site.weight(self.depth, self.depth + z, "in sigma_zg")
        zg += site.held_water(self.depth + z - 1e-3 * above) - site.held_water(self.depth)
        zg += 0 if hand.errs("term", "sigma_zg0 in sigma_zg") else self.zg0
        zg = hand.put(f"{at}.sigma_zg", zg)
        if not self.unloads:
            return Point(z, zp, zg, 0)
        if trench := site.project["site"].get("excavation"):
            xi = hand.put(f"{at}.xi_k", twice * z / trench["width"])
            share = hand.put(f"{at}.alpha_k", alpha(hand, table, xi, 10))
        return Point(z, zp, zg, hand.put(f"{at}.sigma_zgamma", share * self.zg0))


def stresses_under(site: Site, depth: float, b: float, l: float, p: float) -> Stresses:
    hand = site.hand
    zg0 = hand.put("F1.sigma_zg0", site.weight(0, depth, "in sigma_zg") + site.held_water(depth))
    if site.project["norm"] != "ua":
        p = hand.put("F1.p_0", p if hand.errs("term", "sigma_zg0 in p_0") else max(0, p - zg0))
    return Stresses(site, depth, min(b, l), max(b, l), p, zg0)


def _boundaries(stresses: Stresses) -> Iterator[float]:
    h = stresses.site.hand.put("F1.h_i", 0.2 * stresses.width)
    depths = [part.bottom - stresses.depth for part in stresses.site.layers[:-1]]
    depths += [h * count for count in range(1, MOST_ROWS + 1)]
    return islice(sorted({round(z, 9) for z in depths if z > TINY}), MOST_ROWS)


def _sublayer(stresses: Stresses, at: str, upper: Point, lower: Point) -> float:
    site, hand = stresses.site, stresses.site.hand
    E = site.under(stresses.depth + (upper.z + lower.z) / 2).soil.values["E"]
    stress = hand.put(f"{at}.mean_zp", (upper.zp + lower.zp) / 2)
    if stresses.unloads:
        dug = hand.put(f"{at}.mean_zgamma", min(stress, (upper.zgamma + lower.zgamma) / 2))
        dug = stress if stresses.pressure <= stresses.zg0 else dug
        again = 0 if hand.errs("term", "reloading in s") else dug / (1.1 if site.course else 5)
        stress += again - dug
    beta = 1 if hand.errs("beta", "in s") else 0.8
    return beta * stress * (lower.z - upper.z) / E


def settlement(stresses: Stresses) -> None:
    site, hand = stresses.site, stresses.site.hand
    ratio = 0.2 + 0.02 * max(0, stresses.width - 5) * stresses.unloads
    least = stresses.width / 2 * stresses.unloads

    def excess(point: Point) -> float:
        return point.zp - ratio * point.zg

    upper, s = Point(0, stresses.pressure, stresses.zg0, stresses.zg0), 0.0
    for number, z in enumerate(_boundaries(stresses), 1):
        at, last = f"F1.row.{number}", False
        if not hand.habits.whole_sublayers:
            with hand.trial():
                below = excess(stresses.at("F1.trial", z, above=True))
            if last := below <= 0 and z >= least:
                over = max(0, excess(upper))
                z = max(least, upper.z + (z - upper.z) * over / (over - below or 1))
        lower = stresses.at(at, hand.put(f"{at}.z", z))
        own = _sublayer(stresses, at, upper, lower)
        s = hand.put(f"{at}.S", s + own) if site.course else s + hand.put(f"{at}.s", own)
        upper = lower
        if last or (excess(lower) <= 0 and z >= least):
            break
    # Very soft and very stiff soils move H_c. Only a slip makes them, and the student goes on.
    moduli = [part.soil.values["E"] for part in site.between(stresses.depth + upper.z, 1e3)[:1]]
    usual = all(5 <= E <= 100 for E in moduli) and number < MOST_ROWS
    hand.put("F1.H_c", upper.z if usual else hand.improvise(upper.z))
    hand.put("F1.s", s)
