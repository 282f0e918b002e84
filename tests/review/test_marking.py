"""The usual footing of tests.support: 2 × 2 m, 2 m deep, on loam with φ = 20° and c = 20 kPa."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import calcsheet
from tests.review.papers import not_right, review, verdicts
from tests.support import LOAM, NORMS, SAND, course, project

R = 1.2 * (0.51 * 2 * 18 + 3.06 * 2 * 18 + 5.66 * 20)  # 290.1
OPEN = {"b": None, "l": None}


def test_the_course_case_by_hand(tmp_path):
    answers = {
        "soil.2.e": 0.91,
        "F1.b": 3.6,
        "F1.l": 3.6,
        "F1.R": 208,
        "F1.p": "205,8 кПа",
        "F1.s": "4.3 cm",
    }
    result = review(tmp_path, course(), answers)
    assert (not_right(result), result["score"]) == ({}, 1)
    assert result["marks"]["F1.R"]["expected"] == approx(208.74, abs=0.01)


@pytest.mark.parametrize("procedure", ["norm", "course"])
@pytest.mark.parametrize("norm", NORMS)
def test_our_own_sheet_is_right_in_every_value(tmp_path, norm, procedure):
    case = course(norm=norm, procedure=procedure)
    case["footings"] = [case["footings"][0] | OPEN]
    steps = calcsheet.calculate(case).to_json()["steps"]
    result = review(
        tmp_path, case, {step["id"]: step["shown"] for step in steps if "shown" in step}
    )
    assert not_right(result) == {} and len(result["marks"]) > 300


def test_one_slip_costs_one_mark(tmp_path):
    e = 0.81  # for 0.91; the table then gives c = 23 − 5 × 0.6 and φ = 21 − 2 × 0.6
    c, phi, M_gamma, M_q, M_c = 20, 19.8, 0.502, 3.026, 5.624
    resistance = 1.2 / 1.1 * (M_gamma * 3.6 * 16.9 + M_q * 1.8 * 16.51 + M_c * c)
    answers = {
        "soil.2.e": e,
        "soil.2.c": c,
        "soil.2.phi": phi,
        "F1.R": round(resistance),
        "F1.p": 206,
    }
    result = review(tmp_path, course(), answers)
    assert not_right(result) == {"soil.2.e": "wrong"} | dict.fromkeys(
        ("soil.2.c", "soil.2.phi", "F1.R"), "carried"
    )
    assert result["score"] == approx(0.8)
    assert "soil.2.e" in result["marks"]["F1.R"]["hint"]


def test_a_second_slip_is_found_behind_the_first(tmp_path):
    result = review(tmp_path, project(), {"F1.M_c": 7.5, "F1.R": 1.23 * (R + 1.2 * 20 * 1.84)})
    assert not_right(result) == {"F1.M_c": "wrong", "F1.R": "wrong"}


def test_a_miscopied_value_does_not_spoil_what_follows(tmp_path):
    answers = {"F1.M_q": 30.6, "F1.M_c": 7.5, "F1.R": R + 1.2 * 20 * 1.84}
    assert verdicts(review(tmp_path, project(), answers))["F1.R"] == "carried"


def test_a_value_that_nothing_can_be_calculated_from(tmp_path):
    answers = {"soil.2.e": -91, "soil.2.I_L": 0.6, "soil.2.c": 14.8, "F1.p": 206}
    found = verdicts(review(tmp_path, course(), answers))
    assert list(found.values()) == ["wrong", "wrong", "carried", "right"]


@pytest.mark.parametrize(
    ("answers", "verdict"),
    [
        ({"F1.M_c": 5.66}, "right"),  # the nearest row
        ({"F1.M_c": 5.73}, "right"),
        ({"F1.M_c": 5.84}, "wrong"),
        ({"F1.R": R}, "right"),  # the nearest row, unstated
        ({"F1.R": 0.95 * R}, "wrong"),
    ],
)
def test_a_table_may_be_read_at_its_nearest_row(tmp_path, answers, verdict):
    assert set(verdicts(review(tmp_path, project(LOAM | {"phi": 20.4}), answers)).values()) == {
        verdict
    }


def test_a_factor_from_a_table_is_not_rounded(tmp_path):
    assert not_right(review(tmp_path, project(LOAM | {"I_L": 0.1}), {"F1.gamma_c1": 1.2})) == {
        "F1.gamma_c1": "wrong"
    }


def test_the_teacher_sets_questions_tolerances_and_weights(tmp_path):
    rules = {
        "questions": ["F1.R", "F1.p", "F1.M_*"],
        "tolerances": {"F1.R": "6 %"},
        "weights": {"F1.p": 4},
    }
    answers = {"F1.R": 1.05 * R, "F1.p": 1.05 * 190, "F1.M_q": 3.06, "F1.M_c": None, "F1.k": 1.3}
    result = review(tmp_path, project() | {"review": rules}, answers | {"F1.k": 1})
    assert not_right(result) == {"F1.M_gamma": "missing", "F1.M_c": "missing", "F1.p": "wrong"}
    assert result["score"] == approx(2 / 8)


@pytest.mark.parametrize(
    "text", ["290,1", "p = 290.1 kPa", "0,29 МПа", "2.96 кгс/см²", "2,9·10²", "≈290"]
)
def test_a_number_as_students_type_it(tmp_path, text):
    assert not_right(review(tmp_path, project(), {"f1.r": text})) == {}


def test_what_is_no_number_or_no_id_is_said(tmp_path):
    answers = {
        "F1.R": "see over",
        "F1.p": "190 m",
        "F1.RR": 1,
        "F1.phi_II": "20°00'",
        "F1.A": "4,000",
    }
    result = review(tmp_path, project(), answers)
    assert not_right(result) == {"F1.R": "missing", "F1.p": "wrong"}
    assert "does not fit" in result["marks"]["F1.p"]["hint"]
    assert (
        "Did you mean “F1.R”" in result["remarks"][0]
        and "decimals or thousands" in result["remarks"][1]
    )


WET = {"site": {"water_depth": 2}}
OBLONG = {"l": 3, "loads": {"N": 600, "M_l": 90}}
LAYERS = [SAND | {"gamma": 15, "thickness": 2}, LOAM]


@pytest.mark.parametrize(
    ("case", "name", "answer", "cause"),
    [
        (project(), "F1.R", R / 1000, "unit"),
        (project(), "F1.R", R / 9.81, "unit"),
        (course(), "soil.2.I_P", 13, "percent"),
        (course(), "soil.2.gamma_d", 16.9 / 21, "percent"),
        (project(), "F1.phi_II", math.radians(20), "radians"),
        (
            project(cushion=SAND | {"thickness": 1, "angle": 35}),
            "F1.cushion.b",
            2 + 2 * math.tan(35),
            "radians",
        ),
        (project(), "F1.M_c", 5.48, "table"),
        (project(), "F1.M_q", 5.66, "table"),
        (project(), "F1.gamma_c1", 1.25, "table"),
        (project(), "F1.p", 150, "weight"),
        (project(**OBLONG), "F1.p_max", 100 + 90 / 3, "weight"),
        (project(**WET), "F1.R", R, "buoyancy"),
        (project(*LAYERS), "F1.R", 1.2 * (0.51 * 2 * 15 + 3.06 * 2 * 18 + 5.66 * 20), "weights"),
        (project(**OBLONG), "F1.p_max", 140 + 90 / 2, "sides"),
        (project(), "F1.row.5.alpha", 0.703, "half_depth"),
        (project(), "F1.R", R - 1.2 * 0.51 * 2 * 18, "term"),
    ],
)
def test_the_cause_is_named(tmp_path, case, name, answer, cause):
    mark = review(tmp_path, case, {name: float(f"{answer:.4g}")})["marks"][name]
    assert (mark["verdict"], mark["cause"]) == ("wrong", cause)


def settlement(alpha, gamma=18, beta=0.8):
    """By thin layers, down to a fifth of the overburden."""
    z, s = 0.005, 0
    while 154 * alpha(z) > 0.2 * (36 + gamma * z):
        z, s = z + 0.01, s + beta * 154 * alpha(z) * 0.01 / 10
    return round(s, 1)


def square(xi):
    root = math.sqrt(2 + xi**2)
    return 2 / math.pi * (math.atan(1 / (xi * root)) + 2 * xi / ((1 + xi**2) * root))


@pytest.mark.parametrize(
    ("keys", "s", "cause"),
    [
        ({}, settlement(square), ""),
        ({}, settlement(square, beta=1), "beta"),
        ({}, settlement(lambda z: square(z / 2)), "half_depth"),
        (WET, settlement(square), "buoyancy"),
        ({}, settlement(lambda z: square(z / 2), beta=1), "half_depth+beta"),
    ],
)
def test_a_cause_deep_in_the_settlement(tmp_path, keys, s, cause):
    mark = review(tmp_path, project(**keys), {"F1.s": s})["marks"]["F1.s"]
    assert (mark["verdict"], mark["cause"]) == ("wrong" if cause else "right", cause)


def test_a_misprint_is_not_the_students_fault(tmp_path):
    resistance = 1.2 * (0.69 * 9 * 18 + 3.65 * 0.5 * 18 + 6.24 * 1)
    case = project(LOAM | {"phi": 23, "c": 1}, b=9, l=9, depth=0.5)
    for answers in ({"F1.M_gamma": 0.69, "F1.R": resistance}, {"F1.R": resistance}):
        result = review(tmp_path, case, answers)
        first = next(iter(result["marks"].values()))
        assert (result["score"], first["verdict"], first["cause"]) == (1, "right", "misprint")


def test_with_no_cause_the_right_working_is_shown(tmp_path):
    mark = review(tmp_path, project(), {"F1.p": 227})["marks"]["F1.p"]
    assert mark["cause"] == "" and "600/4.00 + 20·2 = 190.0 kPa" in mark["hint"]


def test_one_misconception_down_a_table_costs_one_mark(tmp_path):
    answers = {f"F1.row.{n}.xi": round(0.2 * n, 1) for n in (1, 2, 3)}
    assert list(verdicts(review(tmp_path, project(), answers)).values()) == [
        "wrong",
        "carried",
        "carried",
    ]


def test_a_student_may_divide_the_ground_in_their_own_way(tmp_path):
    answers = {"F1.s": 0.8 * 154 * 0.8 * (0.5 + 0.8 + 0.449 + 0.257 + 0.16 + 0.108 / 2) / 10}
    for n, alpha in enumerate((0.8, 0.449, 0.257, 0.16, 0.108), 1):
        answers |= {f"F1.row.{n}.z": round(0.8 * n, 1), f"F1.row.{n}.alpha": alpha}
    assert not_right(review(tmp_path, project(), answers)) == {}
    assert "F1.row.1.z" in not_right(review(tmp_path, project(), {"F1.row.1.z": 1.5}))


def test_the_rounds_of_sizing_are_marked(tmp_path):
    case = project(procedure="course", **OPEN)
    first = R - 1.2 * 0.51 * 18
    area = 600 / first  # the weight is left out
    answers = {
        "F1.round.1.R": first,
        "F1.round.1.A": area,
        "F1.round.1.b": area**0.5,
        "F1.b": 1.8,
        "F1.l": 1.8,
    }
    result = review(tmp_path, case, answers)
    assert not_right(result) == {"F1.round.1.A": "wrong", "F1.round.1.b": "carried"}
    assert result["marks"]["F1.round.1.A"]["cause"] == "weight"


@settings(max_examples=15)
@given(st.floats(0.3, 3), st.sampled_from(["F1.R", "F1.p", "F1.sigma_zg0", "F1.p_0", "F1.M_q"]))
def test_a_value_is_right_only_near_the_right_one(tmp_path_factory, factor, name):
    right = calcsheet.calculate(project()).values[name]
    result = review(tmp_path_factory.mktemp("paper"), project(), {name: f"{factor * right:.3f}"})
    assert abs(abs(factor - 1) - 0.01) < 0.001 or (not not_right(result)) == (
        abs(factor - 1) < 0.01
    )


def test_a_small_value_is_not_nothing(tmp_path):
    case = project(loads={"N": 600, "M_l": 60})
    mark = review(tmp_path, case, {"F1.i_l": 0})["marks"]["F1.i_l"]
    assert 0 < mark["expected"] < 0.005 and (mark["verdict"], mark["cause"]) == ("wrong", "")


def test_a_rounded_value_in_per_cent(tmp_path):
    soil = {"w": 0.24, "w_P": 0.19, "w_L": 0.33}  # I_L = 0.05/0.14 = 0.357
    case = project({key: value for key, value in LOAM.items() if key != "I_L"} | soil)
    assert review(tmp_path, case, {"soil.1.I_L": 36.0})["marks"]["soil.1.I_L"]["cause"] == "percent"


def test_an_unstated_factor_from_the_wrong_row(tmp_path):
    case = project()
    case["site"] |= {"frost": {"M_t": 25}}  # a loam has d_0 = 0.23, and a fine sand 0.28
    mark = review(tmp_path, case, {"site.d_fn": 0.28 * 5})["marks"]["site.d_fn"]
    assert (mark["expected"], mark["cause"]) == (pytest.approx(0.23 * 5), "table")
