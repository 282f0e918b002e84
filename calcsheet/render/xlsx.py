"""What every workbook that we write needs: text that stays text, and repeatable bytes."""

from __future__ import annotations

import io
import re
import zipfile
from datetime import datetime
from typing import TYPE_CHECKING, cast

if TYPE_CHECKING:
    from openpyxl import Workbook
    from openpyxl.cell import Cell
    from openpyxl.worksheet.worksheet import Worksheet

_FORBIDDEN_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_CELL = 32767
_FORMULA_SIGNS = ("=", "+", "-", "@")
_NO_TIME = (1980, 1, 1, 0, 0, 0)  # the earliest date that a zip archive can hold


def text_cell(sheet: Worksheet, row: int, column: int, text: str) -> Cell:
    """Write `text` so that it is never a formula or an error value, and return its cell."""
    cell = cast("Cell", sheet.cell(row, column))
    cell.value = _FORBIDDEN_IN_XML.sub("", text)[:_LONGEST_CELL]
    cell.data_type = "s"
    if cell.value.startswith(_FORMULA_SIGNS):
        cell.quotePrefix = True  # stays text even after someone edits the cell
    return cell


def workbook_bytes(workbook: Workbook) -> bytes:
    """The workbook as a file, with no clock in its properties or in the archive."""
    from openpyxl.writer.excel import ExcelWriter

    workbook.properties.creator = "calcsheet"
    workbook.properties.created = workbook.properties.modified = datetime(*_NO_TIME)
    stamped, timeless = io.BytesIO(), io.BytesIO()
    ExcelWriter(workbook, zipfile.ZipFile(stamped, "w")).save()
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(timeless, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, _NO_TIME)
            entry.create_system = 0  # otherwise it differs between Windows and Linux
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return timeless.getvalue()
