"""The shape and size of a base."""

from dataclasses import dataclass

from calcsheet.messages import _
from calcsheet.trace import PI, Const, Expr, Sheet, Value, sqrt
from calcsheet.trace.units import m, m2

RUN = Const(1, m, "l")  # the length of a strip that carries the given loads


@dataclass(frozen=True)
class Base:
    shape: str
    b: Value  # of a circle, the diameter
    l: Value | None  # of a pad only
    area: Value
    width: Value  # the norms' b in α and H_c: the shorter side
    resisting_width: Value  # the norms' b in R

    @property
    def length(self) -> Value:
        """The longer side."""
        return self.l if self.l is not None and self.width is self.b else self.b

    def side(self, name: str) -> Value:
        """``l`` or ``b``. A circle's diameter is both."""
        return self.l if name == "l" and self.l is not None else self.b

    def section_modulus(self, side: str) -> Expr:
        """For a moment in the plane of side ``b`` or ``l``."""
        if self.shape == "circle":
            return PI * self.b**3 / 32
        l = RUN if self.l is None else self.l
        return self.b * l**2 / 6 if side == "l" else l * self.b**2 / 6


def base_of(sheet: Sheet, shape: str, b: Value, l: Value | None) -> Base:
    formula = PI * b**2 / 4 if shape == "circle" else b * (RUN if l is None else l)
    text = _("Area of one metre of the strip") if shape == "strip" else _("Area of the base")
    area = sheet.step("A", formula, m2, text, cite="pressure")
    width = resisting = b
    if shape == "circle":
        text = _("Width of the square of equal area")
        resisting = sheet.step("b_eq", sqrt(area), m, text, cite="circle_width")
    elif l is not None and l.value < b.value:
        sheet.note(_("The shorter side is $l$, so it is the width in the norm's formulas."))
        width = resisting = l
    return Base(shape, b, l, area, width, resisting)
