"""The synthetic student agrees with the product, and its papers are marked well."""

import json
from pathlib import Path
from random import Random

import pytest

import calcsheet
from calcsheet.cli import main
from tests.students.hand import ARITHMETIC, Hand
from tests.students.papers import paper, stated, write
from tests.students.projects import assignment, with_design
from tests.students.student import work
from tests.students.tally import tally


@pytest.mark.parametrize("seed", range(12))
def test_without_rounding_or_slips_the_student_agrees(seed: int) -> None:
    project, design = assignment(Random(seed))
    answers = stated(work(Hand(), project, design), "full")
    ours = dict(calcsheet.calculate(with_design(project, design)).values)
    if "F1.round.1.R" in answers:
        footing = project["footings"][0] | {"depth": design.depth}
        ours = dict(calcsheet.calculate(project | {"footings": [footing]}).values) | ours
    assert answers == pytest.approx({id: ours.get(id) for id in answers}, rel=1e-4, abs=1e-6)


def test_planted_slips_are_found(tmp_path: Path, capsys: pytest.CaptureFixture[str]) -> None:
    papers = [paper(1, number) for number in range(1, 26)]
    assert main(["review", *write(papers, tmp_path), "--json"]) == 0
    result = tally(papers, json.loads(capsys.readouterr().out))
    misses = "\n".join(result.misses)
    assert not result.unmarked and not result.unsafe
    assert result.found.total() >= 0.9 * result.planted.total() > 25, misses
    known = result.planted.total() - result.planted[ARITHMETIC]
    assert result.named.total() >= 0.8 * known, misses
    assert result.correct_marked_wrong <= 0.005 * result.correct, misses
    assert result.echoes_marked_wrong <= 0.1 * result.echoes, misses


@pytest.mark.parametrize(
    "number",
    [
        20,  # the lever of Q is left out of both edge pressures
        21,  # all three factors M are read one row down
        78,  # γ and γ′ are swapped in R and again in R_z
        128,  # I_L, rounded to 0.25, chooses another row
        143,  # a wrong e makes a loose sand, for which γ_c1 is 1
    ],
)
def test_one_slip_costs_one_mark(tmp_path: Path, capsys: pytest.CaptureFixture[str], number):
    one = paper(1, number)
    assert main(["review", *write([one], tmp_path), "--json"]) == 0
    marks = json.loads(capsys.readouterr().out)["reviews"][0]["marks"]
    wrong = {id for id, mark in marks.items() if mark["verdict"] == "wrong"}
    assert wrong == {planted.step for planted in one.planted}
