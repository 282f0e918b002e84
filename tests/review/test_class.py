"""A folder of assignments, and the papers that come back."""

import pytest

import calcsheet
from calcsheet.cli import main
from tests.review.papers import run, save
from tests.support import LANGUAGES, LOAM, assert_inside_the_frame, project, text_of

ASKED = ("F1.gamma_II", "F1.M_gamma", "F1.M_q", "F1.M_c", "F1.R", "F1.p", "F1.s")


def variant(number):
    return project(
        LOAM | {"phi": 14 + 3 * number, "gamma": 16 + number}, loads={"N": 300 + 60 * number}
    )


def solved(number):
    values = calcsheet.calculate(variant(number)).values
    return {name: round(values[name], 2) for name in ASKED}


@pytest.fixture
def folder(tmp_path):
    for number in (1, 2, 3):
        save(tmp_path / "set" / f"assignment-0{number}.yaml", variant(number))
    return tmp_path


def test_papers_are_paired_with_their_assignments(folder):
    save(
        folder / "in" / "a.yaml",
        {"student": "A", "assignment": "assignment-02", "answers": solved(2)},
    )
    save(
        folder / "in" / "b.yaml", {"student": "B", "assignment": "Варіант 3", "answers": solved(3)}
    )
    save(folder / "in" / "c_assignment-01.yaml", {"student": "C", "answers": solved(1)})
    reviews = run(folder / "set", folder / "in")["reviews"]
    assert [(r["assignment"][-1], r["score"], r["fits"]) for r in reviews] == [
        ("2", 1, None),
        ("3", 1, None),
        ("1", 1, None),
    ]


@pytest.mark.parametrize("returned", [True, False])
def test_a_paper_that_fits_another_assignment(folder, returned):
    save(folder / "in" / "a.yaml", {"student": "A", "assignment": 1, "answers": solved(3)})
    if returned:
        save(folder / "in" / "b.yaml", {"student": "B", "assignment": 3, "answers": solved(3)})
    fits = [review["fits"] for review in run(folder / "set", folder / "in")["reviews"]]
    assert fits == ["assignment-03", None][: 1 + returned]


def test_an_unreadable_file_does_not_stop_the_rest(folder, capsys):
    save(folder / "in" / "a.yaml", {"student": "A", "assignment": 1, "answers": solved(1)})
    save(folder / "in" / "b.yaml", {"student": "B", "assignment": 9, "answers": solved(1)})
    (folder / "in" / "c.xlsx").write_bytes(b"PK\3\4 cut off")
    result = run(folder / "set", folder / "in")
    assert [review["student"] for review in result["reviews"]] == ["A"]
    assert sorted(entry["file"][-6:] for entry in result["unreadable"]) == ["b.yaml", "c.xlsx"]
    assert "c.xlsx" in capsys.readouterr().err


def test_with_nothing_to_mark_the_input_is_refused(folder, capsys):
    (folder / "a.yaml").write_text("answers: [1", encoding="utf-8")
    arguments = [
        str(folder / "set" / "assignment-01.yaml"),
        str(folder / "a.yaml"),
        "-o",
        str(folder / "out"),
    ]
    assert main(["review", *arguments]) == 2
    assert "a.yaml:1" in capsys.readouterr().err and not (folder / "out").exists()


def test_a_faulty_project_is_refused_with_its_own_line(folder, capsys):
    paper = save(folder / "a.yaml", {"answers": solved(1)})
    assert main(["review", save(folder / "p.yaml", project(LOAM | {"thickness": 2.5})), paper]) == 2
    assert "site.layers.1.thickness" in capsys.readouterr().err


def test_a_large_class_and_its_hardest_steps(folder):
    for number in range(14):
        slips = {"F1.p": 90} if number < 5 else {"F1.s": 99} if number == 5 else {}
        answers = solved(1) | slips | ({"F1.s": None} if number < 5 else {})
        if number == 13:
            del answers["F1.R"]
        save(
            folder / "in" / f"{number:02}.yaml",
            {"student": "Same name", "assignment": 1, "answers": answers},
        )
    result = run(folder / "set", folder / "in", "-o", folder / "out")
    assert [(one["id"], one["wrong"]) for one in result["hardest"]] == [("F1.p", 5), ("F1.s", 1)]
    assert "weight of the footing" in result["hardest"][0]["hint"]
    assert result["reviews"][13]["marks"]["F1.R"]["verdict"] == "missing"
    assert len(list((folder / "out").glob("*.pdf"))) == 14
    assert {"gradebook.csv", "gradebook.xlsx"} <= {file.name for file in (folder / "out").iterdir()}


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_students_page(tmp_path, lang):
    case = project(b=None, l=None) | {"language": lang}
    answers = {"F1.b": 1.2, "F1.l": 1.2, "F1.M_c": 4.4, "F1.p": "416.7", "F1.s": "多 " * 200}
    paper = save(tmp_path / "a.yaml", {"student": "../=Нино <b>多", "answers": answers})
    run(save(tmp_path / "p.yaml", case), paper, "-o", tmp_path / "out")
    (page,) = (tmp_path / "out").glob("*.pdf")
    text = text_of(page)
    assert "../=Нино <b>?" in text
    assert text.index("F1.b") < text.index("F1.M_c") < text.index("F1.p")
    assert "416.7" in text.replace(",", ".") and "456.7" in text.replace(",", ".")
    assert ("416.7" in text) == ("456.7" in text)
    assert lang != "en" or text.index("UNSAFE") < text.index("The first mistake")
    assert_inside_the_frame(page)


def page_text(tmp_path, case, answers):
    paper = save(tmp_path / "a.yaml", {"student": "A", "answers": answers})
    run(save(tmp_path / "p.yaml", case | {"language": "en"}), paper, "-o", tmp_path / "out")
    return " ".join(text_of(tmp_path / "out" / "A.pdf").split())


def test_an_unsafe_size_is_shown_at_the_top_even_if_only_carried(tmp_path):
    answers = {"F1.b": 1.2, "F1.l": 1.2, "F1.R": 600}
    text = page_text(tmp_path, project(b=None, l=None), answers)
    assert text.index("UNSAFE") < text.index("One value that passes") < text.index("Score")
    assert "The first mistake: F1.R" in text


def test_a_mistake_carried_down_a_table_names_the_rows_in_short(tmp_path):
    values = calcsheet.calculate(project()).values
    answers = {name: value / 2 for name, value in values.items() if name.endswith(".xi")}
    answers = {name: round(value, 3) for name, value in answers.items() if ".row." in name}
    assert "It is carried into: F1.row.2 … F1.row." in page_text(tmp_path, project(), answers)
