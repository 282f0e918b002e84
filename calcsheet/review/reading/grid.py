"""Rows of cells, from a worksheet or from lines of text, and the words that are known in them."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from calcsheet.messages import Msg
from calcsheet.project.faults import Place

MAX_CELLS = 200_000
LONGEST_TEXT = 1000

# The name of a footing or a calculation, then parts of which one begins with a letter.
ID = r"\w[^.,;:=\t]{0,60}(?:\.\d[\w-]{0,20}){0,6}\.[^\W\d][\w'′+-]{0,60}(?:\.[\w'′+-]{1,60}){0,8}"
_ID = re.compile(ID)
_SPACED_ID = re.compile(r"(?:[^\W\d]+-?\d+|soil|site|building)(?: ?\. ?\w+)+")
_NAMES = {
    "student": "student|name|студент|студентка|піб|სტუდენტი|ուսանող",
    "assignment": "assignment|завдання|დავალება|առաջադրանք",
}
_NAME = re.compile(
    "(?:" + "|".join(f"(?P<{key}>{words})" for key, words in _NAMES.items()) + ") ?(?:[:՝](.*))?",
    re.IGNORECASE,
)


class Cell(NamedTuple):
    text: str
    trouble: Msg | None = None
    formula: str = ""  # as typed, with its sign


Row = dict[int, Cell]  # the cells that are not empty, by column, from 1


@dataclass
class Grid:
    sheet: str | None  # None in a text file
    rows: dict[int, Row] = field(default_factory=dict)  # by row or line, from 1
    hidden: bool = False
    comma_separated: bool = False  # so a decimal comma may have split a number

    def place(self, row: int, column: int, name: str = "") -> Place:
        if self.sheet is None:
            return Place(row, name)
        return Place(0, f"{self.sheet}!{_letters(column)}{row}")


def _letters(column: int) -> str:
    return _letters((column - 1) // 26) + chr(65 + (column - 1) % 26) if column > 0 else ""


def as_id(text: str) -> str | None:
    if "." not in text:
        return None
    text = text.rstrip(" :=")
    if _SPACED_ID.fullmatch(text):
        text = text.replace(" ", "")
    return text if _ID.fullmatch(text) else None


def as_label(text: str) -> tuple[str, str] | None:
    """“student” or “assignment”, with what follows a colon in the same cell."""
    match = _NAME.fullmatch(text)
    return match and ("student" if match["student"] else "assignment", (match[3] or "").strip())
