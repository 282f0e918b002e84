"""The raise of R, interrupted strips, and R from R₀."""

import pytest
import yaml
from pytest import approx

import calcsheet
from tests.support import LOAM, NORMS, ROOT, SAND, assert_recomputes, calculate, problems, project

R = 1.2 * (0.51 * 2 * 18 + 3.06 * 2 * 18 + 5.66 * 20)
ULTIMATE = {"group": "ultimate", "N": 1300}
SLABS = {"length": 1.2, "gap": 0.4}


def settlement_under(p, norm):
    return calculate(norm=norm, loads={"N": 4 * p, "includes_footing": True}).values["F1.s"]


def raised(norm, s_u, **keys):
    loads = [{"N": 4 * (1.1 * R - 40)}, ULTIMATE]
    return calculate(norm=norm, raise_R=True, building={"s_u": s_u}, loads=loads, **keys)


@pytest.mark.parametrize("norm", NORMS)
def test_a_small_settlement_raises_R(norm):
    s = settlement_under(R, norm)
    small, great = raised(norm, s / 0.35), raised(norm, s / 0.75)
    assert small.values["F1.raise.n_R"] == approx(0.35)
    assert (small.values["F1.R"], small.values["F1.R_allowed"]) == approx((R, 1.2 * R))
    assert great.values["F1.R_allowed"] == approx(R)
    assert (small.checks["F1.p"].ok, great.checks["F1.p"].ok) == (True, False)
    assert "F1.R_allowed" not in calculate(norm=norm).values
    assert_recomputes(small)


def test_the_raised_pressure_may_take_half_of_the_limit():
    weak = LOAM | {"c": 5, "phi": 8}  # much of its R only replaces the soil dug out
    free = calculate(weak, norm="am", raise_R=True, building={"s_u": 400}).values
    s_u = free["F1.raise.s_R"] / 0.39
    held = calculate(weak, norm="am", raise_R=True, building={"s_u": s_u}).values
    assert held["F1.raise.n_r"] > 0.5
    assert held["F1.R_allowed"] == held["F1.R"] == approx(free["F1.R_allowed"] / 1.2)


def test_the_ukrainian_raise_is_interpolated_and_may_be_justified():
    s = settlement_under(R, "ua")
    assert raised("ua", s / 0.55).values["F1.R_allowed"] == approx(1.1 * R)
    assert raised("ua", s / 0.3, raise_justified=True).values["F1.R_allowed"] == approx(1.3 * R)
    other = raised("am", 400, raise_justified=True)
    assert other.values["F1.R_allowed"] == approx(1.2 * R)
    assert any("no greater raise" in warning for warning in other.warnings())


def test_the_raise_needs_a_limit_and_the_bearing_capacity():
    result = calculate(norm="am", raise_R=True, building={"type": "radio_tower"})
    assert result.values["F1.R_allowed"] == approx(R)
    assert "not raised" in result.warnings()[0]
    assert "bearing capacity" in calculate(LOAM | {"E": 40}, raise_R=True).warnings()[0]


@pytest.mark.parametrize(
    ("soil", "cut", "k_d"),
    [
        (SAND | {"e": 0.55}, None, 1.225),
        (SAND | {"e": 0.75}, None, 1),  # loose
        (LOAM | {"e": 0.45}, None, 1.06),  # I_L = 0.4 governs
        (LOAM | {"e": 0.8}, 0.1, 1.15),
        (LOAM, None, 1),  # e is not known
    ],
)
def test_the_factor_of_an_interrupted_strip(soil, cut, k_d):
    values = calculate(soil, shape="strip", slabs=SLABS | {"cut_corners": cut}).values
    assert values["F1.slabs.R"] == approx(k_d * values["F1.R"])


@pytest.mark.parametrize(("N", "ok"), [(390, True), (410, False)])
def test_the_true_pressure_under_the_slabs(N, ok):
    keys = {"shape": "strip", "loads": {"N": N, "M_b": 10}}
    result = calculate(LOAM | {"e": 0.5}, slabs=SLABS, **keys)
    p = N * 1.6 / (2 * 1.2) + 20 * 2
    assert result.values["F1.slabs.p"] == approx(p)
    assert result.values["F1.slabs.p_max"] == approx(p + 10 * 1.6 / (1.2 * 2**2 / 6))
    assert result.checks["F1.slabs.p"].ratio == approx(p / (1.06 * R))
    assert result.checks["F1.slabs.p"].ok is ok
    assert result.values["F1.s"] == calculate(**keys).values["F1.s"]
    assert_recomputes(result)


GRAVEL = {"soil": "gravel", "gamma": 20, "E": 40}  # R₀ = 500 kPa; no c and φ
CLAY = {"soil": "clay", "gamma": 19, "e": 0.8, "I_L": 0, "E": 20}  # R₀ = 300 kPa


@pytest.mark.parametrize(
    ("soil", "b", "depth", "expected"),
    [
        (GRAVEL, 1, 2, 500),
        (GRAVEL, 3, 1, 500 * (1 + 0.125 * 2) * 3 / 4),
        (GRAVEL, 2, 3, 500 * 1.125 + 0.25 * 20 * 1),
        (CLAY, 2, 4, 300 * 1.05 + 0.15 * 19 * 2),
    ],
)
def test_R_from_the_table(soil, b, depth, expected):
    keys = {"norm": "am", "building": {"responsibility": 3}}
    result = calculate(soil, R_from_table=True, b=b, l=b, depth=depth, **keys)
    assert result.values["F1.R"] == approx(expected)
    assert not any("preliminary" in warning for warning in result.warnings())
    assert_recomputes(result)


@pytest.mark.parametrize(("norm", "responsibility"), [("am", 2), ("ge", 3)])
def test_R_from_the_table_may_be_preliminary(norm, responsibility):
    building = {"responsibility": responsibility}
    result = calculate(GRAVEL, norm=norm, building=building, R_from_table=True, b=None, l=None)
    assert result.ok
    assert "preliminary" in result.warnings()[0]


def test_a_deeper_layer_without_strength_takes_the_table_too():
    values = calculate(CLAY | {"thickness": 3}, GRAVEL, R_from_table=True).values
    b_z = values["F1.layer.2.b_z"]
    assert values["F1.layer.2.R_z"] == approx(500 * (1 + 0.125 * (b_z - 1)) + 0.25 * 19 * 1)


@pytest.mark.parametrize(
    ("keys", "place"),
    [
        ({"R_from_table": True}, "site.layers.1.soil"),
        ({"R_from_table": True, "raise_R": True}, "footings.1.raise_R"),
        ({"raise_justified": True}, "footings.1.raise_R"),
        ({"slabs": SLABS}, "footings.1.slabs"),
        ({"shape": "strip", "slabs": SLABS | {"gap": 0}}, "footings.1.slabs"),
        ({"shape": "strip", "slabs": SLABS, "column": {"b": 0.4}}, "footings.1.column"),
    ],
)
def test_refusals(keys, place):
    assert [problem.key for problem in problems(project(**keys))] == [place]


def test_the_example():
    result = calcsheet.calculate(ROOT / "fixtures" / "interrupted-strip.yaml")
    assert result.ok
    assert_recomputes(result)


@pytest.mark.parametrize(
    ("soil", "water", "R_0", "k_1"),
    [("fine_sand", 1, 200, 0.125), ("silty_sand", 2.5, 100, 0.05), ("silty_sand", 3, 250, 0.05)],
)
def test_a_dry_sample_does_not_give_the_table_value_below_the_water(soil, water, R_0, k_1):
    sand = {"soil": soil, "gamma": 17.5, "gamma_s": 26.6, "w": 0.08, "c": 2, "phi": 32, "E": 28}
    result = calculate(sand, norm="am", R_from_table=True, site={"water_depth": water})
    assert result.values["F1.R"] == approx(R_0 * (1 + k_1))
    assert_recomputes(result)


@pytest.mark.parametrize("name", ["fill", "collapsible"])
def test_no_raise_where_fill_or_wetting_adds_to_the_settlement(name):
    source = yaml.safe_load((ROOT / "fixtures" / f"{name}.yaml").read_text(encoding="utf-8"))
    source["footings"] = [source["footings"][0] | {"raise_R": True}]
    result = calcsheet.calculate(source | {"language": "en"})
    assert result.values["F1.R_allowed"] == result.values["F1.R"]
    assert any("fill or wetting" in text for text in result.warnings())


def test_keys_that_do_not_fit_the_footing_are_warned_of():
    rock = {"soil": "rock", "gamma": 24, "R_c": 30}
    assert any("raise_R" in text for text in calculate(rock, raise_R=True).warnings())
    strip = calculate(building={"raft": True}, shape="strip", loads={"N": 300})
    assert any("not rafts" in text for text in strip.warnings())
    assert not calculate(building={"raft": True}).warnings()


def test_a_georgian_workhouse_has_the_lesser_limit_of_elevators():
    assert calculate(building={"type": "elevator_workhouse"}).values["building.s_u"] == 300
