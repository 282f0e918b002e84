"""Which slips a student may make in a piece of work, and the drawing of them."""

import re
from collections.abc import Collection
from random import Random

from tests.students.hand import ARITHMETIC, Hand, Slip

CAUSES = (
    *("unit", "percent", "radians", "table", "misprint", "weight"),
    *("buoyancy", "weights", "sides", "half_depth", "beta", "term"),
)
# The factors of another unit in which a value may be written: g/cm³, MPa or tf/m², kPa, cm, m.
_UNITS = {
    "gamma_d gamma_sb gamma_II gamma_II_above": (0.1,),
    "c R R_z p p_max p_min sigma_zg0 sigma_zp sigma_zg sigma_z": (0.001, 0.1),
    "E": (1000,),
    "d_fn d_f H_c b_z": (100,),
    "s S": (0.1, 0.001),
}
UNITS = {name: factors for names, factors in _UNITS.items() for name in names.split()}
READ = ("depth", "l", "z", "k", "gamma_c1", "gamma_c2")  # chosen or copied, not calculated
DEGREE = 0.017453


def _name(id: str) -> str:
    return id.rpartition(".")[2]


def _of_values(dice: Random, id: str, stated: bool) -> list[Slip]:
    name = _name(id)
    if name in READ or id == "F1.b":
        return []
    slips = [Slip(ARITHMETIC, id, 1 + dice.choice((-1, 1)) * dice.uniform(0.05, 0.4))]
    if name in UNITS and name != "gamma_d":  # which would make e negative, or 15
        slips.append(Slip("unit", id, dice.choice((10, 0.1))))
    if name == "I_P":
        slips.append(Slip("percent", id, 100))
    if stated and name in UNITS:
        slips.append(Slip("unit", id, dice.choice(UNITS[name]), carried=False))
    if stated and name in ("I_P", "I_L", "S_r"):
        slips.append(Slip("percent", id, 100, carried=False))
    if stated and name == "phi":
        slips.append(Slip("radians", id, DEGREE, carried=False))
    return slips


def draw(dice: Random, clean: Hand, usual: list[str], stated: Collection[str]) -> list[Slip]:
    """One to three. First the kind is drawn, then the step, and only then the row or layer."""
    chances = list(clean.chances)
    for id in usual:
        chances += _of_values(dice, id, id in stated)
    kinds: dict[str, dict[str, list[Slip]]] = {}
    for slip in chances:
        step = re.sub(r"\.\d+\.", ".", slip.where)
        kinds.setdefault(slip.cause, {}).setdefault(step, []).append(slip)
    causes = dice.sample(sorted(kinds), dice.randint(1, 3))
    if "misprint" in kinds and "misprint" not in causes:  # few papers meet a misprinted cell
        causes[0] = "misprint"
    return [dice.choice(dice.choice(list(kinds[cause].values()))) for cause in causes]
