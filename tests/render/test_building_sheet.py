import ezdxf
import pytest

import calcsheet
from calcsheet.cli import main, progress
from tests.support import COURSE, assert_inside_the_frame, pages_of, placed, text_of

GRID = [
    {"x": 6 * i, "y": 9 * j, "b": None, "l": None, "loads": {"N": (500, 800)[j] + 10 * i}}
    for j in (0, 1)
    for i in (0, 1, 2)
]


@pytest.fixture(scope="module")
def building():
    return calcsheet.calculate(placed(*GRID, building={"marks": 2}))


def test_a_summary_writes_out_the_governing_footing_of_each_mark(building, tmp_path):
    building.write(tmp_path / "full.pdf")
    building.write(tmp_path / "summary.pdf", detail="summary")
    full, summary = (text_of(tmp_path / f"{name}.pdf") for name in ("full", "summary"))
    names = [f"F{n}" for n in range(1, 7)]
    assert all(f"Stresses under footing {name}" in full for name in names)
    assert [name for name in names if f"Stresses under footing {name}" in summary] == ["F3", "F6"]
    assert "This is a summary" in summary and "This is a summary" not in full
    assert "F1.p " not in building.summary(detail="summary")
    assert_inside_the_frame(tmp_path / "summary.pdf")


@pytest.mark.parametrize("suffix", ["pdf", "docx"])
def test_a_summary_hides_no_failure(tmp_path, suffix):
    result = calcsheet.calculate(placed({"loads": {"N": 1500}}, {"loads": {"N": 1200}}))
    result.write(tmp_path / f"sheet.{suffix}", detail="summary")
    assert "✗ F2.p " in result.summary(detail="summary")
    assert suffix != "pdf" or "Footing F2. This check fails" in text_of(tmp_path / "sheet.pdf")


def test_the_plan_and_the_map(building, tmp_path):
    building.write(tmp_path / "sheet.pdf", detail="summary")
    plan, chart = (page.split() for page in pages_of(tmp_path / "sheet.pdf")[-2:])
    assert (plan.count("M1"), plan.count("M2")) == (4, 4)  # three in plan, and one in the table
    assert {"A", "B", "1", "2", "3", "6000", "9000", "12000", "F5"} <= set(plan)
    assert {f"{building.values[f'F{n}.s']:.1f}".removesuffix(".0") for n in range(1, 7)} <= set(
        chart
    )


def test_the_plan_measures_true_in_the_dxf(building, tmp_path):
    building.write(tmp_path / "sheet.dxf", detail="summary")
    space = ezdxf.readfile(tmp_path / "sheet.dxf").modelspace()
    assert {9000, 12000} <= {round(entity.get_measurement()) for entity in space.query("DIMENSION")}


def test_a_long_building_takes_several_sheets(tmp_path):
    line = [{"x": 6 * i, "y": 0} for i in range(45)]
    calcsheet.build(placed(*line), tmp_path / "sheet.pdf", detail="summary")
    pages = [page for page in pages_of(tmp_path / "sheet.pdf") if "Foundation plan, part" in page]
    assert len(pages) == 2
    assert {f"F{n}" for n in range(1, 46)} <= set(" ".join(pages).split())


def test_only_a_long_run_reports_its_progress(capsys, monkeypatch):
    arguments = ["calc", str(COURSE), "--json", "--lang", "en"]
    monkeypatch.setattr(progress, "QUIET", 1000)
    main(arguments)
    quiet = capsys.readouterr()
    monkeypatch.setattr(progress, "QUIET", 0)
    main(arguments)
    loud = capsys.readouterr()
    assert (quiet.err, loud.out) == ("", quiet.out)
    assert loud.err.startswith("Depth and first size  1/2")
