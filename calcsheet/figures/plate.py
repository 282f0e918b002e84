"""A sheet of drawings."""

from typing import NamedTuple

from calcsheet.figures.drawing import Drawing, Point
from calcsheet.messages import Msg

A3, A4 = (420.0, 297.0), (210.0, 297.0)
TITLE_BLOCK = (185.0, 55.0)  # in the frame's lower right corner


class Plate(NamedTuple):
    """Everything on it but the frame and the title block, which the writer adds."""

    size: Point  # mm
    title: Msg
    views: list[tuple[Drawing, Point]]  # each with the place of its origin on the paper
