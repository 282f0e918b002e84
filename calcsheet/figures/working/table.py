"""A ruled table, whose rows grow with their words."""

from collections.abc import Sequence

from calcsheet.figures.drawing import TEXT, Box, Drawing, Layer, Lettering
from calcsheet.figures.plate import TITLE_BLOCK
from calcsheet.figures.working.symbols import HEADING
from calcsheet.messages import Msg

WIDTH = TITLE_BLOCK[0]
LEAST, PAD = 8.0, 1.0  # the height of a row, and the room round its words, mm


class Table:
    """It hangs from the origin."""

    def __init__(self, lettering: Lettering, title: Msg, widths: Sequence[float]) -> None:
        self.drawing = Drawing(lettering, 1, layer=Layer.TABLES)
        self.drawing.label(title, (WIDTH / 2, 1.5), "s", size=HEADING, wrap=WIDTH - 4)
        self.drawing.line((0, 0), (WIDTH, 0), bold=True)
        self._edges = [sum(widths[:count]) for count in range(len(widths) + 1)]
        self._y = 0.0

    def row(
        self, cells: Sequence[Msg | None], *, bold: bool = False, indents: Sequence[float] = ()
    ) -> list[Box]:
        """Cells are centred, but one with an indent begins there. ``bold``: the rule under it."""
        drawing, edges = self.drawing, self._edges
        insets = [*indents, *[0.0] * len(cells)]
        wraps = [edges[i + 1] - edges[i] - PAD - (insets[i] or PAD) for i in range(len(cells))]
        needs = [
            drawing.lettering.extent(cell, TEXT, wrap)[1] + PAD
            for cell, wrap in zip(cells, wraps, strict=True)
            if cell
        ]
        top, bottom = self._y, self._y - max([LEAST, *needs])
        boxes = [Box(edges[i], bottom, edges[i + 1], top) for i in range(len(cells))]
        for cell, box, wrap, inset in zip(cells, boxes, wraps, insets, strict=False):
            if cell:
                x = box.left + inset if inset else (box.left + box.right) / 2
                drawing.label(cell, (x, (top + bottom) / 2), "w" if inset else "c", wrap=wrap)
        for x in edges:
            drawing.line((x, top), (x, bottom), bold=True)
        drawing.line((0, bottom), (WIDTH, bottom), bold=bold)
        self._y = bottom
        return boxes

    def remark(self, text: Msg) -> None:
        """Under the table, after its last row."""
        label = self.drawing.label(text, (2, self._y - PAD), "nw", wrap=WIDTH - 4)
        assert label is not None
        self._y = label.box.bottom
