"""The course guide's site. The round figures are those of the closed-form solutions."""

import pytest
from pytest import approx

import calcsheet
from tests.support import NORMS, assert_recomputes, course, step


def test_the_loam():
    values = calcsheet.calculate(course()).values
    e = 26.9 * 1.2 / 16.9 - 1
    share = (e - 0.85) / 0.1
    expected = {
        "gamma_d": 16.9 / 1.2,
        "e": e,
        "S_r": 0.2 * 26.9 / (10 * e),
        "w_sat": 10 * e / 26.9,
        "I_P": 0.13,
        "I_L": 0.04 / 0.13,
        "gamma_sb": 16.9 / (1 + e),
        "c": 18 - 3 * share,
        "phi": 19 - 2 * share,
        "E": 11 - 3 * share,
        "c_I": (18 - 3 * share) / 1.5,
        "phi_I": (19 - 2 * share) / 1.15,
        "E_e": 5 * (11 - 3 * share),
    }
    assert {key: values[f"soil.2.{key}"] for key in expected} == approx(expected)


@pytest.mark.parametrize(
    ("norm", "s", "limit"), [("ua", 43.1, 100), ("ge", 47.7, 80), ("am", 47.7, 80)]
)
def test_the_footing_on_natural_soil(norm, s, limit):
    result = calcsheet.calculate(course(norm=norm))
    p, bending = 2200 / 3.6**2 + 36, 250 / (3.6**3 / 6)
    assert result.ok
    assert result.values["F1.R"] == approx(208.7, abs=0.1)
    assert result.values["F1.s"] == approx(s, rel=0.005)
    assert [result.values[f"F1.{key}"] for key in ("p", "p_max", "p_min")] == approx(
        [p, p + 2 * bending, p - 2 * bending]
    )
    assert result.checks["F1.s"].ratio == approx(s / limit, rel=0.005)
    assert result.checks["F1.p_max"].ratio == approx((p + 2 * bending) / (1.5 * 208.7), rel=0.001)
    assert result.checks["F1.p_max_l"].ratio == approx((p + bending) / (1.2 * 208.7), rel=0.001)
    assert result.values["F1.d_f"] == approx(1.1 * 0.23 * 12**0.5)


def test_the_footing_on_a_cushion():
    values = calcsheet.calculate(course()).values
    assert values["F2.cushion.sigma_z"] == approx(165, rel=0.01)
    assert values["F2.cushion.R_z"] == approx(435, rel=0.005)
    assert values["F2.cushion.b"] == approx(2.1 + 2 * 3)
    assert values["F1.layer.3.gamma_c1"] == 1  # the silty sand is loose


@pytest.mark.parametrize("procedure", ["norm", "course"])
@pytest.mark.parametrize("norm", NORMS)
def test_every_line_recomputes(norm, procedure):
    assert_recomputes(calcsheet.calculate(course(norm=norm, procedure=procedure)))


@pytest.mark.parametrize(
    ("norm", "source"),
    [
        ("ge", "PN 02.01-08, art. 11, cl. 6, (7)"),
        ("am", "HHShN IV-10.01.01-2006, cl. 5.6.4, (7)"),
        ("ua", "DBN V.2.1-10-2009 (course guide), (Г.1)"),
    ],
)
def test_a_step_cites_its_own_norm(norm, source):
    assert step(calcsheet.calculate(course(norm=norm)), "F1.R")["source"] == source


def test_a_corrected_cell_has_a_footnote_only_where_it_is_misprinted():
    def footnotes(norm):
        return step(calcsheet.calculate(course(norm=norm)), "F2.cushion.M_gamma").get("footnotes")

    assert (
        footnotes("ge")
        == footnotes("am")
        == ["Misprint in the source: it prints 0.69; 0.66 is used."]
    )
    assert footnotes("ua") is None


def test_the_course_procedure_has_its_own_conventions():
    values = calcsheet.calculate(course(procedure="course")).values
    assert values["soil.2.E_e"] == approx(1.1 * values["soil.2.E"])
    assert values["soil.2.phi_I"] == approx(values["soil.2.phi"] / 1.1)
    parts = [values[f"F1.row.12.S_{n}"] for n in (1, 2, 3)]
    assert parts[2] == approx(parts[1] / 1.1)
    assert values["F1.s"] == approx(parts[0] - parts[1] + parts[2])
