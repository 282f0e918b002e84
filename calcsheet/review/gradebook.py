"""A class's marks as a workbook, and its grades as CSV."""

from __future__ import annotations

import csv
import io
import math
import textwrap
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from calcsheet.messages import Msg, _
from calcsheet.render.wording import Wording
from calcsheet.render.xlsx import text_cell, workbook_bytes
from calcsheet.review.results import VERDICTS, ClassReview, Review, Verdict
from calcsheet.trace.digits import fixed

if TYPE_CHECKING:
    from openpyxl import Workbook
    from openpyxl.worksheet.worksheet import Worksheet

_SIGNS = {Verdict.RIGHT: "✓", Verdict.CARRIED: "→", Verdict.WRONG: "✗", Verdict.MISSING: "–"}
_FORMULA_SIGNS = tuple("=+-@＝＋－＠")
_FONT_SIZE = 10
_LINE = 13.5  # points
_TALLEST_ROW = 409  # points: Excel's limit
_MOST_IDS = 16_000  # a worksheet has 16 384 columns


class _Look(NamedTuple):
    fill: str | None = None
    ink: str = "000000"
    bold: bool = False


_PLAIN = _Look()
_HEADING = _Look("DDE3EA", bold=True)
_ALARM = _Look("B3261E", "FFFFFF", bold=True)
_NOTICE = _Look("FFF2CC")
_LOOKS = {
    Verdict.RIGHT: _Look(ink="1B5E20"),
    Verdict.CARRIED: _NOTICE,
    Verdict.WRONG: _Look("F6C6C2", "8C1D18", bold=True),
    Verdict.MISSING: _Look("E7E7E7"),
}


class _Column(NamedTuple):
    heading: str
    width: float  # the most, in characters
    centred: bool = False
    upright: bool = False  # the heading reads from bottom to top


class _Entry(NamedTuple):
    value: str | int | float  # a float is a percentage
    look: _Look = _PLAIN


class _Table(NamedTuple):
    title: Msg
    columns: list[_Column]
    rows: list[list[_Entry]]
    legend: str = ""
    pages_across: int = 1


def gradebook_xlsx(result: ClassReview, wording: Wording) -> bytes:
    """The last two sheets are there only if they have something to list."""
    from openpyxl import Workbook

    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    workbook.properties.title = wording.text(_("Gradebook"))
    tables = [_grades(result, wording), _marks(result, wording)]
    tables += [t for t in (_hardest(result, wording), _unreadable(result, wording)) if t.rows]
    styles: set[str] = set()
    for table in tables:
        sheet = workbook.create_sheet(wording.term(table.title)[:31])
        _fill(sheet, table, workbook, styles)
        _set_up_page(sheet, table)
    return workbook_bytes(workbook)


def gradebook_csv(result: ClassReview, wording: Wording) -> bytes:
    """The grades, with the signs that Excel expects in the course's language."""
    table, decimal = _grades(result, wording), wording.language.decimal
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if decimal == "," else ",")
    writer.writerow(column.heading for column in table.columns)
    writer.writerows([_field(entry.value, decimal) for entry in row] for row in table.rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _field(value: str | int | float, decimal: str) -> str:
    if isinstance(value, str):
        line = " ".join(value.replace("\0", "").split())
        # A spreadsheet of another language parts the line at the other sign.
        for other in ";,":
            first, *rest = line.split(other)
            line = other.join([first, *map(_inert, rest)])
        return _inert(line)
    return str(value) if isinstance(value, int) else fixed(value, 1).replace(".", decimal)


def _inert(text: str) -> str:
    return "'" + text if text.lstrip('"').startswith(_FORMULA_SIGNS) else text


def _in_order(result: ClassReview) -> list[Review]:
    return sorted(result.reviews, key=lambda review: not review.unsafe)


def _student(review: Review) -> _Entry:
    return _Entry(review.student, _ALARM if review.unsafe else _PLAIN)


def _noted(texts: Sequence[str], look: _Look) -> _Entry:
    return _Entry("\n".join(texts), look if any(texts) else _PLAIN)


def _percent(share: float) -> _Entry:
    return _Entry(float(fixed(100 * share, 1)), _Look(bold=True))


def _grades(result: ClassReview, wording: Wording) -> _Table:
    say = wording.text
    columns = [
        _Column(say(_("Student")), 28),
        _Column(say(_("Assignment")), 20),
        _Column(say(_("Score, %")), 10, centred=True),
        _Column(say(_("Unsafe design")), 40),
        *(_Column(say(word), 6, centred=True, upright=True) for word in VERDICTS.values()),
        _Column(say(_("Wasteful design")), 32),
        _Column(say(_("Fits another assignment")), 18),
        _Column(say(_("First mistake")), 52),
        _Column(say(_("File")), 24),
    ]
    rows = []
    for review in _in_order(result):
        counts = Counter(mark.verdict for mark in review.marks.values())
        rows.append(
            [
                _student(review),
                _Entry(review.assignment),
                _percent(review.score),
                _noted([f"⚠ {text}" for text in review.unsafe], _LOOKS[Verdict.WRONG]),
                *(_Entry(counts[verdict]) for verdict in VERDICTS),
                _noted(review.wasteful, _NOTICE),
                _noted([review.fits or ""], _NOTICE),
                _Entry(_first_mistake(review)),
                _Entry(review.file),
            ]
        )
    return _Table(_("Grades"), columns, rows)


def _first_mistake(review: Review) -> str:
    for name, mark in review.marks.items():
        if mark.verdict is Verdict.WRONG:
            return f"{name} — {mark.label}\n{mark.hint}".strip()
    return ""


def _marks(result: ClassReview, wording: Wording) -> _Table:
    names = _all_ids(result.reviews)[:_MOST_IDS]
    columns = [
        _Column(wording.text(_("Student")), 28),
        _Column(wording.text(_("Score, %")), 10, centred=True),
        *(_Column(name, 3.5, centred=True, upright=True) for name in names),
    ]
    entries = {verdict: _Entry(sign, _LOOKS[verdict]) for verdict, sign in _SIGNS.items()}
    rows = [
        [
            _student(review),
            _percent(review.score),
            *(entries[review.marks[n].verdict] if n in review.marks else _Entry("") for n in names),
        ]
        for review in _in_order(result)
    ]
    legend = "     ".join(f"{_SIGNS[v]} {wording.text(word)}" for v, word in VERDICTS.items())
    return _Table(_("All marks"), columns, rows, legend, pages_across=1 + len(names) // 45)


def _all_ids(reviews: Sequence[Review]) -> list[str]:
    """In the order of the calculation, though assignments differ in their layers and rows."""
    following: dict[str | None, str | None] = {None: None}
    for review in reviews:
        previous = None
        for name in review.marks:
            if name not in following:
                following[name], following[previous] = following[previous], name
            previous = name
    names, current = [], following[None]
    while current is not None:
        names.append(current)
        current = following[current]
    return names


def _hardest(result: ClassReview, wording: Wording) -> _Table:
    say = wording.text
    columns = [
        _Column("id", 26),
        _Column(say(_("Quantity")), 56),
        _Column(say(_("Wrong answers")), 14, centred=True),
        _Column(say(_("Papers")), 12, centred=True),
        _Column(say(_("Share, %")), 12, centred=True),
        _Column(say(_("Commonest cause")), 64),
    ]
    rows = [
        [
            *map(_Entry, (step.id, step.label, step.wrong, step.asked)),
            _percent(step.wrong / max(step.asked, 1)),
            _Entry(step.hint),
        ]
        for step in result.hardest
    ]
    return _Table(_("Hardest steps"), columns, rows)


def _unreadable(result: ClassReview, wording: Wording) -> _Table:
    columns = [_Column(wording.text(_("File")), 44), _Column(wording.text(_("Cause")), 96)]
    rows = [[_Entry(file), _Entry(message)] for file, message in result.unreadable]
    return _Table(_("Files not marked"), columns, rows)


def _fill(sheet: Worksheet, table: _Table, workbook: Workbook, styles: set[str]) -> None:
    from openpyxl.utils import get_column_letter

    top = 2 if table.legend else 1
    if table.legend:
        text_cell(sheet, 1, 1, table.legend)
    widths = [_width(c, [row[i] for row in table.rows]) for i, c in enumerate(table.columns)]
    for index, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(index)].width = width
    headings = [_Entry(column.heading, _HEADING) for column in table.columns]
    for number, row in enumerate([headings, *table.rows], top):
        height = _LINE
        for index, (entry, column, width) in enumerate(
            zip(row, table.columns, widths, strict=True)
        ):
            upright = row is headings and column.upright
            if isinstance(entry.value, str) and entry.value:
                cell = text_cell(sheet, number, index + 1, entry.value)
                height = max(height, _height(entry, width, upright=upright))
            else:
                cell = sheet.cell(number, index + 1, None if entry.value == "" else entry.value)
            quoted = cell.has_style and cell.quotePrefix
            cell.style = _style(workbook, styles, entry, centred=column.centred, upright=upright)
            if quoted:
                cell.quotePrefix = True
        room = _LINE if row is headings else 0  # for the filter's buttons
        sheet.row_dimensions[number].height = min(height + room + 4, _TALLEST_ROW)
    sheet.freeze_panes = f"B{top + 1}"
    sheet.auto_filter.ref = f"A{top}:{get_column_letter(len(widths))}{top + len(table.rows)}"
    sheet.print_title_rows = f"{top}:{top}"


def _length(text: str) -> float:
    """In widths of a digit. Georgian and Armenian letters are wider."""
    return len(text) * (1.25 if any("\u0530" <= char <= "\u10ff" for char in text) else 1.05)


def _width(column: _Column, entries: list[_Entry]) -> float:
    """No wider than its content needs, and never so narrow as to break a word of the heading."""
    if column.upright:
        return column.width
    content = max((_length(str(entry.value)) for entry in entries), default=0)
    word = 1.1 * max(map(_length, column.heading.split()))
    return round(max(min(content + 3, column.width), word + 2, 10), 1)


def _height(entry: _Entry, width: float, *, upright: bool) -> float:
    text = str(entry.value)
    length = _length(text) * (1.1 if entry.look.bold else 1)
    if upright:
        return 5.5 * length
    if length < width - 1 and "\n" not in text:
        return _LINE
    letters = max(1, math.floor((width - 1) * len(text) / length))
    return _LINE * sum(len(textwrap.wrap(line, letters)) or 1 for line in text[:5000].split("\n"))


def _style(
    workbook: Workbook, made: set[str], entry: _Entry, *, centred: bool, upright: bool
) -> str:
    """A named style is several times quicker to apply than its parts."""
    look, is_percent = entry.look, isinstance(entry.value, float)
    name = "-".join(map(str, (*look, centred, upright, is_percent)))
    if name not in made:
        from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side

        made.add(name)
        rule = Side("thin", color="B8BEC6")
        style = NamedStyle(
            name,
            font=Font("Calibri", _FONT_SIZE, b=look.bold, color=look.ink),
            fill=PatternFill("solid", look.fill) if look.fill else PatternFill(),
            border=Border(rule, rule, rule, rule),
            alignment=Alignment(
                "center" if centred else "left", "top", 90 * upright, wrap_text=not upright
            ),
            number_format="0.0" if is_percent else "General",
            hidden=True,
        )
        workbook.add_named_style(style)
    return name


def _set_up_page(sheet: Worksheet, table: _Table) -> None:
    from openpyxl.worksheet.page import PageMargins
    from openpyxl.worksheet.properties import PageSetupProperties

    sheet.sheet_view.showGridLines = False
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", 9  # A4
    sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = table.pages_across, 0
    sheet.page_margins = PageMargins(0.4, 0.4, 0.75, 0.65, 0.35, 0.3)
    if table.pages_across > 1:
        sheet.print_title_cols = "A:A"
    assert sheet.oddHeader is not None and sheet.oddFooter is not None
    sheet.oddHeader.left.text = "&A"
    sheet.oddFooter.right.text = "&P / &N"
