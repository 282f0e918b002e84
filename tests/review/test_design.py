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
    case = project(SOFT | {"E": 6}, depth=None, cushion=SAND, loads={"N": 300}, **OPEN)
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


@pytest.mark.parametrize("answers", [{"F1.b": 0, "F1.l": 2}, {"F1.b": 2, "F1.l": 0}])
def test_a_side_of_nothing_is_no_design(tmp_path, answers):
    result = review(tmp_path, project(**OPEN), answers)
    assert result["score"] == 0 and "cannot be checked" in result["unsafe"][0]


def test_a_base_answers_for_the_given_slab_on_it(tmp_path):
    # A cantilever of 2.3 m under 600/(1.2 × 5) = 100 kPa: M = 317 kN·m, on six bars of 12 mm.
    bars = {"diameter": 12, "spacing": 200}
    case = project(steps=[{"h": 0.6}], bars_l=bars, bars_b=bars, **OPEN, **CONCRETE)
    result = review(tmp_path, case, {"F1.b": 1.2, "F1.l": 5})
    assert result["score"] == 0 and any("Steel along l" in text for text in result["unsafe"])


@pytest.mark.parametrize(
    "answers", [{"diameter": 10, "spacing": 400, "count": 12}, {"diameter": 12, "count": 2}]
)
def test_too_few_bars_are_unsafe_however_they_are_stated(tmp_path, answers):
    # 5 × 0.785 and 2 × 1.13 cm², where about 7 are needed.
    stated = {f"F1.bars_l.{key}": value for key, value in answers.items()}
    result = review(tmp_path, project(steps=[{"h": 0.6}], **CONCRETE), stated)
    assert result["unsafe"] and verdicts(result)["F1.bars_l.count"] == "wrong"


def test_a_wide_tolerance_does_not_make_a_base_safe(tmp_path):
    # p = 600/1.35² + 40 = 369 kPa is above R, and below the stated R that the tolerance admits.
    case = project(**OPEN, building={"s_u": 100}) | {"review": {"tolerance": 0.4}}
    result = review(tmp_path, case, {"F1.b": 1.35, "F1.l": 1.35, "F1.R": 370})
    assert not_right(result) == {"F1.b": "wrong", "F1.l": "wrong"} and result["unsafe"]


def test_a_footings_id_may_be_typed_in_cyrillic(tmp_path):
    result = review(tmp_path, project(id="A1", **OPEN), {"А1.b": 1.2, "А1.l": 1.2})
    assert result["unsafe"] and verdicts(result) == {"A1.b": "wrong", "A1.l": "wrong"}


def test_a_size_that_is_not_stated_is_named(tmp_path):
    result = review(tmp_path, project(**OPEN), {"F1.b": 1.8})
    assert result["remarks"] == ["Not stated, and so taken as: F1.l = 1.8 m."]
