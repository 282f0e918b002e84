"""A whole course project, worked from top to bottom."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from tests.students.bearing import level, pressures, resistance, rounds
from tests.students.hand import Hand
from tests.students.settlement import Stresses, settlement, stresses_under
from tests.students.site import frost, survey
from tests.students.soils import physical


class Design(NamedTuple):
    depth: float
    b: float
    l: float


def work(hand: Hand, project: Mapping[str, Any], design: Design) -> Hand:
    footing, (depth, b, l) = project["footings"][0], design
    site = survey(hand, project)
    if cushion := footing.get("cushion"):
        soil = physical(hand, "F1.cushion.soil", cushion)
        site.lay(depth, depth + cushion["thickness"], soil, soil)
    frost(site)
    if "depth" not in footing:
        hand.choose("F1.depth", depth)
    base = level(site, "F1", depth)
    if "b" not in footing:
        if site.course:
            rounds(site, base, footing["loads"]["N"], footing.get("ratio", 1))
        hand.choose("F1.b", b)
        hand.choose("F1.l", l)
    swapped = b != l and hand.errs("sides", "in R")
    resistance(site, "F1", base, max(b, l) if swapped else min(b, l))
    p = pressures(site, footing["loads"], depth, b, l)
    stresses = stresses_under(site, depth, b, l, p)
    settlement(stresses)
    if cushion:
        _under_cushion(stresses, cushion["thickness"], p)
        angle = cushion.get("angle", 45)
        angle = angle if hand.errs("radians", "in the tangent") else math.radians(angle)
        spread = hand.put("F1.cushion.tan", math.tan(angle))
        hand.put("F1.cushion.b", b + 2 * cushion["thickness"] * spread)
    return hand


def _under_cushion(stresses: Stresses, thickness: float, p: float) -> None:
    site, hand, at = stresses.site, stresses.site.hand, "F1.cushion"
    point = stresses.at(at, thickness)
    own = 0 if hand.errs("term", "sigma_zg in sigma_z") else point.zg
    hand.put(f"{at}.sigma_z", point.zp - point.zgamma + own)
    b_z = stresses.width
    if point.zp > 0:
        area = hand.put(f"{at}.A_z", p * stresses.width * stresses.length / point.zp)
        a = hand.put(f"{at}.a", (stresses.length - stresses.width) / 2)
        b_z = math.sqrt(area + a**2) - a
    b_z = hand.put(f"{at}.b_z", b_z)
    resistance(site, at, level(site, at, stresses.depth + thickness), b_z, "R_z")
