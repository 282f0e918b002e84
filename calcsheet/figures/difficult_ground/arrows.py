"""An upright force."""

from calcsheet.figures.drawing import Drawing, Layer


def draw_arrow(drawing: Drawing, x: float, tail: float, tip: float) -> None:
    back = tip + (1.6 if tail > tip else -1.6)
    with drawing.on(Layer.DIAGRAMS):
        drawing.line((x, tail), (x, tip), bold=True)
        drawing.shape([(x - 0.6, back), (x, tip), (x + 0.6, back)], shade=1.0, bold=False)
