"""A workbook as grids of text."""

import math
import zipfile
import zlib
from contextlib import suppress
from decimal import Decimal
from itertools import product

from calcsheet.messages import _
from calcsheet.project.faults import Place, excerpt, refuse
from calcsheet.review.reading.draft import foreign, tidy
from calcsheet.review.reading.formulas import Calculator, NoResult, typed_formula
from calcsheet.review.reading.grid import MAX_CELLS, Cell, Grid
from calcsheet.review.reading.package import Address, Package, Stored, Worksheet

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"  # holds an XLS workbook, or an encrypted XLSX one
_LARGEST_MERGE = 24  # cells; a larger one is a title or a note
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError),  # of the archive
    *(SyntaxError, LookupError, ValueError),  # of its XML
)


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", _COMPOUND_FILE))


def read_workbook(data: bytes) -> list[Grid]:
    if data.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise foreign(_("The file is protected by a password."))
        raise foreign(_("The file is in an old Office format, such as XLS."))
    try:
        sheets = Package(data).worksheets()
    except _DAMAGE:
        cause = _("The file is damaged or cut off.")
        raise refuse(Place(), cause, _("Ask for the file again.")) from None
    calculator = Calculator(sheets)
    return [_grid(sheet, calculator) for sheet in sheets]


def _grid(sheet: Worksheet, calculator: Calculator) -> Grid:
    grid = Grid(excerpt(sheet.name), hidden=sheet.hidden)
    for (row, column), stored in sorted(sheet.cells.items()):
        cell = _cell(stored, sheet, (row, column), calculator)
        if formula := stored.formula or typed_formula(stored):
            cell = cell._replace(formula="=" + formula)
        if cell.text or cell.trouble:
            grid.rows.setdefault(row, {})[column] = cell
    for (top, left), (bottom, right) in sheet.merged[: MAX_CELLS // _LARGEST_MERGE]:
        rows, columns = range(top, bottom + 1), range(left, right + 1)
        if left in grid.rows.get(top, {}) and 0 < len(rows) * len(columns) <= _LARGEST_MERGE:
            for row, column in product(filter(grid.rows.__contains__, rows), columns):
                grid.rows[row][column] = grid.rows[top][left]
    return grid


def _cell(stored: Stored, sheet: Worksheet, at: Address, calculator: Calculator) -> Cell:
    if stored.kind == "d":
        return Cell("", _("The spreadsheet has turned this number into a date."))
    if stored.kind == "e" and stored.value:
        return Cell("", _("The cell holds the error {error}.", error=excerpt(stored.value)))
    if stored.kind == "b" and stored.value:
        word = "FALSE" if stored.value == "0" else "TRUE"
        return Cell("", _("The cell holds the logical value {value}.", value=word))
    with suppress(NoResult):
        value = calculator.value(sheet, at)
        if isinstance(value, str):
            return Cell(tidy(value))
        if value is not None and math.isfinite(100 * value):
            return Cell(_digits(100 * value) + "%" if stored.is_percent else _digits(value))
    if stored.formula is None:
        return Cell(tidy(stored.value or ""))
    formula = excerpt("=" + stored.formula)
    return Cell("", _("The formula “{formula}” has no result.", formula=formula))


def _digits(number: float) -> str:
    """Twelve digits are more than anyone types, and fewer than those that binary sums spoil."""
    text = f"{number + 0.0:.12g}"
    return f"{Decimal(text):f}" if 1e-12 < abs(number) < 1e15 else text
