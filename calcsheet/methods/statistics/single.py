"""A property that each test gives as one number."""

from calcsheet.messages import _
from calcsheet.methods.inputs import Given
from calcsheet.methods.statistics.design import Estimate, design_value, quantiles
from calcsheet.methods.statistics.outliers import LEAST, Screening, count_of
from calcsheet.project.keys.sample_tests import Tests
from calcsheet.trace import Sheet, Value, compare, maximum, minimum, sqrt, total
from calcsheet.trace.units import NUMBER, Unit, combine, one

SQUARED = {"kN/m3": _("(kN/m³)²"), "kPa": _("kPa²"), "MPa": _("MPa²")}
UNIFORM = {"gamma": 0.15, "E": 0.3, "R_c": 0.3}  # the greatest variation within one soil
PLATE_TESTS, PLATE_AGREEMENT = 3, 0.25
CITE = "tests_single"


def squared(unit: Unit) -> Unit:
    dimension = combine(NUMBER, unit.dimension, 2)
    return Unit(f"({unit.key})^2", SQUARED[unit.key], dimension, unit.decimals, unit.scale**2)


def single_property(
    sheet: Sheet, tests: Tests, name: str, results: list[Value], alphas: Given
) -> Given:
    pen, unit = sheet.scope(name), results[0].unit
    screening = Screening(unit)
    kept = screening.kept(pen, results)
    screening.print(pen)
    least = _least_plates(pen, kept) if name == "E" and tests.plate else LEAST
    n = count_of(pen, len(kept), tests.at[name], least)
    term = f"{name},i" if "_" in name else f"{name}_i"
    text = _("Normative value: the mean")
    decimals = max(unit.decimals, 1)
    mean = sheet.step(name, total(kept, term) / n, unit, text, cite="tests_mean", decimals=decimals)
    squares = total([(x - mean) ** 2 for x in kept], "Δ²")
    text = _("Sum of the squared departures from the mean")
    Q = pen.step("Q", squares, squared(unit), text, cite=CITE)
    S = pen.step("S", sqrt(Q / (n - 1)), unit, _("Standard deviation"), cite=CITE)
    V = pen.step("V", S / mean, one, _("Coefficient of variation"), cite=CITE, decimals=3)
    if compare(V, ">", UNIFORM[name]):
        sheet.warn(
            _(
                "The variation {V} is above {limit}: the samples may belong to different soils.",
                V=V,
                limit=UNIFORM[name],
            )
        )
    found = {name: mean}
    if name == "E":
        sheet.note(_("The design modulus is the normative one: $gamma_g$ = 1."), "tests_factor")
        return found
    estimate = Estimate(name, mean, V, sqrt(n))
    for group, t in quantiles(pen, alphas, n - 1, CITE).items():
        lower = found[f"{name}_{group}"] = design_value(sheet, estimate, group, t, CITE)
        if name == "gamma":
            text = _("Upper design value, for a weight that is unfavourable")
            upper = 2 * mean - lower
            sheet.step(
                f"gamma_{group}_max", upper, unit, text, cite=CITE, symbol=f"gamma_{group},max"
            )
    return found


def _least_plates(sheet: Sheet, results: list[Value]) -> int:
    if len(results) != PLATE_TESTS - 1:
        return PLATE_TESTS
    gap = sheet.step(
        "difference",
        maximum(*results) / minimum(*results) - 1,
        one,
        _("Difference between the two plate tests"),
        cite="tests_number",
        symbol="delta",
    )
    close = sheet.branch(
        "close",
        compare(gap, "≤", PLATE_AGREEMENT),
        _("Two plate tests are enough"),
        _("A third plate test is needed"),
        cite="tests_number",
    )
    return PLATE_TESTS - close
