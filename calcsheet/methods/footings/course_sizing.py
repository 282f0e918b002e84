"""The course guide's sizing: successive approximation from b₀ = 1 m, then growth by 5 %."""

from calcsheet.messages import _
from calcsheet.methods.footings.base import RUN, base_of
from calcsheet.methods.footings.pressure import own_weight
from calcsheet.methods.footings.resistance import resistance
from calcsheet.methods.footings.size import Size, Verdict
from calcsheet.methods.footings.sizing import LARGEST, least_side
from calcsheet.methods.footings.trials import Attempt, Trials
from calcsheet.methods.footings.verification import Founded, check_bearing
from calcsheet.methods.inputs import column
from calcsheet.methods.rounding import round_up
from calcsheet.methods.site.ground import Ground
from calcsheet.trace import PI, Check, Column, Const, Entry, Sheet, Value, compare, maximum, sqrt
from calcsheet.trace.units import kPa, m, m2, one

CONVERGED = 0.05
GROWTH = 1.05
MOST_ROUNDS = 12
ROUNDING = 0.01  # m


def course_size(
    sheet: Sheet, trials: Trials, ground: Ground, cushion: float | None
) -> tuple[Value, Value | None, Attempt]:
    founded = trials.founded
    n = _ratio(sheet, founded)
    b = _approximate(sheet, founded, ground, n)
    b, l, attempt = _grow(sheet, trials, ground, b, n, cushion)
    size = attempt.size
    text = _("{last}, rounded up to a centimetre", last=b)
    width = sheet.choose("b", size.b, m, text, cite="sizing")
    if l is None or size.l is None:
        return width, None, attempt
    text = _("{last}, rounded up to a centimetre", last=l)
    return width, sheet.choose("l", size.l, m, text, cite="sizing"), attempt


def _ratio(sheet: Sheet, founded: Founded) -> Value | None:
    footing = founded.setting.footing
    if footing.data.shape != "pad":
        return None
    if "ratio" in footing.given:
        return footing.given["ratio"]
    if "l" in footing.column:
        formula = footing.column["l"] / footing.column["b"]
        return sheet.step(
            "ratio",
            formula,
            one,
            _("Ratio of the sides, as in the column"),
            cite="course_sides",
            symbol="n",
        )
    return sheet.assume("ratio", 1, one, _("Ratio of the sides"), cite="course_sides", symbol="n")


def _length(sheet: Sheet, b: Value, n: Value | None, number: int) -> Value | None:
    return (
        None if n is None else sheet.step("l", n * b, m, cite="course_sides", symbol=f"l_{number}")
    )


def _approximate(sheet: Sheet, founded: Founded, ground: Ground, n: Value | None) -> Value:
    setting = founded.setting
    shape, weight = setting.footing.data.shape, own_weight(setting, founded.at)
    b = sheet.step(
        "round.0.b", 1, m, _("Width for the first approximation"), cite="course_start", symbol="b_0"
    )
    rows: list[list[Entry]] = []
    for number in range(1, MOST_ROUNDS + 1):
        pen = sheet.section(_("Approximation {number}", number=number)).scope(f"round.{number}")
        width = b
        if shape == "circle":
            width = base_of(pen.scope("previous"), shape, b, None).resisting_width
        elif n is not None and n.value < 1:
            width = pen.step(
                "width",
                n * b,
                m,
                _("The shorter side"),
                cite="course_sides",
                symbol=f"l_{number - 1}",
            )
        R = resistance(pen, setting, ground, founded.at, width).called(f"R_{number}")
        if R.value <= (0 if all(load.includes_footing for load in founded.loads) else weight.value):
            pen.note(
                _(
                    "At this width the soil does not carry even the footing, so the approximation"
                    " stops."
                )
            )
            break
        needs = [load.N / (R if load.includes_footing else R - weight) for load in founded.loads]
        area = pen.step(
            "A", maximum(*needs), m2, _("Area needed"), cite="course_area", symbol=f"A_{number}"
        )
        formula = (
            sqrt(area / n)
            if n is not None
            else area / RUN
            if shape == "strip"
            else sqrt(4 * area / PI)
        )
        last, b = (
            b,
            pen.step(
                "b", formula, m, _("Sides of the base"), cite="course_sides", symbol=f"b_{number}"
            ),
        )
        l = _length(pen, b, n, number)
        change = pen.step(
            "change",
            abs((b - last) / b),
            one,
            _("Change of the width"),
            cite="course_convergence",
            symbol="epsilon",
            decimals=3,
        )
        rows.append([str(number), last, R, area, b, l, change])
        done = pen.branch(
            "converged",
            compare(change, "≤", CONVERGED),
            _("The approximation has converged"),
            _("Another approximation is needed"),
            cite="course_convergence",
        )
        if done or b.value > LARGEST.value:
            break
    heads = [
        column("i"),
        column("b_i−1", m),
        column("R_i", kPa),
        column("A_i", m2),
        column("b_i", m),
        column("l_i", m),
        column("epsilon"),
    ]
    sheet.table(_("Successive approximations"), heads, rows)
    return b


def _grow(
    sheet: Sheet, trials: Trials, ground: Ground, b: Value, n: Value | None, cushion: float | None
) -> tuple[Value, Value | None, Attempt]:
    """The guide grows the base for the pressures; here it grows for the deeper checks too."""
    sheet = sheet.section(_("Growth of the base by 5 % until it passes"))
    rows: list[list[Entry]] = []
    footing = trials.founded.setting.footing.data
    least = max(
        least_side(footing, "b"), least_side(footing, "l") / n.value if n is not None else 0, 0.1
    )
    while True:
        number = len(rows)
        pen = sheet.scope(f"growth.{number}").tabulated(number != 1)
        formula = (
            GROWTH * b.called("b'")
            if number
            else maximum(b, Const(least, m))
            if b.value < least
            else b
        )
        b = pen.step("b", formula, m, _("Width of the base"), cite="course_growth")
        l = None if n is None else pen.step("l", n * b, m, cite="course_growth")
        checks: dict[str, Check] = {}
        bearing = check_bearing(pen.rejected(checks), trials.founded, ground, b, l)
        length = None if l is None else round_up(l.value, ROUNDING)
        size = Size(round_up(b.value, ROUNDING), length, cushion)
        trials.passes(size)
        attempt = trials(size)
        verdicts = [*map(Verdict.of, checks.values()), attempt.governing]
        governing = max(verdicts, key=lambda verdict: verdict.severity)
        contact = bearing.contact
        cells: list[Entry] = [b, l, bearing.R, contact.p, contact.p_max, contact.p_min]
        verdict = _("passes") if governing.ok else _("fails")
        rows.append([str(number), *cells, governing.text, governing.utilisation, verdict])
        if governing.ok or b.value > LARGEST.value:
            break
    heads = [
        column("i"),
        column("b", m),
        column("l", m),
        *(column(s, kPa) for s in ("R", "p", "p_max", "p_min")),
    ]
    heads += [Column(_("Governing check")), Column(_("Utilisation")), Column(_("Result"))]
    sheet.table(_("Rounds of growth"), heads, rows, "course_growth")
    return b, l, attempt
