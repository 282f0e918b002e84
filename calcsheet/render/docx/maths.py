"""Formulas as Office Math (OMML), which Word and LibreOffice can edit."""

from collections.abc import Iterator
from itertools import groupby

from calcsheet.render.docx.fonts import MATH_NAME, SERIF_NAME
from calcsheet.render.docx.markup import Element, face, literal, node
from calcsheet.render.language import NO_BREAK
from calcsheet.render.notation import Atom, Brackets, Fraction, Power, Root, Row, Sign
from calcsheet.render.wording import Run

_OPERATORS = {"·": "⋅"}
_NO_WIDTH = "\u200b"
_LAST_COMMON_LETTER = "\u052f"  # Cambria Math ends with Cyrillic


def inline(row: Row) -> Element:
    return node("m:oMath", *_items(row))


def displayed(row: Row) -> Element:
    """For a paragraph of its own."""
    return node("m:oMathPara", node("m:oMathParaPr", node("m:jc", val="left")), inline(row))


def is_tall(row: Row) -> bool:
    """Word shrinks a fraction that shares its line with words."""
    return any(
        isinstance(item, Fraction)
        or (isinstance(item, Root | Brackets) and is_tall(item.body))
        or (isinstance(item, Power) and is_tall(item.base))
        for item in row
    )


def _symbol(text: str) -> Element:
    return node("m:r", node("w:rPr", face(MATH_NAME)), literal("m:t", text))


def _text(text: str) -> Element:
    """Upright and unparsed, so a decimal comma gets no space after it."""
    foreign = any(char.isalpha() and char > _LAST_COMMON_LETTER for char in text)
    look = node("w:rPr", face(SERIF_NAME if foreign else MATH_NAME))
    return node("m:r", node("m:rPr", node("m:nor")), look, literal("m:t", text))


def _run(run: Run) -> Element:
    return _symbol(run.text) if run.italic else _text(run.text)


def _atom(item: Atom) -> list[Element]:
    parts: list[Element] = []
    for script, group in groupby(item.runs, key=lambda run: run.script):
        runs = list(map(_run, group))
        if script:
            tag, place = ("m:sSub", "m:sub") if script < 0 else ("m:sSup", "m:sup")
            base = node("m:e", *(parts or [_text(NO_BREAK)]))
            parts = [node(tag, base, node(place, *runs))]
        else:
            parts += runs
    return parts


def _sign(sign: str, *, first: bool, last: bool) -> Element:
    """At either end of a line it is text: LibreOffice marks a missing operand as an error."""
    if sign in (",", ";"):
        return _text(sign + NO_BREAK)
    if first or last or sign == "/":
        return _text(NO_BREAK * last + sign + NO_BREAK * first)
    return _symbol(_OPERATORS.get(sign, sign))


def _centred(row: Row) -> list[Element]:
    """LibreOffice sets a side of a fraction flush left if it begins with text."""
    first = row[0]
    while isinstance(first, Power):
        first = first.base[0]
    text = isinstance(first, Atom) and not first.runs[0].italic
    return [_symbol(_NO_WIDTH), *_items(row)] if text else list(_items(row))


def _items(row: Row) -> Iterator[Element]:
    for index, item in enumerate(row):
        match item:
            case Atom():
                yield from _atom(item)
            case Sign():
                yield _sign(item.text, first=index == 0, last=index == len(row) - 1)
            case Fraction():
                above, below = _centred(item.above), _centred(item.below)
                yield node("m:f", node("m:num", *above), node("m:den", *below))
            case Root():
                square = node("m:radPr", node("m:degHide", val=1))
                yield node("m:rad", square, node("m:deg"), node("m:e", *_items(item.body)))
            case Power():
                base, exponent = _items(item.base), _items(item.exponent)
                yield node("m:sSup", node("m:e", *base), node("m:sup", *exponent))
            case Brackets():
                bars = node("m:dPr", node("m:begChr", val="|"), node("m:endChr", val="|"))
                yield node("m:d", bars if item.bars else None, node("m:e", *_items(item.body)))
