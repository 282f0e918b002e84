"""Varied projects that pass, each with a safe design of the student's own."""

import math
from random import Random
from typing import Any

import calcsheet
from tests.students.soils import CLAYEY
from tests.students.student import Design

Project = dict[str, Any]
SANDS = ("silty_sand", "fine_sand", "medium_sand", "coarse_sand")
PLASTICITY = {"sandy_loam": (0.04, 0.06), "loam": (0.09, 0.16), "clay": (0.19, 0.26)}
VOIDS = {"sandy_loam": (0.5, 0.74), "loam": (0.65, 0.93), "clay": (0.75, 1.03)}


def _soil(dice: Random, name: str, wet: bool, tested: bool) -> Project:
    clayey = name in CLAYEY
    gamma_s = round(dice.uniform(26.7, 27.4) if clayey else dice.uniform(26.4, 26.7), 1)
    e = dice.uniform(*VOIDS.get(name, (0.5, 0.74 if name in SANDS[:2] else 0.64)))
    S_r = dice.uniform(0.92, 0.98) if wet else dice.uniform(0.7 if clayey else 0.3, 0.9)
    w = round(S_r * e * 10 / gamma_s, 2)
    soil = {
        "soil": name,
        "gamma": round(gamma_s * (1 + w) / (1 + e), 1),
        "gamma_s": gamma_s,
        "w": w,
    }
    if clayey:
        I_P = round(dice.uniform(*PLASTICITY[name]), 2)
        w_P = round(w - dice.uniform(0.03, 0.62) * I_P, 2)
        soil |= {"w_P": w_P, "w_L": round(w_P + I_P, 2)}
    if tested:
        # 23° is common, for the sake of the misprint in its row.
        phi = dice.choice((23, dice.randint(14, 26))) if clayey else dice.randint(26, 36)
        c = dice.randint(10, 40) if clayey else dice.randint(1, 5)
        soil |= {"c": c, "phi": phi, "E": dice.randint(8, 32)}
    return soil


def _site(dice: Random) -> Project:
    top = round(dice.uniform(0.3, 0.8), 1)
    layers: list[Project] = [{"soil": "topsoil", "thickness": top, "gamma": dice.randint(15, 17)}]
    site: Project = {"frost": {"M_t": dice.randint(5, 28)}, "layers": layers}
    if dice.random() < 0.65:
        site["water_depth"] = round(dice.uniform(1.5, 7), 1)
    for name in dice.sample((*CLAYEY, "loam", *SANDS), dice.randint(2, 4)):
        thickness = round(dice.uniform(2, 4.5), 1)
        top += thickness
        wet = top > site.get("water_depth", math.inf)
        layers.append(_soil(dice, name, wet, dice.random() < 0.35) | {"thickness": thickness})
    top -= layers[-1].pop("thickness")
    if layers[-1]["soil"] == "clay" and top > site.get("water_depth", math.inf):
        layers[-1]["aquiclude"] = True
    return site


def _draft(dice: Random) -> Project:
    norm, site = dice.choice(("ge", "am", "ua")), _site(dice)
    if norm == "ua" and dice.random() < 0.5:
        site["excavation"] = {"width": dice.randint(8, 24)}
    building: Project = {"type": dice.choice(("rc_frame", "steel_frame"))}
    if dice.random() < 0.3:
        building |= {"rigid": True, "length": dice.randrange(24, 72, 6), "height": 15}
    if dice.random() < 0.5:
        floor = dice.choice(("on_ground", "on_joists", "insulated"))
        building |= {"temperature": dice.choice((5, 10, 15, 20)), "floor": floor}
    N = dice.randrange(600, 3000, 10)
    loads = {"N": N, "M_l": round(N * dice.uniform(0.04, 0.2))}
    for name, share in (("M_b", 0.08), ("Q_l", 0.03)):
        if dice.random() < 0.4:
            loads[name] = round(N * share * dice.uniform(0.3, 1))
    footing: Project = {"id": "F1", "loads": loads}
    procedure = dice.choice(("norm", "course"))
    if dice.random() < 0.25:
        cushion = _soil(dice, dice.choice(SANDS[2:]), False, False)
        cushion |= {"c": dice.randint(1, 2), "phi": dice.randint(34, 40), "E": dice.randint(30, 45)}
        cushion |= dice.choice(({}, {"angle": 30}, {"angle": 35}))
        footing["cushion"] = cushion | {"thickness": dice.randint(10, 25) / 10}
    if dice.random() < 0.5:
        footing["depth"] = dice.randint(14, 24) / 10
    if procedure == "course" and dice.random() < 0.5:
        footing["ratio"] = dice.choice((1.2, 1.25, 1.4, 1.5))
    language = dice.choice(("en", {"ge": "ka", "am": "hy", "ua": "uk"}[norm]))
    head = {"norm": norm, "language": language, "procedure": procedure}
    return head | {"site": site, "building": building, "footings": [footing]}


def with_design(project: Project, design: Design) -> Project:
    footing = {key: value for key, value in project["footings"][0].items() if key != "ratio"}
    return project | {"footings": [footing | design._asdict()]}


def _own_design(dice: Random, project: Project, ours: Design) -> Design:
    footing = project["footings"][0]
    if dice.random() < 0.3:
        return ours
    depth = ours.depth if "depth" in footing else round(ours.depth + dice.randint(0, 5) / 10, 1)
    b = (math.ceil(ours.b * 10 - 1e-6) + dice.randint(0, 3)) / 10
    l = b * footing.get("ratio", dice.choice((ours.l / ours.b, dice.uniform(1, 1.6))))
    return Design(depth, b, math.ceil(l * 100 - 1e-6) / 100 if "ratio" in footing else round(l, 1))


def assignment(dice: Random) -> tuple[Project, Design]:
    while True:
        project = _draft(dice)
        try:
            result = calcsheet.calculate(project)
            if not result.ok:
                continue
            ours = Design(*(round(result.values[f"F1.{key}"], 2) for key in Design._fields))
            design = _own_design(dice, project, ours)
            given = dice.random() < 0.4
            if given and dice.random() < 0.15:
                design = design._replace(b=design.l, l=design.b)
            if design == ours or calcsheet.calculate(with_design(project, design)).ok:
                return with_design(project, design) if given else project, design
        except calcsheet.InputError:
            continue
