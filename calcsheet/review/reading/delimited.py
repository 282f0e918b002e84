"""Lines of text as a grid: CSV, TSV, or “id = value” typed by hand."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from calcsheet.messages import _
from calcsheet.project.faults import Place, Refusal, refuse
from calcsheet.review.reading.draft import tidy, too_large
from calcsheet.review.reading.grid import ID, LONGEST_TEXT, MAX_CELLS, Cell, Grid, as_id, as_label

_DELIMITERS = "\t;,|"
_SAMPLE = 300  # lines from which the delimiter is found
_TYPED = re.compile(rf"\s*({ID})(?:\s*[:=;,\t]|\s+(?=[+−-]?\d))(.*)")
_ERROR = re.compile(r"#[^\W\d][\w/]*[!?]?|#{3,}|Err:\d+")


def read_delimited(text: str) -> Grid:
    if declared := re.match(r'"?sep=(.)"?[;,\t ]*(?=\n)', text, re.IGNORECASE):
        delimiter, text = declared[1], text[declared.end() :]
    if not declared or delimiter not in _DELIMITERS:
        sample = list(islice(filter(str.strip, io.StringIO(text)), _SAMPLE))
        delimiter = max(_DELIMITERS, key=lambda sign: _fitness(sample, sign))
    grid, cells = Grid(None, comma_separated=delimiter == ","), 0
    for line, fields in _records(text, delimiter):
        cells += len(fields) or 1
        if cells > MAX_CELLS:
            raise too_large()
        texts = [tidy(part[:LONGEST_TEXT]) for part in _parted(fields)]
        if any(texts) and not texts[0].startswith("#"):
            grid.rows[line] = {column: _cell(part) for column, part in enumerate(texts, 1) if part}
    return grid


def _fitness(lines: list[str], delimiter: str) -> int:
    """The number of lines in which this delimiter sets off an id."""
    split = (line[: 10 * LONGEST_TEXT].split(delimiter) for line in lines if delimiter in line)
    return sum(any(as_id(tidy(part).strip('"')) for part in parts) for parts in split)


def _records(text: str, delimiter: str) -> Iterator[tuple[int, list[str]]]:
    """Each with the line on which it begins."""
    end = "\0"  # an open quotation mark swallows it
    reader = csv.reader(io.StringIO(f"{text}\n{end}"), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for fields in reader:
            if fields == [end]:
                return
            if any(end in part or _swallowed_a_row(part, delimiter) for part in fields):
                raise _unclosed(line)
            yield line, fields
            line = reader.line_num + 1
    except csv.Error:
        raise (_unclosed(line) if '"' in text else too_large()) from None


def _swallowed_a_row(field: str, delimiter: str) -> bool:
    starts = (line.partition(delimiter) for line in field.split("\n")[1:])
    return any(sign and as_id(start) for start, sign, _rest in starts)


def _unclosed(line: int) -> Refusal:
    return refuse(Place(line), _("A quotation mark is not closed."), _("Close it, or remove it."))


def _parted(fields: list[str]) -> list[str]:
    """Part a line that does not use the file's delimiter after its id."""
    if not fields or as_id(tidy(fields[0][:LONGEST_TEXT])):
        return fields
    first = fields[0][:LONGEST_TEXT]
    if typed := _TYPED.match(first):
        return [typed[1], *re.split("[;\t]", typed[2]), *fields[1:]]
    label, *rest = re.split("[=;,\t]", first, maxsplit=1)
    return [label, *rest, *fields[1:]] if ":" not in label and as_label(tidy(label)) else fields


def _cell(text: str) -> Cell:
    if _ERROR.fullmatch(text):
        return Cell("", _("The cell holds the error {error}.", error=text), text)
    return Cell(text)
