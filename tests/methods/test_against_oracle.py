"""Random layered sites, held to an independent computation from closed forms."""

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import calcsheet
from tests import oracle

NORMS = pytest.mark.parametrize("norm", ["ge", "am", "ua"])
SEEDED = settings(
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=30,
    suppress_health_check=list(HealthCheck),
)
# Hypothesis favours small draws, and a seed spreads the sites evenly instead.
RANDOMS = st.randoms(use_true_random=True)

PLASTICITY = {"sandy_loam": 0.05, "loam": 0.12, "clay": 0.22}
SANDS = ["silty_sand", "fine_sand", "medium_sand", "coarse_sand"]


def between(rng, low, high, digits=1):
    return round(rng.uniform(low, high), digits)


def random_soil(rng, names=(*PLASTICITY, *SANDS)):
    name = rng.choice(names)
    e = rng.uniform(0.5, 0.9)
    w = round(rng.uniform(0.6, 0.95) * e / 2.68, 3)
    soil = {"soil": name, "gamma_s": 26.8, "w": w, "gamma": round(26.8 * (1 + w) / (1 + e), 2)}
    soil["tested"] = rng.random() < 0.7
    if name in SANDS:
        return soil | {"c": rng.randint(0, 6), "phi": between(rng, 24, 40), "E": rng.randint(9, 45)}
    w_P = round(w - rng.choice([-0.1, 0.1, 0.2, 0.3, 0.45, 0.6]) * PLASTICITY[name], 4)
    return soil | {
        "w_P": max(w_P, 0.05),
        "w_L": max(w_P, 0.05) + PLASTICITY[name],
        "c": rng.randint(8, 50),
        "phi": between(rng, 8, 26),
        "E": rng.choice([3, 4.5, 7, 10, 14, 20, 28]),
        "aquiclude": name == "clay" and rng.random() < 0.6,
    }


def random_site(rng):
    layers = [random_soil(rng) | {"thickness": between(rng, 0.6, 5)} for _ in range(4)]
    site = {"layers": [*layers, random_soil(rng)]}
    if rng.random() < 0.7:
        site["water_depth"] = between(rng, 0.5, 8)
    return site


def random_project(rng, norm, *, cushion=False):
    site, building = random_site(rng), {}
    shape = rng.choice(["pad", "pad", "strip", "circle"])
    wide = shape != "strip" and rng.random() < 0.2
    b = between(rng, 10, 24) if wide else between(rng, 1, 6)
    footing = {"id": "F1", "shape": shape, "b": b, "depth": between(rng, 1, 3.5), "loads": {"N": 0}}
    if shape == "pad":
        footing["l"] = round(b * rng.choice([0.6, 1, 1.2, 1.6, 2.2]), 1)
    if cushion:
        fill = random_soil(rng, ["coarse_sand", "medium_sand"])
        footing["cushion"] = fill | {"thickness": between(rng, 0.6, 3)}
    if rng.random() < 0.4:
        site["excavation"] = {"width": round(b * 2.2 + rng.uniform(1, 15), 1)}
        if shape != "strip" and rng.random() < 0.5:
            site["excavation"]["length"] = round(site["excavation"]["width"] * rng.uniform(1, 4))
    if rng.random() < 0.4:
        building |= {"rigid": True, "length": between(rng, 15, 70), "height": 15}
    if rng.random() < 0.3:
        building["basement"] = {
            "depth": between(rng, 1.2, 3),
            "width": rng.choice([12, 20, 30]),
            "floor_thickness": 0.2,
            "floor_gamma": 22,
        }
        footing["depth"] = round(building["basement"]["depth"] + rng.uniform(0.7, 1.5), 1)
    project = {"norm": norm, "site": site, "building": building, "footings": [footing]}
    force = round(oracle.Footing(project).area * rng.uniform(130, 350))
    footing["loads"] = {
        "N": force,
        "M_b": round(force * b * rng.uniform(-0.05, 0.05)),
        "Q_b": round(force * rng.uniform(-0.02, 0.02)),
        "includes_footing": "basement" in building or rng.random() < 0.2,
    }
    if shape != "strip":
        footing["loads"]["M_l"] = round(force * b * rng.uniform(-0.04, 0.04))
    return project


def assert_underlying(values, prefix, expected, z):
    """The table of alpha is read along chords, up to 2 % off the curve; sigma_z and b_z follow."""
    sigma_z, b_z, r_z = expected.underlying(z)
    assert values[f"{prefix}.sigma_z"] == pytest.approx(sigma_z, rel=0.02)
    assert values[f"{prefix}.b_z"] == pytest.approx(b_z, rel=0.02)
    assert values[f"{prefix}.R_z"] == pytest.approx(r_z, rel=0.01)


@NORMS
@SEEDED
@given(rng=RANDOMS)
def test_resistance_and_pressures(norm, rng):
    project = random_project(rng, norm)
    values, expected = calcsheet.calculate(project).values, oracle.Footing(project)
    assert values["F1.R"] == pytest.approx(expected.resistance(), rel=0.01)
    assert values["F1.p"] == pytest.approx(expected.p)
    assert (values["F1.p_min"], values["F1.p_max"]) == pytest.approx(expected.extreme_pressures())


@NORMS
@SEEDED
@given(rng=RANDOMS)
def test_settlement(norm, rng):
    project = random_project(rng, norm, cushion=rng.random() < 0.25)
    values, expected = calcsheet.calculate(project).values, oracle.Footing(project)
    assert values["F1.H_c"] == pytest.approx(expected.compressible_depth(), rel=0.02)
    summed = values.get("F1.s_half_space", values["F1.s"])
    assert summed == pytest.approx(expected.settlement(), rel=0.03)


@NORMS
@SEEDED
@given(rng=RANDOMS)
def test_cushion_and_underlying_layers(norm, rng):
    project = random_project(rng, norm, cushion=True)
    values, expected = calcsheet.calculate(project).values, oracle.Footing(project)
    assert values["F1.R"] == pytest.approx(expected.resistance(), rel=0.01)
    thickness = project["footings"][0]["cushion"]["thickness"]
    assert_underlying(values, "F1.cushion", expected, thickness)
    for stratum in expected.ground.strata:
        z = stratum.top - expected.depth
        if thickness + 1e-6 < z < values["F1.H_c"] - 1e-6:
            assert_underlying(values, f"F1.layer.{stratum.number}", expected, z)


@NORMS
@pytest.mark.parametrize("pressure", [20, 50, 70])
def test_base_lighter_than_the_soil_it_replaces(norm, pressure):
    sand = {"soil": "medium_sand", "gamma": 19, "gamma_s": 26.6, "w": 0.15, "c": 1, "phi": 35}
    loads = {"N": pressure * 9, "includes_footing": True}
    project = {
        "norm": norm,
        "site": {"layers": [sand | {"E": 30}], "excavation": {"width": 20}},
        "footings": [{"id": "F1", "depth": 4, "b": 3, "l": 3, "loads": loads}],
    }
    expected = oracle.Footing(project).settlement()
    assert calcsheet.calculate(project).values["F1.s"] == pytest.approx(expected, rel=0.03)


@NORMS
@SEEDED
@given(rng=RANDOMS)
def test_frost_depth(norm, rng):
    topsoil = {"soil": "topsoil", "gamma": 15, "thickness": between(rng, 0.1, 0.5)}
    layers = [random_soil(rng) | {"thickness": between(rng, 0.2, 0.9)} for _ in range(2)]
    site = {"layers": [topsoil, *layers, random_soil(rng)], "frost": {"M_t": between(rng, 2, 60)}}
    footing = {"id": "F1", "depth": 2.5, "b": 2, "l": 2, "loads": {"N": 500}}
    values = calcsheet.calculate({"norm": norm, "site": site, "footings": [footing]}).values
    assert values["site.d_fn"] == pytest.approx(oracle.frost_depth(site), rel=1e-3)
