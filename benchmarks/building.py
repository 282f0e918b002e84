"""A building of any number of footings, as a project file."""

import math
import random

HEAD = """\
norm: ge
site:
  water_depth: 6
  frost: {M_t: 12}
  seismic: {intensity: 8, category: 2}
  boreholes: [{x: 0, elevation: 100}, {x: 400, elevation: 100}]
  layers:
    - {soil: topsoil, thickness: [0.4, 0.6], gamma: 15.5}
    - {soil: loam, thickness: [4.8, 4.2], gamma: 19, gamma_s: 27, w: 0.2, w_P: 0.16, w_L: 0.29}
    - {soil: fine_sand, thickness: [3.6, 4], gamma: 19, gamma_s: 26.5, w: 0.2}
    - {soil: medium_sand, gamma: 20, gamma_s: 26.5, w: 0.2}
footings:
"""
GROUPS = {"service": (4, 1.0), "ultimate": (4, 1.2), "seismic": (2, 1.1)}


def building(count: int, *, concrete: bool = False, marks: int | None = None) -> str:
    """On a 6 m grid, each with its own ten combinations and no size."""
    dice, across = random.Random(count), math.ceil(math.sqrt(count))
    lines = [f"building: {{marks: {marks}}}\n" * bool(marks) + HEAD.rstrip()]
    for index in range(count):
        load = dice.uniform(700, 2200)
        lines.append(f"  - id: F{index + 1}\n    depth: 1.8")
        lines.append(f"    x: {6 * (index % across)}\n    y: {6 * (index // across)}")
        if concrete:
            lines.append("    column: {b: 0.5, l: 0.5}\n    concrete: B20\n    steel: A400")
        lines.append("    loads:")
        for group, (number, factor) in GROUPS.items():
            for _combination in range(number):
                N = factor * load * dice.uniform(0.75, 1)
                M_l, M_b, Q_l = (N * dice.uniform(0, share) for share in (0.12, 0.06, 0.04))
                forces = f"N: {N:.0f}, M_l: {M_l:.0f}, M_b: {M_b:.0f}, Q_l: {Q_l:.0f}"
                lines.append(f"      - {{group: {group}, {forces}}}")
    return "\n".join(lines) + "\n"
