"""What an asked value is, in words that do not give it away.

A step's own sentence often does: it names the soil's state, or the number that was rounded.
"""

import re

from calcsheet.messages import Msg, _, verbatim
from calcsheet.methods import terms
from calcsheet.trace.steps import Step

# By the end of the id.
_OF_A_FOOTING = {
    "gamma_c1": _("Working-condition factor of the soil"),
    "gamma_c2": _("Working-condition factor of the structure"),
    "k": _("Reliability factor"),
    "gamma_II": _("Unit weight below the base"),
    "gamma_II_above": _("Mean unit weight of the soil above the base"),
    "R": _("Design resistance of the soil"),
    "p": _("Mean pressure"),
    "p_max": _("Greatest pressure under the base"),
    "p_min": _("Least pressure under the base"),
    "p_min_l": _("Least pressure under the base"),
    "p_min_b": _("Least pressure under the base"),
    "H_c": _("Compressible depth"),
    "s": _("Settlement"),
    "h": _("Height of the slab"),
    "cushion.thickness": terms.CUSHION["thickness"].name,
    "cushion.sigma_z": _("Total stress on the soil under the cushion"),
    "cushion.R_z": _("Design resistance of the soil under the cushion"),
    "row.z": _("Depth below the base"),
    "row.sigma_zp": _("Stress from the footing"),
    "row.s": _("Settlement of the sublayer"),
    "round.R": _("Design resistance of the soil"),
    **{f"row.{key}": _("Settlement down to this row") for key in ("S", "S_1", "S_2", "S_3")},
    **{f"round.{key}": terms.FOOTING[key].name for key in "bl"},
    **{key: terms.FOOTING[key].name for key in ("depth", "b", "l")},
    **{
        f"bars_{side}.{key}": term.name
        for side in "lb"
        for key, term in terms.bar_terms(side).items()
    },
}
_OF_A_SOIL = {key: term.name for key, term in terms.SOIL.items()}


def description(step: Step) -> Msg:
    name = re.sub(r"\.\d+", "", step.id.partition(".")[2])
    last = step.id.rpartition(".")[2]
    if step.subject and step.subject.text == _("Footing {name}").text and name in _OF_A_FOOTING:
        return _OF_A_FOOTING[name]
    if re.fullmatch(r"(.+\.)?soil\.(\d+\.)?\w+", step.id) and last in _OF_A_SOIL:
        return _OF_A_SOIL[last]
    if last == "depth" and step.symbol == "d":
        return terms.FOOTING["depth"].name
    if step.text:
        params = {key: _harmless(item) for key, item in step.text.params.items()}
        return Msg(step.text.text, params)
    if (stem := re.sub("_II?$", "", last)) in ("gamma", "c", "phi"):
        return _("{quantity}, design value", quantity=_OF_A_SOIL[stem])
    return _("Value of {symbol}", symbol=verbatim(f"${step.symbol}$") if step.symbol else step.id)


def _harmless(item: object) -> object:
    symbol = isinstance(item, Msg) and re.fullmatch(r"\$[^$]+\$", item.text)
    return item if symbol or isinstance(item, int | str) else "…"
