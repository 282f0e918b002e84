import re

import openpyxl
import pypdfium2
import pytest
import yaml
from PIL import Image

import calcsheet
from calcsheet.api.assignments import assign, assigned
from calcsheet.assign import drawing
from calcsheet.assign.files import numbered
from calcsheet.assign.soils import reconciled
from calcsheet.cli import main
from calcsheet.review.questions import matches
from tests.support import ROOT

SMALL = """\
norm: ge
site:
  water_depth: 5
  layers:
    - {soil: loam, gamma: 19.1, gamma_s: 27.0, w: 0.24, w_P: 0.19, w_L: 0.33, c: 25, phi: 21, E: 17}
footings:
  - &first
    id: F1
    depth: 1.5
    loads: [{N: 600, M_l: 40}, {group: ultimate, N: 720, M_l: 50}]
  - {<<: *first, id: F2, b: 2.4, l: 2.4}
"""
RANGE_LINE = SMALL.count("\n") + 4


def template(folder, extra=""):
    path = folder / "template.yaml"
    path.write_text(SMALL + extra, encoding="utf-8")
    return path


def ranged(folder, *ranges, defaults="false"):
    lines = "".join(f"    {line}\n" for line in ranges)
    return template(folder, f"assign:\n  defaults: {defaults}\n  ranges:\n{lines}")


def loaded(paths):
    return [yaml.safe_load(path.read_text("utf-8")) for path in paths]


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def rows(path):
    sheet = openpyxl.load_workbook(path).active
    return {row[0]: row for row in sheet.iter_rows(values_only=True) if row[0]}


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class")
    assign(ROOT / "fixtures" / "class.yaml", folder, count=2, seed=1, lang="en")
    return folder


def test_assignments_differ_and_each_is_sound(tmp_path):
    paths = assign(template(tmp_path), tmp_path / "out", count=5, seed=3)
    projects = loaded(paths)
    assert len({str(project["site"]) for project in projects}) == 5
    for path, project in zip(paths, projects, strict=True):
        result, (first, second) = calcsheet.calculate(path), project["footings"]
        assert result.ok
        assert not result.warnings()
        assert result.values["soil.1.S_r"] <= 1
        assert 0.07 < result.values["soil.1.I_P"] < 0.1701
        assert first["loads"] == second["loads"]
        assert first["loads"][0]["N"] < first["loads"][1]["N"]
        assert ("b" in first, second["b"]) == (False, 2.4)
        assert "<<" not in path.read_text("utf-8")


def test_an_assignment_depends_on_its_seed_and_number_alone(tmp_path):
    path = ranged(tmp_path, "F1.N: {from: 500, to: 650, step: 50}")
    assign(path, tmp_path / "two", count=2, seed=1)
    assigned(path, tmp_path / "four", 4, "1", None, 2, None)
    assert contents(tmp_path / "two").items() < contents(tmp_path / "four").items()
    loads = [p["footings"][0]["loads"][0]["N"] for p in loaded(tmp_path.glob("four/*.yaml"))]
    assert sorted(loads) == [500, 550, 600, 650]


def test_ranges_take_units_choices_and_fixed(tmp_path):
    ranges = (
        "footings.*.depth: {from: 160 cm, to: 1.8, step: 200 mm}",
        "F1.loads.1.N: [0.3 MN]",
        "soil.1: fixed",
    )
    paths = assign(ranged(tmp_path, *ranges, defaults="true"), tmp_path / "out", count=2, seed=1)
    for project in loaded(paths):
        first, second = project["footings"]
        assert first["depth"] == second["depth"] in (1.6, 1.8)
        assert [load["N"] for load in first["loads"] + second["loads"]] == [300, 360, 300, 360]
        assert project["site"]["layers"] == yaml.safe_load(SMALL)["site"]["layers"]
        assert "assign" not in project


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("F1.b: [1, 2]", "gives no value"),
        ("site.water_dept: [1, 2]", "site.water_depth"),
        ("F1.N: []", "empty"),
        ("F1.N: {from: 700, to: 500}", "empty"),
        ("F1.N: {from: 500, to: 700, step: 0}", "empty"),
        ("F1.N: {from: 500}", "not a range"),
        ("F1.N: [5 m]", "does not fit"),
        ("soil.1.phi: {from: 40, to: 50}", "outside the range"),
        ("soil.1.soil: {from: clay, to: loam}", "only a list"),
        ("soil.1.w_L: [0.1, 0.15]", "liquid limit"),
        ("soil.1.w: [0.5, 0.6]", "No draw"),
        ("F2.b: [0.6, 0.9]", "Check F2."),
    ],
)
def test_a_bad_range_is_refused_with_its_line(tmp_path, line, words):
    with pytest.raises(calcsheet.InputError, match=re.escape(words)) as refusal:
        assign(ranged(tmp_path, line), tmp_path / "out", count=1, seed=1)
    assert refusal.value.problems[0].line == RANGE_LINE
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("line", ["F2.b: [2.4, 2.7]", "F2.b: [0.6, 2.4, 2.7]"])
def test_too_few_different_assignments(tmp_path, monkeypatch, line):
    monkeypatch.setattr(drawing, "MOST_FAILURES", 10)
    with pytest.raises(calcsheet.InputError, match="only 2 of 3"):
        assign(ranged(tmp_path, line), tmp_path / "out", count=3, seed=1)


def test_what_may_have_been_handed_out_is_kept(tmp_path):
    path, folder = template(tmp_path), tmp_path / "out"
    assign(path, folder, count=1, seed=1)
    assign(path, folder, count=2, seed=1)
    before = contents(folder)
    for count, seed in ((1, 1), (3, 2)):
        with pytest.raises(calcsheet.InputError, match="handed out"):
            assign(path, folder, count=count, seed=seed)
    assert contents(folder) == before


def test_the_form_the_key_and_the_project_agree(course):
    path = course / "assignment-02.yaml"
    asked, values = loaded([path])[0]["review"]["questions"], calcsheet.calculate(path).values
    form, key = (rows(course / kind / "assignment-02.xlsx") for kind in ("forms", "keys"))
    assert (form.pop("assignment")[4], form.pop("id")[4]) == ("assignment-02", "Answer")
    assert all(row[4] is None and row[2] for row in form.values())
    del form["student"]
    assert all(any(matches(pattern, name) for pattern in asked) for name in form)
    ours = {name for name in values if any(matches(pattern, name) for pattern in asked)}
    assert ours == {name for name in form if key[name][4] is not None}
    assert all(key[name][4] == pytest.approx(values[name], rel=0.02, abs=0.006) for name in ours)
    assert {"F1.depth", "F1.round.4.R", "F1.row.16.S"} <= form.keys()
    assert not {"soil.1.gamma_d", "soil.3.c"} & form.keys()
    assert form["F1.b"][2:] == ("Width of the base", "b", None, "m")


def test_the_task_sheet_gives_the_data_and_no_answer(course):
    pages = pypdfium2.PdfDocument(course / "tasks" / "assignment-01.pdf")
    text = " ".join(page.get_textpage().get_text_range() for page in pages)
    footing = loaded([course / "assignment-01.yaml"])[0]["footings"][0]
    for given in ("Variant 1", str(footing["loads"]["N"]), footing["concrete"], "A400"):
        assert given in text
    key = rows(course / "keys" / "assignment-01.xlsx")
    assert [x for x in ("F1.R", "F1.p", "soil.2.e", "F1.M_face_l") if str(key[x][4]) in text] == []


def test_the_teachers_questions_and_logo(tmp_path):
    Image.new("RGB", (8, 8)).save(tmp_path / "crest.png")
    extra = (
        "logo: crest.png\ntitle: {project: '=1+1'}\nreview: {questions: ['F*.R'], tolerance: 2 %}"
    )
    [path] = assign(template(tmp_path, extra), tmp_path / "out", count=1, seed=1)
    assert loaded([path])[0]["review"] == {"questions": ["F1.R", "F2.R"], "tolerance": "2 %"}
    calcsheet.build(path, tmp_path / "sheet.pdf")
    with pytest.raises(calcsheet.InputError, match="no value with this id"):
        assign(template(tmp_path, "review: {questions: F3.R}"), tmp_path / "x", count=1, seed=1)


@pytest.mark.parametrize("name", ["bridge", "power-line", "collapsible", "seismic", "rock"])
def test_other_projects_need_no_extra_key(name, tmp_path):
    project = ROOT / "fixtures" / f"{name}.yaml"
    assert main(["assign", str(project), "--count", "1", "--seed", "1", "-o", str(tmp_path)]) == 0
    assert calcsheet.calculate(tmp_path / "assignment-01.yaml").ok


def test_given_indices_follow_the_measured_values():
    old = {"gamma": 19, "gamma_s": 27, "w": 0.2, "e": 0.705, "w_P": 0.15, "w_L": 0.3, "I_L": 0.33}
    # e = 27 · 1.25 / 19 − 1, and I_L = 0.10 / 0.15
    assert reconciled(old, {"w": 0.25}) == {"w": 0.25, "e": 0.776, "I_L": 0.67}


def test_the_code_is_numbered():
    codes = [numbered(code, 7) for code in ("CP-2026-00", "2020", "")]
    assert codes == ["CP-2026-07", "2020-07", "07"]
