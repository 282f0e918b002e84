"""The symbol and name of each quantity that a project may give, by its key."""

from typing import NamedTuple

from calcsheet.messages import Msg, _, verbatim


class Term(NamedTuple):
    symbol: str
    name: Msg


SOIL = {
    "gamma": Term("gamma", _("Unit weight")),
    "gamma_s": Term("gamma_s", _("Unit weight of the particles")),
    "w": Term("w", _("Moisture content")),
    "w_P": Term("w_P", _("Plastic limit")),
    "w_L": Term("w_L", _("Liquid limit")),
    "gamma_d": Term("gamma_d", _("Dry unit weight")),
    "e": Term("e", _("Void ratio")),
    "S_r": Term("S_r", _("Degree of saturation")),
    "I_P": Term("I_P", _("Plasticity index")),
    "I_L": Term("I_L", _("Liquidity index")),
    "gamma_sb": Term("gamma_sb", _("Buoyant unit weight")),
    "c": Term("c_n", _("Cohesion")),
    "phi": Term("phi_n", _("Angle of internal friction")),
    "E": Term("E", _("Deformation modulus")),
    "E_e": Term("E_e", _("Reloading modulus")),
    "c_I": Term("c_I", _("Cohesion for the first group of limit states")),
    "phi_I": Term("phi_I", _("Angle of friction for the first group of limit states")),
}
SITE = {"water_depth": Term("d_w", _("Depth of the groundwater"))}
FROST = {
    "M_t": Term("M_t", _("Sum of the mean monthly temperatures below zero")),
    "d_fn": Term("d_fn", _("Normative frost depth")),
}
EXCAVATION = {
    "width": Term("B_k", _("Width of the excavation")),
    "length": Term("L_k", _("Length of the excavation")),
}
GRADING = {
    "level": Term("DL", _("Planned ground level")),
    "fill": Term("h_fill", _("Height of the grading fill")),
    "cut": Term("h_cut", _("Depth of the grading cut")),
    "gamma": Term("gamma_fill", _("Unit weight of the grading fill")),
    "gamma_sb": Term("gamma_sb,fill", _("Buoyant unit weight")),
}
BOREHOLE = {
    "x": Term("x", _("Place along the section")),
    "elevation": Term("NL", _("Ground level")),
}
BUILDING = {
    "length": Term("L", _("Length of the building")),
    "height": Term("H", _("Height of the building")),
    "temperature": Term("t", _("Temperature of the rooms next to the footings")),
    "s_u": Term("s_u", _("Limit settlement")),
}
BASEMENT = {
    "depth": Term("H_p", _("Depth of the basement floor")),
    "width": Term("B", _("Width of the basement")),
    "floor_thickness": Term("h_cf", _("Thickness of the basement floor")),
    "floor_gamma": Term("gamma_cf", _("Unit weight of the basement floor")),
}
FOOTING = {
    "x": BOREHOLE["x"],
    "y": Term("y", _("Place across the section")),
    "depth": Term("d", _("Founding depth")),
    "height": Term("h_f", _("Height of the loads above the base")),
    "b": Term("b", _("Width of the base")),
    "l": Term("l", _("Length of the base")),
    "ratio": Term("n", _("Ratio of the sides")),
    "length": Term("L", _("Length of the strip")),
}
AREA_LOAD = {"q": Term("q", _("Load on the area"))} | {
    key: FOOTING[key] for key in ("x", "y", "l", "b", "depth")
}
COLUMN = {
    "b": Term("b_c", _("Width of the column or wall")),
    "l": Term("l_c", _("Length of the column")),
    "bars": Term("n_c", _("Number of the starter bars")),
    "diameter": Term("d_c", _("Diameter of the starter bars")),
}
CONCRETE = {
    "cover": Term("a", _("Cover of the bottom bars")),
    "load_factor": Term("gamma_f", _("Load factor")),
}


def step_terms(number: int) -> dict[str, Term]:
    return {key: Term(f"{key}_{number}", _("Step {number}", number=number)) for key in "hbl"}


def bar_terms(side: str) -> dict[str, Term]:
    along = verbatim(f"${side}$")
    return {
        "diameter": Term(f"d_{side}", _("Diameter of the bars along {side}", side=along)),
        "spacing": Term(f"s_{side}", _("Spacing of the bars along {side}", side=along)),
    }


CUSHION = {
    "thickness": Term("h_p", _("Thickness of the cushion")),
    "angle": Term("beta", _("Angle at which the pressure spreads in the cushion")),
}
LOAD = {
    "N": Term("N", _("Vertical load")),
    "M_l": Term("M_l", _("Moment in the plane of side $l$")),
    "M_b": Term("M_b", _("Moment in the plane of side $b$")),
    "Q_l": Term("Q_l", _("Horizontal load along side $l$")),
    "Q_b": Term("Q_b", _("Horizontal load along side $b$")),
}
LOAD_HEIGHT = {"height": FOOTING["height"]}  # of one combination, in place of the footing's
