import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calcsheet
from tests.support import LOAM, NORMS, SAND, assert_recomputes, problems

ROCK = {"soil": "rock", "rock_depth": 2, "R_c": 60}
CULVERT = {"structure": "culvert", "opening": 2, "barrels": 1, "d_fn": 1}


def project(norm="am", **keys):
    entry = {"id": "P1", "method": "bridge_depth", "soil": "loam"} | keys
    return {"norm": norm, "calculations": [entry]}


@pytest.mark.parametrize(
    ("keys", "check", "least"),
    [
        ({}, "bed", 1),
        ({"scour": 1.4, "scour_greatest": 1.6}, "scour", 3.9),
        ({"scour": 1.4, "scour_greatest": 2.4}, "scour_greatest", 4.4),
        ({"d_fn": 1.5}, "frost", 1.65),
        ({"d_fn": 1.5, "water_depth": 9}, "bed", 1),
        (ROCK | {"scour": 2}, "rock", 2.1),
        (ROCK | {"R_c": 50}, "rock", 2.25),
        (ROCK | {"scour": 2.5}, "scour", 5),
        (CULVERT | {"barrels": 2}, "frost", 1.1),
        (CULVERT | {"opening": 2.5}, "frost", 1.1),
    ],
)
def test_the_least_depth_passes_and_a_centimetre_less_fails(keys, check, least):
    chosen = calcsheet.calculate(project(**keys))
    assert chosen.ok and chosen.values["P1.depth"] == pytest.approx(least)
    assert_recomputes(chosen)
    checks = calcsheet.calculate(project(**keys, depth=least - 0.01)).checks
    assert [name for name, found in checks.items() if not found.ok] == [f"P1.{check}"]


def test_a_small_culvert_is_free_of_the_frost():
    assert not calcsheet.calculate(project(**CULVERT, depth=0.3)).checks


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.sampled_from(NORMS), st.floats(0.01, 9), st.floats(0, 2), st.floats(0, 6))
def test_the_chosen_depth_is_the_first_that_passes(norm, scour, more, d_fn):
    result = calcsheet.calculate(project(norm, scour=scour, scour_greatest=scour + more, d_fn=d_fn))
    least = max(scour + 2.5, scour + more + 2, 1.1 * d_fn)
    assert result.ok and -1e-6 < result.values["P1.depth"] - least < 0.05


def test_the_site_gives_the_frost_and_the_layer():
    site = {"frost": {"M_t": 36}, "layers": [LOAM | {"thickness": 1.5}, SAND]}
    result = calcsheet.calculate(project(soil=None, layer=1) | {"site": site})
    assert result.values["P1.d_f"] == pytest.approx(1.1 * 0.23 * 6)
    assert any("does not lie in layer 1" in text for text in result.warnings())


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        ({"scour_greatest": 2}, "scour"),
        ({"scour": 2, "scour_greatest": 1}, "scour_greatest"),
        ({"R_c": 20}, "R_c"),
        (ROCK | {"R_c": None}, "R_c"),
        ({"soil": "peat"}, "soil"),
        ({"opening": 1}, "opening"),
        (CULVERT | {"scour": 1}, "scour"),
        (CULVERT | {"barrels": None}, "barrels"),
    ],
)
def test_refusals(keys, key):
    assert [problem.key for problem in problems(project(**keys))] == [f"calculations.1.{key}"]
