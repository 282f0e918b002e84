"""From a template to a gradebook: forms handed out, filled in, and returned."""

import openpyxl
import pytest

from calcsheet.cli import main
from tests.review.papers import run, verdicts
from tests.support import ROOT

ANSWER = 4  # the form's column


@pytest.fixture(scope="module")
def handed_out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    template = str(ROOT / "fixtures" / "class.yaml")
    assert main(["assign", template, "--count", "3", "--seed", "7", "-o", str(folder)]) == 0
    return folder


def cells(book):
    return {row[0].value: row[ANSWER] for row in book.active.iter_rows() if row[0].value}


def returned(folder, target, student, own, key=None, **changes):
    """The form ``own``, filled in as text with decimal commas from a key."""
    form = openpyxl.load_workbook(folder / "forms" / f"assignment-0{own}.xlsx")
    right = cells(openpyxl.load_workbook(folder / "keys" / f"assignment-0{key or own}.xlsx"))
    typed = {
        id: str(cell.value).replace(".", ",")
        for id, cell in right.items()
        if isinstance(cell.value, int | float)
    }
    typed |= {id: change(typed.get(id)) for id, change in changes.items()} | {"student": student}
    for id, cell in cells(form).items():
        if id in typed:
            cell.value, cell.data_type = typed[id], "s"
    form.create_sheet("Sheet2")["A1"] = "notes"
    form.save(target)


def test_every_key_earns_full_marks(handed_out):
    reviews = run(handed_out, handed_out / "keys")["reviews"]
    assert [review["assignment"] for review in reviews] == [f"assignment-0{n}" for n in (1, 2, 3)]
    for review in reviews:
        assert set(verdicts(review).values()) == {"right"} and review["score"] == 1
        assert not (review["unsafe"] or review["wasteful"] or review["remarks"] or review["fits"])


def test_a_returned_class(handed_out, tmp_path):
    papers, output = tmp_path / "papers", tmp_path / "marked"
    papers.mkdir()
    formula = {"soil.2.e": lambda e: f"={e}*2/2", "F1.R": lambda R: f"{R} кПа"}
    returned(handed_out, papers / "a.xlsx", "=1+1", 2, **formula)
    returned(handed_out, papers / "b.xlsx", "B", 1, **{"soil.2.I_P": lambda x: f"{x}e2"})
    returned(handed_out, papers / "c.xlsx", "C", 3, key=2)
    (papers / "d.xlsx").write_bytes((papers / "a.xlsx").read_bytes()[:900])

    result = run(handed_out, papers, "-o", output)
    a, b, c = result["reviews"]
    assert (a["student"], a["assignment"], a["score"]) == ("=1+1", "assignment-02", 1)
    assert [id for id, verdict in verdicts(b).items() if verdict != "right"] == ["soil.2.I_P"]
    assert b["marks"]["soil.2.I_P"]["cause"] == "percent"
    assert (a["fits"], b["fits"], c["fits"]) == (None, None, "assignment-02")
    assert [one["file"] for one in result["unreadable"]] == [str(papers / "d.xlsx")]
    assert {path.name for path in output.iterdir()} == {
        *("1-1.pdf", "B.pdf", "C.pdf", "gradebook.csv", "gradebook.xlsx")
    }
