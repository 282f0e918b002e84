"""How many digits each value prints, so that every line of the page recomputes."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal

from calcsheet.trace.conditions import Condition
from calcsheet.trace.expr import Const, Expr, UndefinedError, Value, evaluate, values_in
from calcsheet.trace.steps import Check, Step, Trace, Utilisation

SIGNIFICANT = 12  # digits beyond these are floating-point error
TYPED = 6  # a given number with more digits than this came from a change of unit
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


def _decimal(number: float) -> Decimal:
    return Decimal(f"{number:.{SIGNIFICANT}g}")


def fixed(number: float, decimals: int) -> str:
    """Rounded as by hand, halves upward, and never as -0."""
    rounded = _decimal(number).quantize(Decimal(1).scaleb(-decimals), context=_WIDE)
    return f"{rounded.copy_abs() if rounded == 0 else rounded:f}"


def exact_decimals(number: float) -> int:
    return max(0, -int(_decimal(number).normalize().as_tuple().exponent))


def plain(number: float) -> str:
    """As one would type it: every digit, no trailing zero, no exponent."""
    return fixed(number, exact_decimals(number))


def ratio_text(check: Check | Utilisation) -> str:
    """A failed check never shows a utilisation of 1.00."""
    decimals = 2
    while not check.ok and float(fixed(check.ratio, decimals)) == 1 and decimals < SIGNIFICANT:
        decimals += 1
    return fixed(check.ratio, decimals)


def _usual_decimals(step: Step) -> int:
    exact = exact_decimals(step.value)
    if step.decimals is None and len(_decimal(step.value).normalize().as_tuple().digits) <= TYPED:
        return exact
    usual = step.unit.decimals if step.decimals is None else step.decimals
    if step.value:  # a small value keeps two digits
        return max(usual, min(exact, 1 - math.floor(math.log10(abs(step.value)))))
    return usual


class Digits:
    """The printed form of every value of a trace.

    Each starts with its usual digits. Wherever a line worked out from the printed numbers misses
    its printed result by a unit of the last digit, or a printed comparison is untrue, the value
    most to blame gets one more digit, until no such line is left.
    """

    def __init__(self, trace: Trace) -> None:
        self._decimals: dict[Step, int] = {}
        self._texts: dict[Step, str] = {}
        self._numbers: dict[Step, float] = {}
        steps = list(trace.steps.values())
        self._users: dict[Step, list[Step]] = {step: [step] for step in steps}
        for step in steps:
            self._set(step, _usual_decimals(step))
            for used in step.uses:
                self._users[used].append(step)
        self._pending = dict.fromkeys(steps)
        while self._pending:
            step = self._pending.popitem()[0]
            self._settle_line(step)
            for condition in step.when:
                self._settle_condition(condition)

    def text(self, term: Expr | Step) -> str:
        """With a decimal point and an ASCII minus."""
        if isinstance(term, Step):
            return self._texts[term]
        return self._texts[term.step] if isinstance(term, Value) else plain(term.value)

    def _set(self, step: Step, decimals: int) -> None:
        self._decimals[step] = decimals
        self._texts[step] = fixed(step.value, decimals)
        self._numbers[step] = float(self._texts[step])

    def _number(self, value: Value) -> float:
        return self._numbers[value.step]

    def _rounded(self, values: list[Value]) -> list[Step]:
        steps = dict.fromkeys(value.step for value in values)
        return [s for s in steps if self._decimals[s] < exact_decimals(s.value)]

    def _raise(self, step: Step) -> None:
        self._set(step, self._decimals[step] + 1)
        self._pending.update(dict.fromkeys(self._users[step]))

    def _settle_line(self, step: Step) -> None:
        formula = step.formula
        if formula is None or isinstance(formula, Const) or step.replaced is not None:
            return
        allowed = 0.99 * 10.0 ** -self._decimals[step]
        while _miss(formula, self._numbers, self._numbers[step]) > allowed:
            rounded = self._rounded(list(values_in(formula)))
            if not rounded:
                return
            blame = {s: _miss(formula, {s: self._numbers[s]}, step.value) for s in rounded}
            self._raise(max(blame, key=blame.__getitem__))

    def _settle_condition(self, condition: Condition) -> None:
        while not condition.holds_for([evaluate(t, self._number) for t in condition.terms]):
            rounded = self._rounded([t for t in condition.terms if isinstance(t, Value)])
            if not rounded:
                return
            for step in rounded:
                self._raise(step)


def _miss(formula: Expr, numbers: dict[Step, float], result: float) -> float:
    try:
        return abs(evaluate(formula, lambda v: numbers.get(v.step, v.value)) - result)
    except UndefinedError:
        return math.inf
