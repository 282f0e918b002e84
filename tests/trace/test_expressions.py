import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from calcsheet.messages import verbatim
from calcsheet.render.calculator import calculator_line
from calcsheet.render.language import language
from calcsheet.render.notation import linear
from calcsheet.render.statement import condition, equation
from calcsheet.render.wording import Wording, flat
from calcsheet.trace import (
    Band,
    Const,
    Lookup,
    OutOfTable,
    Series,
    Sheet,
    Trace,
    compare,
    find_band,
    minimum,
    sqrt,
    tan,
    total,
)
from calcsheet.trace.digits import Digits, fixed, ratio_text
from calcsheet.trace.expr import UndefinedError
from calcsheet.trace.steps import Cite, Origin, Source
from calcsheet.trace.units import DimensionError, MPa, deg, kN, kPa, m, m2, mm, one
from tests.support import calculator

WORDS = verbatim("words")


class Pad:
    def __init__(self, **overrides):
        self.sheet = Sheet(Trace({"c": Cite(Source(WORDS, WORDS), ())}, overrides))

    def given(self, name, number, unit=one):
        return self.sheet.given(name, number, unit, origin=Origin(1, name))

    def step(self, name, formula, unit=one, **more):
        return self.sheet.step(name, formula, unit, cite="c", **more)

    def wording(self, code="en"):
        return Wording(language(code), Digits(self.sheet.trace))

    def printed(self, value, code="en"):
        return flat(linear(equation(value.step, self.wording(code))))


def test_one_tree_gives_number_symbols_substitution_and_uses():
    pad = Pad()
    N, b = pad.given("N", 900, kN), pad.given("b", 1.5, m)
    p = pad.step("p", N / (b * b), kPa)
    assert p.value == 400
    assert pad.printed(p) == "p = N/(b·b) = 900/(1.5·1.5) = 400.0 kPa"
    assert [used.id for used in p.step.uses] == ["N", "b"]


def test_brackets_come_from_precedence():
    pad = Pad()
    a, b = pad.given("a", 5), pad.given("b", -2)
    value = pad.step("x", (a - (a - b)) * b**2 - -(a + b))
    assert (
        pad.printed(value)
        == "x = (a − (a − b))·b^2 − (−(a + b)) = (5 − (5 − (−2)))·(−2)^2 − (−(5 + (−2))) = −5.00"
    )


def test_unit_factors_are_printed_among_the_numbers_only():
    pad = Pad()
    sigma, E, h = pad.given("sigma", 50, kPa), pad.given("E", 10, MPa), pad.given("h", 2, m)
    assert pad.printed(pad.step("s", sigma * h / E, mm)) == "s = σ·h/E = 50·2/10 = 10.0 mm"
    assert pad.printed(pad.step("q", sigma + E, kPa)) == "q = σ + E = 50 + 10·10^3 = 10 050.0 kPa"


def test_local_signs():
    pad = Pad()
    value = pad.step("x", minimum(tan(pad.given("phi", 45, deg)), 1.5))
    assert pad.printed(value, "uk") == "x = min(tg(φ); 1,5) = min(tg(45°); 1,5) = 1,00"


def test_dimensions_are_checked():
    pad = Pad()
    b, p = pad.given("b", 2, m), pad.given("p", 100, kPa)
    for wrong in (
        lambda: b + p,
        lambda: b + 1,
        lambda: tan(b),
        lambda: compare(b, "<", p),
        lambda: pad.step("A", b, m2),
    ):
        with pytest.raises(DimensionError):
            wrong()


def test_an_error_never_becomes_a_number():
    x = Pad().given("x", 0)
    for wrong in (lambda: 1 / x, lambda: sqrt(x - 1)):
        with pytest.raises(UndefinedError):
            wrong()


@pytest.mark.parametrize(
    ("number", "decimals", "text"),
    [(0.125, 2, "0.13"), (2.675, 2, "2.68"), (-0.001, 2, "0.00"), (0.1 + 0.2, 1, "0.3")],
)
def test_rounding_is_that_of_a_pencil(number, decimals, text):
    assert fixed(number, decimals) == text


def test_a_small_value_is_not_printed_as_zero():
    pad = Pad()
    assert pad.printed(pad.step("i", pad.given("a", 1) / 8100)).endswith("= 0.00012")


def test_digits_are_raised_only_where_a_line_needs_them():
    pad = Pad()
    third, seventh = pad.step("a", pad.given("x", 1) / 3), pad.step("b", pad.given("y", 1) / 7)
    pad.step("c", 300 * third)
    digits = pad.wording().digits
    assert (digits.text(third), digits.text(seventh)) == (
        "0.33333"[: len(digits.text(third))],
        "0.14",
    )
    assert abs(300 * float(digits.text(third)) - 100) < 0.01


def test_a_failed_check_never_prints_as_equal():
    pad = Pad()
    p, R = (
        pad.step("p", pad.given("x", 200.004, kPa) * 1, kPa),
        pad.step("R", pad.given("y", 200, kPa) * 1, kPa),
    )
    check = pad.sheet.check("p", compare(p, "≤", R), WORDS, WORDS, cite="c")
    assert flat(condition(check.step.when[0], pad.wording())) == "p = 200.004 kPa > R = 200.0 kPa"
    assert ratio_text(check) == "1.00002"


def test_float_noise_does_not_change_a_band():
    I_L = Const((0.25 - 0.2) / (0.4 - 0.2) + 1e-16)
    assert find_band(I_L, one, [Band("semi-hard", 0.25), Band("stiff")])[0] == "semi-hard"


def test_a_table_is_interpolated_and_never_extrapolated():
    pad, row = Pad(), Series((1.0, 2.0), (10.0, 30.0))
    value = Lookup("y", "c").along(pad.sheet, row, pad.given("x", 1.25))
    assert pad.printed(value) == "y = 10 + (30 − 10)·(1.25 − 1)/(2 − 1) = 15.00"
    with pytest.raises(OutOfTable):
        Lookup("z", "c").along(pad.sheet, row, pad.given("far", 2.01))


def test_an_override_replaces_a_step_and_all_that_follows():
    pad = Pad(a=10)
    a = pad.step("a", pad.given("x", 2) * 3)
    assert (a.value, a.step.replaced, pad.step("b", a + 1).value) == (10, 6, 11)


def test_a_trial_leaves_no_steps():
    pad = Pad()
    pad.sheet.trial().step("a", 1, one, cite="c")
    assert not pad.sheet.trace.items


TREES = st.recursive(
    st.integers(0, 2),
    lambda inner: st.tuples(
        st.sampled_from(["+", "-", "*", "/", "sum", "neg", "square", "abs"]), inner, inner
    ),
    max_leaves=8,
)


@given(
    TREES, st.lists(st.floats(-500, 500).filter(lambda x: abs(x) > 0.01), min_size=3, max_size=3)
)
def test_any_line_recomputes_on_a_calculator(tree, numbers):
    pad = Pad()
    leaves = [pad.step(f"v{i}", pad.given(f"g{i}", x) / 7) for i, x in enumerate(numbers)]

    def grow(node):
        if isinstance(node, int):
            return leaves[node]
        name, a, b = node[0], grow(node[1]), grow(node[2])
        ways = {
            "+": lambda: a + b,
            "-": lambda: a - b,
            "*": lambda: a * b,
            "/": lambda: a / b,
            "sum": lambda: total([a, b, a]),
            "neg": lambda: -a,
            "square": lambda: a**2,
            "abs": lambda: abs(a),
        }
        return ways[name]()

    try:
        result = pad.step("r", grow(tree))
    except UndefinedError:
        assume(False)
    assume(abs(result.value) < 1e7)
    digits = Digits(pad.sheet.trace)
    shown = digits.text(result)
    unit = 10.0 ** -len(shown.partition(".")[2])
    assert abs(calculator(calculator_line(result.step.formula, digits)) - float(shown)) <= unit
