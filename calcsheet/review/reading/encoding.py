"""The text of a file, as editors and spreadsheets encode it."""

import codecs
import re

from calcsheet.messages import _
from calcsheet.project.faults import Place, refuse
from calcsheet.review.reading.draft import Draft, foreign

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def decode(data: bytes, draft: Draft) -> str:
    """With every line ended by a line feed."""
    declared = _declared(data)
    try:
        text = data.decode(declared or "utf-8")
    except UnicodeDecodeError as error:
        if declared:
            raise refuse(
                Place(data.count(b"\n", 0, error.start) + 1),
                _("The file is damaged or cut off."),
                _("Ask for the file again."),
            ) from None
        text = data.decode("utf-8", errors="replace")
        if 3 * text.count("\ufffd") > len(re.findall("[^\0-\x7f]", text)):  # not just a stray byte
            text = data.decode("cp1251", errors="replace")
            draft.remarks.append(_("The file is not in UTF-8, and was read as Windows-1251."))
    text = re.sub("\r\r?\n|\r", "\n", text.rstrip("\x1a\0"))
    if text.startswith(("%PDF", "{\\rtf")) or re.search("[\0-\b]", text):
        raise foreign()
    return text


def _declared(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > len(data[:2000]) / 8 > 4 * min(even, odd):  # UTF-16 without its mark
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
