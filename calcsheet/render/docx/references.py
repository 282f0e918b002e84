"""Bookmarks, the fields that point at them, and footnotes."""

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.oxml import serialize_part_xml
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from calcsheet.render.blocks import Footnote, Margin
from calcsheet.render.docx.markup import Element, field, node, paragraph, span, spans
from calcsheet.render.language import NO_BREAK
from calcsheet.render.wording import Run

_MARK = "FootnoteReference"


class References:
    def __init__(self) -> None:
        self._ids: dict[str, int] = {}
        self._page_numbers: list[tuple[str, Element]] = []
        self._footnotes: dict[int, tuple[int, Footnote]] = {}  # with the number that Word gives

    def _name(self, anchor: str) -> str:
        """An anchor itself may be too long for a bookmark."""
        return f"_Ref{self._ids.setdefault(anchor, len(self._ids) + 1):09}"

    def bookmarked(self, anchor: str, *content: Element) -> list[Element]:
        if not anchor:
            return list(content)
        name, number = self._name(anchor), self._ids[anchor]
        start, end = node("w:bookmarkStart", id=number, name=name), node("w:bookmarkEnd", id=number)
        return [start, *content, end]

    def link(self, anchor: str, *content: Element) -> Element:
        return node("w:hyperlink", *content, anchor=self._name(anchor))

    def page_of(self, anchor: str) -> list[Element]:
        shown = span(Run("–"))
        self._page_numbers.append((anchor, shown))
        return field(f"PAGEREF {self._name(anchor)} \\h", shown)

    def show_pages(self, pages: dict[str, int]) -> None:
        for anchor, shown in self._page_numbers:
            shown.text = str(pages[anchor])

    def marks(self, margin: Margin) -> list[Element]:
        """A footnote is printed once, and later marks refer to it."""
        marks = []
        for note in margin.footnotes:
            known, anchor = note.number in self._footnotes, f"footnote-{note.number}"
            number = self._footnotes.setdefault(note.number, (len(self._footnotes) + 1, note))[0]
            if known:
                shown = span(Run(str(number)), _MARK)
                mark = field(f"NOTEREF {self._name(anchor)} \\f \\h", shown)
            else:
                mark = self.bookmarked(anchor, _mark(node("w:footnoteReference", id=number)))
            marks += [span(Run(NO_BREAK), _MARK), *mark, span(Run(")"), _MARK)]
        return marks

    def attach_footnotes(self, main: Part) -> None:
        root = node("w:footnotes")
        for number, kind in enumerate(("separator", "continuationSeparator"), -1):
            rule = paragraph("FootnoteText", node("w:r", node(f"w:{kind}")))
            root.append(node("w:footnote", rule, type=kind, id=number))
        for number, note in self._footnotes.values():
            lead = _mark(node("w:footnoteRef")), span(Run(") "), _MARK)
            text = paragraph("FootnoteText", *lead, *spans(note.runs))
            root.append(node("w:footnote", text, id=number))
        name, content = PackURI("/word/footnotes.xml"), serialize_part_xml(root)
        part = Part(name, CONTENT_TYPE.WML_FOOTNOTES, content, main.package)
        main.relate_to(part, RELATIONSHIP_TYPE.FOOTNOTES)


def _mark(content: Element) -> Element:
    return node("w:r", node("w:rPr", node("w:rStyle", val=_MARK)), content)
