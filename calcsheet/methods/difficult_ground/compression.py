"""The compression of a stratum under a load so wide that its stress does not fade."""

from calcsheet.messages import _
from calcsheet.methods.site.ground import Stratum
from calcsheet.project.faults import refuse
from calcsheet.trace import Const, Expr


def compression(stress: Expr, thickness: Expr, modulus: Expr) -> Expr:
    return Const(0.8, symbol="beta") * stress * thickness / modulus


def bottom_of(stratum: Stratum) -> Expr:
    """Of a stratum that is compressed as a whole, and so may not go on without end."""
    if stratum.bottom is None:
        raise refuse(
            stratum.soil.data.at["thickness"],
            _("The calculation needs the thickness of this layer."),
            _("Add it, with its value."),
        )
    return stratum.bottom


def thickness_of(stratum: Stratum) -> Expr:
    return stratum._replace(bottom=bottom_of(stratum)).thickness
