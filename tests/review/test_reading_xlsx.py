"""Workbooks, as students return them."""

import datetime
import io
import math
import random
import zipfile
from contextlib import suppress

import pytest
from openpyxl import Workbook

from calcsheet.project.faults import Refusal
from calcsheet.render.xlsx import workbook_bytes
from calcsheet.review.reading import read_paper

FORM = [
    [None, None, "Course project"],
    ["student", None, "Прізвище", None, "Олена"],
    ["assignment", None, "Завдання", None, "assignment-07"],
    ["id", "Частина", "Величина", "Позначення", "Відповідь", "Одиниця"],
    [None, None, "Ґрунти"],
    ["soil.2.e", 2, "Коефіцієнт пористості", "e", "0,91", "—"],
    ["F1.b", "F1", "Ширина", "b", "360 см", "м"],
    ["F1.R", "F1", "Опір", "R", 0.208, "МПа"],
    ["F1.s", "F1", "Осідання", "s", None, "мм"],
]
FILLED = {"soil.2.e": "0,91", "F1.b": "360 см", "F1.R": "0.208 МПа", "F1.s": ""}
SHEET = "xl/worksheets/sheet1.xml"


def book(**sheets):
    workbook = Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name.replace("_", " "))
        for row in rows:
            sheet.append(row)
    return workbook


def zipped(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return data.getvalue()


def edited(workbook, old, new):
    with zipfile.ZipFile(io.BytesIO(workbook_bytes(workbook))) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old in parts[SHEET]
    return zipped(parts | {SHEET: parts[SHEET].replace(old, new)})


@pytest.fixture
def read(tmp_path):
    def read(content):
        path = tmp_path / "paper.xlsx"
        path.write_bytes(content if isinstance(content, bytes) else workbook_bytes(content))
        return read_paper(path)

    return read


def texts(paper):
    return {name: answer.text for name, answer in paper.answers.items()}


@pytest.mark.parametrize(
    "change",
    [
        lambda sheet: None,
        lambda sheet: (sheet.insert_cols(1, 2), sheet.insert_rows(7, 3), sheet.insert_rows(1)),
        lambda sheet: (sheet.insert_cols(5), [sheet.cell(row, 5, 99) for row in range(6, 10)]),
        lambda sheet: sheet.move_range("E1:E9", cols=3),
        lambda sheet: (sheet.move_range("E6:E9", cols=2), sheet.move_range("E2:E3", cols=2)),
        lambda sheet: sheet.move_range("A1:A9", cols=7),
        lambda sheet: (sheet.cell(8, 9, "F1.R"), sheet.cell(8, 10, 195)),
        lambda sheet: (sheet.merge_cells("E2:F2"), sheet.merge_cells("E7:F7")),
        lambda sheet: (sheet.cell(6, 4, "0,91"), sheet.merge_cells("D6:E6")),
        lambda sheet: sheet.cell(1_048_576, 16_384, "far away"),
    ],
)
def test_the_form_survives_rearranging(read, change):
    workbook = book(Form=FORM)
    change(workbook.active)
    paper = read(workbook)
    assert (paper.student, paper.assignment, texts(paper)) == ("Олена", "assignment-07", FILLED)
    assert not paper.remarks


def test_the_form_outranks_other_sheets_but_takes_the_ids_that_it_lacks(read):
    trial = [["F1.R", 195], ["F1.s", 12], ["F1.b", 1], ["F1.l", 4]]
    paper = read(book(Sheet2=trial, Notes=[[1, 2], ["see p. 4"]], Form=FORM))
    assert texts(paper) == FILLED | {"F1.l": "4"}
    assert paper.answers["F1.R"].place.key == "Form!E8"


def test_an_empty_form_leaves_the_word_to_a_plain_sheet(read):
    empty = [row if number < 5 else [*row[:4], None, *row[5:]] for number, row in enumerate(FORM)]
    assert set(texts(read(book(Form=empty))).values()) == {""}
    paper = read(book(Form=empty, Mine=[["F1.R", 208]]))
    assert paper.student == "Олена"
    assert texts(paper) == dict.fromkeys(FILLED, "") | {"F1.R": "208"}


def test_plain_tables_are_read_together_without_scratch_work(read):
    first = [[], [None, "F1.b", 3, None, "F1.l", 4], [None, "F1.R", 208, None, "F1.p", 190]]
    paper = read(book(Scratch=[["F1.b", 9]], One=first, Two=[["F1.R", 280], ["F1.s", 12]]))
    assert texts(paper) == {"F1.b": "3", "F1.l": "4", "F1.p": "190", "F1.s": "12", "F1.R": ""}
    assert {"One!C3", "Two!B1"} < set(paper.answers["F1.R"].trouble.params.values())


@pytest.mark.parametrize(
    ("value", "shown", "text"),
    [
        (100.1 - 100, "General", "0.1"),
        (0.00002, "0.00E+00", "0.00002"),
        (0.285, "0.0%", "28.5%"),
        (28.5, '0.0" %"', "28.5"),
        (3.6, '0.0 "m"', "3.6"),
        (3.6, "0.0 m", "3.6"),
        (0, "General", "0"),
        (" 208,7\u00a0кПа ", "@", "208,7 кПа"),
    ],
)
def test_a_number_is_given_as_it_was_typed(read, value, shown, text):
    workbook = book(S=[["F1.R", value]])
    workbook.active["B1"].number_format = shown
    assert texts(read(workbook)) == {"F1.R": text}


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("=1+2*3-4/8", 6.5),
        ("=-2^2+2^3^2+2^-1", 68.5),
        ("=50%*(D1+$D$2)", 3.5),
        ("='My work'!A1*2+Z99", 7.2),
        ("=SUM(D1:D9,1)+MIN(D1:D2)*MAX(D1,D2)+AVERAGE(D1:XFD1048576)", 8 + 12 + 3.5),
        ("=ROUND(2.675,2)+ROUND(-0.5,0)+ROUND(1250,-2)", 2.68 - 1 + 1300),
        ("=sqrt(POWER(D1;2)+ABS(-16))*0,5", 2.5),
        ("=TAN(RADIANS(45))+DEGREES(ATAN(1))+LN(EXP(2))+COS(PI())", 47),
        ("=1,5*2", 3),
    ],
)
def test_a_formula_without_a_saved_result_is_calculated(read, formula, value):
    rows = [["F1.R", formula, None, 3], [None, None, None, "=D1+1"], [None, None, None, "note"]]
    text = read(book(S=rows, My_work=[["3,6"]])).answers["F1.R"].text
    assert math.isclose(float(text), value)


@pytest.mark.parametrize(
    ("value", "words"),
    [
        (datetime.date(2026, 6, 3), "date"),
        (datetime.time(3, 6), "date"),
        ("#DIV/0!", "error"),
        (True, "logical"),
        *(
            (formula, "no result")
            for formula in (
                *("=1/0", "=B1+1", "=SUM(B1:B2)", "=9^9^9^9", "=(-8)^0.5", "=Gone!A1", "=1+"),
                *("=SQRT(1,2)", "=VLOOKUP(1,C1:D2,2)", "=A1*2", "=2 3", "=ROUND(1,1e9)"),
                "=" + "(" * 400 + "1" + ")" * 400,
            )
        ),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_is_no_number_is_trouble_for_that_answer_alone(read, value, words):
    paper = read(book(S=[["F1.R", value], ["F1.b", 3]]))
    assert texts(paper) == {"F1.R": "", "F1.b": "3"}
    assert words in paper.answers["F1.R"].trouble.text


@pytest.mark.parametrize(("saved", "text"), [(b"208.5", "208.5"), (b"0", "6")])
def test_a_saved_result_is_taken_unless_it_is_a_placeholder(read, saved, text):
    data = edited(book(S=[["F1.R", "=2*3"]]), b"</f>", b"</f><v>" + saved + b"</v>")
    assert texts(read(data)) == {"F1.R": text}


@pytest.mark.parametrize("name", ["=1+1", '=HYPERLINK("x","y")', "=Олена"])
def test_a_name_that_became_a_formula_is_its_text(read, name):
    assert read(book(S=[["student", name], ["F1.R", 1]])).student == name


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: workbook_bytes(book(S=FORM))[:-200], "cut off"),
        (lambda: edited(book(S=FORM), b"</sheetData>", b""), "damaged"),
        (lambda: edited(book(S=FORM), b"<worksheet", b"<!DOCTYPE a><worksheet"), "damaged"),
        (lambda: edited(book(S=FORM), b"</worksheet>", b" " * 21_000_000), "too large"),
        (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (lambda: b"\xd0\xcf\x11\xe0" + bytes(500), "XLS"),
        (lambda: zipped({"mimetype": "application/vnd.oasis.opendocument"}), "OpenDocument"),
        (lambda: zipped({"photo.jpg": "..."}), "not in a format"),
        (lambda: b"%PDF-1.4", "not in a format"),
        (lambda: book(S=[["nothing", 1]]), "No answers"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(read, make, words):
    with pytest.raises(Refusal) as refusal:
        read(make())
    assert words in refusal.value.faults[0].cause.text


def test_a_damaged_byte_never_gives_a_traceback(read):
    data, chance = workbook_bytes(book(S=FORM)), random.Random(1)
    for _try in range(200):
        at = chance.randrange(len(data))
        with suppress(Refusal):
            read(data[:at] + chance.randbytes(1) + data[at + 1 :])
