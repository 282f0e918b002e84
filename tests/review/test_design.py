"""What the project leaves open is judged by the checks."""

import pytest
from pytest import approx

from tests.review.papers import not_right, review, verdicts
from tests.support import SAND, SOFT, project

OPEN = {"b": None, "l": None}
CONCRETE = {"column": {"b": 0.4}, "concrete": "B20"}


def test_any_safe_size_is_right_and_all_follows_from_it(tmp_path):
    answers = {"F1.depth": 1.7, "F1.b": 1.6, "F1.l": 1.75, "F1.p": 600 / 2.8 + 34}
    result = review(tmp_path, project(depth=None, **OPEN), answers)
    assert (not_right(result), result["unsafe"], result["wasteful"]) == ({}, [], [])
    assert result["marks"]["F1.p"]["expected"] == approx(600 / 2.8 + 34)


def test_an_unsafe_size_is_flagged_and_what_follows_is_still_right(tmp_path):
    result = review(tmp_path, project(**OPEN), {"F1.b": 1.2, "F1.l": 1.2, "F1.p": 456.7})
    assert not_right(result) == {"F1.b": "wrong", "F1.l": "wrong"}
    assert "Mean pressure" in result["unsafe"][0]
    assert result["marks"]["F1.b"]["expected"] == 1.5


def test_a_size_that_passes_by_the_students_mistake_is_carried_and_still_flagged(tmp_path):
    result = review(
        tmp_path, project(**OPEN, building={"s_u": 100}), {"F1.b": 1.2, "F1.l": 1.2, "F1.R": 470}
    )
    assert not_right(result) == {"F1.b": "carried", "F1.l": "carried", "F1.R": "wrong"}
    assert result["unsafe"]


def test_a_wasteful_size_is_noted_and_costs_nothing(tmp_path):
    result = review(tmp_path, project(**OPEN), {"F1.b": 3, "F1.l": 3})
    assert result["score"] == 1 and "9.00 m², where 2.7 m² would do" in result["wasteful"][0]


def test_a_given_size_is_not_the_students_to_change(tmp_path):
    result = review(tmp_path, project(), {"F1.b": 3, "F1.p": 140})
    assert (not_right(result), result["unsafe"]) == ({"F1.b": "wrong", "F1.p": "carried"}, [])


def test_each_part_answers_for_its_own_check(tmp_path):
    case = project(SOFT | {"E": 6}, depth=None, cushion=SAND, loads={"N": 400}, **OPEN)
    answers = {"F1.depth": 0.3, "F1.b": 2, "F1.l": 2, "F1.cushion.thickness": 0.5}
    found = not_right(review(tmp_path, case | {"building": {"s_u": 200}}, answers))
    assert found == {"F1.depth": "wrong", "F1.cushion.thickness": "wrong"}


@pytest.mark.parametrize(
    ("diameter", "verdict", "wasteful"),
    [(8, "wrong", False), (12, "right", False), (16, "right", True)],
)
def test_bars(tmp_path, diameter, verdict, wasteful):
    # M = 180 × 2 × 0.8² / 2 = 115 kN·m needs about 7 cm² at h₀ = 0.52 m; ten bars fit.
    case = project(steps=[{"h": 0.6}], **CONCRETE)
    result = review(tmp_path, case, {"F1.bars_l.diameter": diameter, "F1.bars_l.spacing": 200})
    assert verdicts(result)["F1.bars_l.diameter"] == verdict
    assert bool(result["wasteful"]) is wasteful


@pytest.mark.parametrize(("h", "verdict"), [(0.2, "wrong"), (0.55, "right")])
def test_the_slab(tmp_path, h, verdict):
    assert verdicts(review(tmp_path, project(**CONCRETE), {"F1.h": h})) == {"F1.h": verdict}


@pytest.mark.parametrize("b", [-2, 0, 1e9, "wide"])
def test_an_impossible_size_does_not_stop_the_marking(tmp_path, b):
    found = verdicts(review(tmp_path, project(**OPEN), {"F1.b": b, "F1.M_c": 5.66}))
    assert found["F1.b"] != "right" and found["F1.M_c"] == "right"


def test_a_size_in_millimetres_is_one_slip(tmp_path):
    result = review(tmp_path, project(**OPEN), {"F1.b": 1800, "F1.l": 1.8, "F1.p": 225.2})
    assert not_right(result) == {"F1.b": "wrong"} and result["marks"]["F1.b"]["cause"] == "unit"
