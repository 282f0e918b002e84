"""A norm's table as data.

A table has ``columns`` and ``rows``, whose cells are separated by spaces. A dash is an empty
cell. ``0.66[0.69]`` is a corrected misprint: the value used, then the value printed. A row's
name may end in a number, which is its argument or the upper limit of its range (``<0.25``
excludes the limit, ``inf`` has none).
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from calcsheet.messages import Msg, _
from calcsheet.trace import Band, Series


class Reading(NamedTuple):
    value: float
    footnotes: tuple[Msg, ...] = ()


def misprint(printed: object, used: object) -> Msg:
    return _(
        "Misprint in the source: it prints {printed}; {used} is used.", printed=printed, used=used
    )


def _reading(text: str) -> Reading | None:
    if text == "-":
        return None
    used, bracket, printed = text.removesuffix("]").partition("[")
    if not bracket:
        return Reading(float(used))
    was = float(printed) if printed[0].isdigit() else printed
    return Reading(float(used), (misprint(was, float(used)),))


def _series(pairs: list[tuple[str, Reading | None]], more: tuple[Msg, ...] = ()) -> Series:
    filled = [(float(key), cell) for key, cell in pairs if cell and key[0].isdigit()]
    return Series(
        tuple(key for key, _cell in filled),
        tuple(cell.value for _key, cell in filled),
        tuple(more + cell.footnotes for _key, cell in filled),
    )


@dataclass(frozen=True, eq=False)
class Grid:
    columns: list[str]
    rows: dict[str, list[Reading | None]]

    @classmethod
    def parse(cls, columns: str, rows: dict[str, str]) -> Grid:
        return cls(columns.split(), {k: list(map(_reading, v.split())) for k, v in rows.items()})

    def cell(self, row: str, column: str) -> Reading | None:
        return self.rows[row][self.columns.index(column)] if row in self.rows else None

    def filled(self, row: str, column: str) -> Reading:
        """A cell that the table is known to have."""
        cell = self.cell(row, column)
        if cell is None:
            raise KeyError((row, column))
        return cell

    def row(self, name: str) -> Series:
        """The cells of a row under the columns that are numbers."""
        return _row(self, name)

    def column(self, name: str) -> Series:
        return _column(self, name)

    def bands(self, stem: str) -> list[Band[str]]:
        """The rows whose names are ``stem`` and a number."""
        bands = []
        for name in self.rows:
            head, _space, limit = name.rpartition(" ")
            if head == stem:
                number = float(limit.removeprefix("<").partition("[")[0])
                bands.append(Band(name, number, not limit.startswith("<")))
        return bands


@cache
def _row(grid: Grid, name: str) -> Series:
    label = _reading(name.rpartition(" ")[2]) if name.endswith("]") else None
    pairs = list(zip(grid.columns, grid.rows[name], strict=True))
    return _series(pairs, label.footnotes if label else ())


@cache
def _column(grid: Grid, name: str) -> Series:
    return _series([(row, grid.cell(row, name)) for row in grid.rows])
