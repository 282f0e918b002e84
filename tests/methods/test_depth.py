import pytest
from pytest import approx

from tests.support import LOAM, SAND, TOPSOIL, calculate

FROST = {"frost": {"d_fn": 1.5}}
LOOSE = SAND | {"e": 0.8}


def test_the_frost_factor_is_the_mean_over_the_depth_that_freezes():
    # z² = 6·(0.23·1 + 0.30·(z − 1))
    site = {"frost": {"M_t": 36}}
    result = calculate(TOPSOIL, LOAM | {"thickness": 0.5}, SAND, site=site)
    assert result.values["site.d_fn"] == approx((1.8 + (1.8**2 - 4 * 0.42) ** 0.5) / 2)


@pytest.mark.parametrize(
    ("norm", "layer", "water", "depth"),
    [
        ("ua", LOAM, None, 1.7),  # d_f = 1.65
        ("ua", LOAM | {"I_L": 0.1}, None, 0.9),
        ("ua", LOAM | {"I_L": 0.25}, None, 1.7),
        ("ge", LOAM | {"I_L": 0.25}, None, 0.9),
        ("ge", LOAM | {"I_L": 0.1}, 3.6, 1.7),
        ("ge", LOAM | {"I_L": 0.1}, 3.7, 0.9),
        ("ge", SAND, 1, 0.5),
        ("ge", SAND | {"soil": "fine_sand"}, 1, 1.7),
        ("am", LOAM, 3.1, 0.5),
        ("am", SAND, 3.0, 1.7),
    ],
)
def test_each_norm_has_its_own_frost_rule(norm, layer, water, depth):
    result = calculate(layer, norm=norm, site=FROST | {"water_depth": water}, depth=None)
    assert result.values["F1.depth"] == depth


def test_heating_lowers_the_frost_depth_and_a_ledge_raises_it():
    keys = {
        "site": FROST,
        "building": {"temperature": 17, "floor": "on_ground"},
        "column": {"b": 0.4},
    }
    assert calculate(**keys).values["F1.d_f"] == approx(0.6 * 1.5)
    assert calculate(norm="ua", **keys).values["F1.d_f"] == approx((0.6 + 0.1 * (0.8 - 0.5)) * 1.5)


def test_the_base_goes_half_a_metre_into_the_bearing_layer():
    layers = (TOPSOIL, LOOSE | {"thickness": 1.2}, LOAM)
    assert calculate(*layers, depth=None).values["F1.depth"] == 2.2
    assert calculate(*layers, depth=1.5).checks["F1.depth"].ratio == approx(2.2 / 1.5)


def test_loose_sand_without_end_is_no_bearing_layer_at_any_depth():
    result = calculate(LOOSE)
    assert not result.checks["F1.depth"].ok
    assert result.values["F1.gamma_c1"] == 1


def test_a_base_in_topsoil_fails_and_says_what_was_not_checked():
    result = calculate(TOPSOIL, LOAM, depth=0.3)
    assert list(result.checks) == ["F1.depth"]
    assert not result.ok
    assert "Pressure and settlement" in result.summary()


@pytest.mark.parametrize(("procedure", "depth"), [("norm", 2.7), ("course", 3.3)])
def test_a_basement_sets_the_depth(procedure, depth):
    building = {"basement": {"depth": 2.2, "width": 12, "floor_thickness": 0.2}}
    assert calculate(building=building, procedure=procedure, depth=None).values["F1.depth"] == depth


def test_without_frost_the_sheet_says_so():
    assert "Frost: the project gives no frost depth." in calculate().summary()
