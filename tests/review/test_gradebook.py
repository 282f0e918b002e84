import csv
import io
import zipfile

import pytest
from openpyxl import load_workbook

from calcsheet.render.language import language
from calcsheet.render.wording import Wording
from calcsheet.review.gradebook import gradebook_csv, gradebook_xlsx
from calcsheet.review.results import ClassReview, Difficulty, Mark, Review, Verdict

ENGLISH = Wording(language("en"))


def review(student, verdicts, **more):
    marks = {
        name: Mark(Verdict(verdict), "Label", 1.0, 2.0, 1.0, "Hint.")
        for name, verdict in verdicts.items()
    }
    return Review(student, "paper.xlsx", "assignment-01", marks, **more)


CLASS = ClassReview(
    [
        review("Ann", {"F1.b": "right", "F1.R": "wrong", "F1.s": "carried"}, fits="assignment-02"),
        review("Bob", {"F1.b": "wrong", "F1.l": "missing", "F1.R": "right"}, unsafe=["p > R"]),
    ],
    [("cut.xlsx", "The file is damaged.")],
    [Difficulty("F1.R", "Label", 1, 2, "Hint.")],
)


def workbook(result, wording=ENGLISH):
    return load_workbook(io.BytesIO(gradebook_xlsx(result, wording)))


def test_grades_put_the_unsafe_design_first():
    sheet = workbook(CLASS)["Grades"]
    _headings, first, second = sheet.values
    assert first[:8] == ("Bob", "assignment-01", 33.3, "⚠ p > R", 1, 0, 1, 1)
    assert second[:8] == ("Ann", "assignment-01", 66.7, None, 1, 1, 1, 0)
    assert second[9:] == ("assignment-02", "F1.R — Label\nHint.", "paper.xlsx")
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("B2", "A1:L3")


def test_marks_are_signs_in_the_order_of_the_calculation():
    assert list(workbook(CLASS)["All marks"].values)[1:] == [
        ("Student", "Score, %", "F1.b", "F1.l", "F1.R", "F1.s"),
        ("Bob", 33.3, "✗", "–", "✓", None),
        ("Ann", 66.7, "✓", None, "✗", "→"),
    ]


def test_hard_steps_and_unreadable_files_have_sheets_only_if_there_are_any():
    sheets = workbook(CLASS)
    assert list(sheets["Hardest steps"].values)[1] == ("F1.R", "Label", 1, 2, 50, "Hint.")
    assert list(sheets["Files not marked"].values)[1] == CLASS.unreadable[0]
    assert workbook(ClassReview([], [], [])).sheetnames == ["Grades", "All marks"]


@pytest.mark.parametrize(
    "name", ["=1+1", "+1", "-1", "@A1", "\t=1", "\r=1", "A;=1", "#N/A", "\0=1"]
)
def test_a_name_never_becomes_a_formula(name):
    result = ClassReview([review(name, {"F1.R": "right"})], [(name, name)], [])
    assert {cell.data_type for sheet in workbook(result) for cell in sheet["A"]} == {"s"}
    text = gradebook_csv(result, ENGLISH).decode("utf-8-sig")
    for delimiter in ",;":
        fields = [
            field for row in csv.reader(io.StringIO(text), delimiter=delimiter) for field in row
        ]
        assert not any(field.startswith(tuple("=+-@\t\r")) for field in fields)


@pytest.mark.parametrize(
    ("code", "start"), [("en", "Bob,assignment-01,33.3,"), ("uk", "Bob;assignment-01;33,3;")]
)
def test_csv_has_the_signs_of_its_language(code, start):
    text = gradebook_csv(CLASS, Wording(language(code))).decode()
    assert text.startswith("\ufeff")
    assert text.split("\r\n")[1].startswith(start)


@pytest.mark.parametrize("code", ["ka", "hy", "uk", "ka+en"])
def test_the_workbook_holds_no_clock(code):
    data = gradebook_xlsx(CLASS, Wording(language(code)))
    assert data == gradebook_xlsx(CLASS, Wording(language(code)))
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        assert {entry.date_time[0] for entry in archive.infolist()} == {1980}
        assert archive.read("docProps/core.xml").count(b"1980-01-01T00:00:00Z") == 2
