"""Pictures in the file, each at a stated size and with a description."""

import io
from itertools import count

import pypdfium2
from docx.oxml.shape import CT_Inline
from docx.parts.story import StoryPart
from docx.shared import Pt
from PIL.Image import Image

from calcsheet.render.docx.markup import Element, node

DOTS_PER_INCH = 300


def rasterised(pdf: bytes) -> Image:
    """The first page, in greys."""
    pages = pypdfium2.PdfDocument(pdf)
    try:
        image: Image = pages[0].render(scale=DOTS_PER_INCH / 72, grayscale=True).to_pil().copy()
    finally:
        pages.close()
    return image


def fitted(image: Image, width: float, height: float) -> tuple[float, float]:
    scale = min(width / image.width, height / image.height)
    return image.width * scale, image.height * scale


class Images:
    def __init__(self) -> None:
        self._ids = count(1)  # one series for the text and the footers

    def inline(self, part: StoryPart, image: Image, size: tuple[float, float], alt: str) -> Element:
        return node("w:r", node("w:drawing", self._picture(part, image, size, alt)))

    def whole_page(
        self, part: StoryPart, image: Image, size: tuple[float, float], alt: str
    ) -> Element:
        extent, description, *_locks, graphic = self._picture(part, image, size, alt)
        corner = [node(f"wp:position{axis}", _zero(), relativeFrom="page") for axis in "HV"]
        off = dict.fromkeys(("distT", "distB", "distL", "distR", "simplePos", "locked"), 0)
        on = dict.fromkeys(("relativeHeight", "behindDoc", "layoutInCell", "allowOverlap"), 1)
        children = node("wp:simplePos", x=0, y=0), *corner, extent, node("wp:wrapNone")
        anchor = node("wp:anchor", *children, description, graphic, **off, **on)
        return node("w:r", node("w:drawing", anchor))

    def _picture(
        self, part: StoryPart, image: Image, size: tuple[float, float], alt: str
    ) -> Element:
        png = io.BytesIO()
        image.save(png, "PNG", dpi=(DOTS_PER_INCH, DOTS_PER_INCH))
        relation, stored = part.get_or_add_image(png)
        width, height = map(Pt, size)
        picture: Element = CT_Inline.new_pic_inline(
            next(self._ids), relation, stored.filename, width, height
        )
        picture.attrib.update(dict.fromkeys(("distT", "distB", "distL", "distR"), "0"))
        picture.docPr.set("descr", alt)
        return picture


def _zero() -> Element:
    offset = node("wp:posOffset")
    offset.text = "0"
    return offset
