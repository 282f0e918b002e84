"""A sheet of drawings."""

from typing import NamedTuple

from calcsheet.figures.drawing import Box, Drawing, Point
from calcsheet.messages import Msg

A3, A4 = (420.0, 297.0), (210.0, 297.0)
TITLE_BLOCK = (185.0, 55.0)  # in the frame's lower right corner


class Plate(NamedTuple):
    """Everything on it but the frame and the title block, which the writer adds."""

    size: Point  # mm
    title: Msg
    views: list[tuple[Drawing, Point]]  # each with the place of its origin on the paper


def frame(size: Point) -> Box:
    return Box(20.0, 5.0, size[0] - 5, size[1] - 5)


def title_block(size: Point) -> Box:
    _left, bottom, right, _top = frame(size)
    return Box(right - TITLE_BLOCK[0], bottom, right, bottom + TITLE_BLOCK[1])
