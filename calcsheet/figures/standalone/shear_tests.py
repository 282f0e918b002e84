"""The results of shear tests, with the fitted line and the two design lines."""

import math

from calcsheet.figures.drawing import DASHED, Drawing, Layer, Lettering, circle
from calcsheet.messages import Msg, _, verbatim
from calcsheet.methods.statistics.shear import Envelope
from calcsheet.trace.digits import plain
from calcsheet.trace.units import kPa

WIDTH, HEIGHT = 130.0, 85.0  # mm at most. Both axes have one scale, so that φ is true
LINES = (("", ()), ("_II", DASHED), ("_I", (0.5, 0.8)))


def draw(envelope: Envelope, lettering: Lettering) -> Drawing:
    drawing, v = Drawing(lettering, 1), envelope.values
    pairs = [(sigma.value, tau.value) for sigma, tau in (*envelope.kept, *envelope.dropped)]

    def strength(index: str, sigma: float) -> float:
        return v[f"c{index}"].value + sigma * math.tan(math.radians(v[f"phi{index}"].value))

    reach = 1.1 * max(sigma for sigma, _tau in pairs)
    top = 1.05 * max(strength("", reach), *(tau for _sigma, tau in pairs))
    per_mm = max(reach / WIDTH, top / HEIGHT)
    power = 10.0 ** math.floor(math.log10(12 * per_mm))
    tick = next(power * n for n in (1, 2, 5, 10) if power * n >= 12 * per_mm)
    right, up = reach / per_mm, top / per_mm
    drawing.line((0, up + 3), (0, 0), (right + 3, 0), bold=True)
    for number in range(int(max(reach, top) / tick) + 1):
        at, text = number * tick / per_mm, lettering.number(plain(number * tick))
        if at <= right:
            drawing.line((at, 0), (at, -1.2))
            drawing.label(text, (at, -1.8), "n")
        if 0 < at <= up:
            drawing.line((0, at), (-1.2, at))
            drawing.label(text, (-1.8, at), "e")
    drawing.label(
        verbatim("$sigma$, {unit}", unit=kPa.name), (right + 4, 0), "w", size=3, slide=(1, 0)
    )
    drawing.label(verbatim("$tau$, {unit}", unit=kPa.name), (0, up + 4), "s", size=3, slide=(0, 1))

    def legend(row: int, text: Msg) -> float:
        y = -10 - 4.5 * row
        drawing.label(text, (14, y), "w", slide=(0, -0.5))
        return y

    with drawing.on(Layer.DIAGRAMS):
        for row, (index, dashes) in enumerate(LINES):
            c, phi = v[f"c{index}"], v[f"phi{index}"]
            ends = (0, c.value / per_mm), (right, strength(index, reach) / per_mm)
            drawing.line(*ends, bold=not index, dashes=dashes)
            y = legend(
                row, verbatim(f"${c.symbol}$ = {{c}}; ${phi.symbol}$ = {{phi}}", c=c, phi=phi)
            )
            drawing.line((0, y), (12, y), bold=not index, dashes=dashes)
        points = [(sigma / per_mm, tau / per_mm) for sigma, tau in pairs]
        count = len(envelope.kept)
        for x, y in (*points[:count], (6, legend(3, _("Result of a test")))):
            ring = circle(x, y, 0.6)[::4]
            drawing.line(*ring, ring[0])
        if envelope.dropped:
            for x, y in (*points[count:], (6, legend(4, _("Gross error, left out")))):
                for lean in (-0.9, 0.9):
                    drawing.line((x - 0.9, y - lean), (x + 0.9, y + lean), bold=True)
    return drawing
