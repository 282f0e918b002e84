"""The answer form, and the key, which is the same form filled in."""

from __future__ import annotations

import math
from itertools import groupby
from typing import TYPE_CHECKING

from calcsheet.assign.questions import Question
from calcsheet.messages import Msg, _
from calcsheet.render.report import about
from calcsheet.render.wording import Runs, Wording, flat, symbol_runs
from calcsheet.render.xlsx import text_cell, workbook_bytes

if TYPE_CHECKING:
    from openpyxl.cell import Cell
    from openpyxl.worksheet.worksheet import Worksheet

ID, OWNER, TEXT, SYMBOL, ANSWER, UNIT = range(1, 7)
WIDTHS = (19, 23, 56, 13, 22, 12)
FACE = "Calibri"
LINE = 15  # points
TEXT_FORMAT = "@"  # in any other, a spreadsheet with a decimal comma makes 1.8 the first of August

INSTRUCTIONS = _(
    "Type your name and your answers into the yellow cells: one number in each, in the unit "
    "beside it, with a decimal point or comma. Keep three or four significant digits. Do not "
    "change the other cells."
)
SPARE_ROWS = _("Fill in as many approximations and rows as you need, and leave the rest empty.")
ONE_DESIGN = _(
    "A depth, size, cushion or bars that the task leaves open are only one of the right designs. "
    "Another design changes the values that follow from it; “calcsheet review” allows for that."
)


def answer_form(
    name: str, title: Msg, asked: list[Question], wording: Wording, *, filled: bool
) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.worksheet.properties import PageSetupProperties

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = name
    form = _Form(sheet, wording)
    form.across(_("Key. {title}", title=title) if filled else title).font = Font(
        FACE, 14, bold=True
    )
    sheet.row_dimensions[1].height *= 1.5
    form.across(ONE_DESIGN if filled else INSTRUCTIONS)
    if not filled and any(question.step is None for question in asked):
        form.across(SPARE_ROWS)
    form.line("student", None, _("Student"))
    form.answer(wording.text(_("Key")) if filled else "")
    form.line("assignment", None, _("Assignment"))
    text_cell(sheet, form.row, ANSWER, name)
    form.heading()
    for heading, group in groupby(asked, lambda question: wording.text(_heading(question))):
        form.subheading(heading)
        for question in group:
            form.question(question, filled=filled)
    for letter, width in zip("ABCDEF", WIDTHS, strict=True):
        sheet.column_dimensions[letter].width = width
    sheet.sheet_view.showGridLines = False
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = 9, 0  # A4, as many as it takes
    return workbook_bytes(book)


def _heading(question: Question) -> Msg:
    if question.part is None:
        return question.subject or _("Site and building")
    rows = ".row." in question.id
    table = _("Settlement by sublayers") if rows else _("Successive approximations")
    return about(question.subject, table)


class _Form:
    def __init__(self, sheet: Worksheet, wording: Wording) -> None:
        from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

        self.sheet, self.wording, self.row = sheet, wording, 0
        thin, hair = Side("thin", color="808080"), Side("thin", color="D9D9D9")
        self.boxed, self.ruled = Border(thin, thin, thin, thin), Border(bottom=hair)
        self.yellow, self.grey, self.pale = (
            PatternFill("solid", fgColor=colour) for colour in ("FFF2B3", "D0D7E2", "EEF1F5")
        )
        self.wrapped = Alignment(vertical="center", wrap_text=True)
        self.centred = Alignment("center", "center", wrap_text=True)
        self.bold, self.faint = (
            Font(FACE, 11, bold=True),
            Font(FACE, 8, color="808080"),
        )

    def across(self, text: Msg) -> Cell:
        self.row += 1
        cell = self._put(OWNER, self.wording.runs(text), sum(WIDTHS[1:]))
        self.sheet.merge_cells(None, self.row, OWNER, self.row, UNIT)
        return cell

    def line(self, name: str, owner: Msg | None, text: Msg) -> None:
        self.row += 1
        cell = text_cell(self.sheet, self.row, ID, name)
        cell.font, cell.alignment = self.faint, self.wrapped
        self._put(OWNER, self.wording.runs(owner))
        self._put(TEXT, self.wording.runs(text))

    def answer(self, text: str) -> Cell:
        cell = text_cell(self.sheet, self.row, ANSWER, text)
        cell.value = cell.value or None
        cell.fill, cell.border, cell.alignment = self.yellow, self.boxed, self.centred
        cell.number_format = TEXT_FORMAT
        return cell

    def heading(self) -> None:
        self.row += 1
        self.line("id", _("Belongs to"), _("Quantity"))
        for column, text in ((SYMBOL, _("Symbol")), (ANSWER, _("Answer")), (UNIT, _("Unit"))):
            self._put(column, self.wording.runs(text)).alignment = self.centred
        for column in range(ID, UNIT + 1):
            cell = self.sheet.cell(self.row, column)
            cell.fill, cell.font = self.grey, self.bold if column > ID else self.faint
        self.sheet.print_title_rows = f"{self.row}:{self.row}"

    def subheading(self, text: str) -> None:
        self.row += 1
        text_cell(self.sheet, self.row, OWNER, text).font = self.bold
        for column in range(ID, UNIT + 1):
            self.sheet.cell(self.row, column).fill = self.pale

    def question(self, question: Question, *, filled: bool) -> None:
        self.line(question.id, question.part or question.subject, question.text)
        self._put(SYMBOL, list(symbol_runs(question.symbol))).alignment = self.centred
        self._put(
            UNIT, self.wording.runs(self.wording.unit(question.unit))
        ).alignment = self.centred
        for column in range(ID, UNIT + 1):
            self.sheet.cell(self.row, column).border = self.ruled
        cell = self.answer("")
        if filled and question.step:
            digits = self.wording.digits.text(question.step)
            cell.value = float(digits)
            cell.number_format = f"0.{'0' * len(digits.partition('.')[2])}".rstrip(".")

    def _put(self, column: int, runs: Runs, width: int = 0) -> Cell:
        from openpyxl.cell.rich_text import CellRichText, TextBlock
        from openpyxl.cell.text import InlineFont

        text = flat(runs)
        cell = text_cell(self.sheet, self.row, column, text)
        if column == SYMBOL or any(run.script for run in runs):
            blocks: list[TextBlock] = []
            for run in runs:
                if blocks and not run.text.strip():  # Excel rejects a block of spaces alone
                    blocks[-1].text += run.text
                    continue
                font = InlineFont(rFont=FACE, sz=11, i=run.italic)
                font.vertAlign = (None, "superscript", "subscript")[run.script]
                blocks.append(TextBlock(font, run.text))
            if any(run.script or run.italic for run in runs):
                cell.value = CellRichText(blocks)
        cell.alignment = self.wrapped
        # Spreadsheets do not fit a row's height to a merged cell, nor all of them to any cell.
        lines = (
            math.ceil(1.25 * len(text) / (width or WIDTHS[column - 1])) if column < SYMBOL else 1
        )
        size = self.sheet.row_dimensions[self.row]
        size.height = max(size.height or 0, LINE * max(lines, 1) + 4)
        return cell
