"""A step's substitution as one would key it into a calculator."""

import math

from calcsheet.trace.digits import Digits, plain
from calcsheet.trace.expr import PI, Expr, Op

_SUM, _PRODUCT, _POWER, _ATOM = range(4)


def calculator_line(expr: Expr, digits: Digits, at_least: int = _SUM) -> str:
    if not isinstance(expr, Op):
        text = "pi" if expr is PI else digits.text(expr)
        return f"({text})" if at_least > _SUM and text[0] == "-" else text
    name, args, binding = expr.name, expr.args, _PRODUCT
    if name in ("+", "-", "sum"):
        text, binding = calculator_line(args[0], digits), _SUM
        for arg in args[1:]:
            text += (" - " if name == "-" else " + ") + calculator_line(arg, digits, _PRODUCT)
    elif name in ("*", "/"):
        second = calculator_line(args[1], digits, _PRODUCT if name == "*" else _POWER)
        text = calculator_line(args[0], digits, _PRODUCT) + name + second
    elif name == "convert":
        text = f"{calculator_line(args[0], digits, _PRODUCT)}*{_factor(args[1].value)}"
    elif name == "^":
        base, power = (calculator_line(arg, digits, _ATOM) for arg in args)
        text, binding = f"{base}^{power}", _POWER
    elif name == "neg":
        text, binding = "-" + calculator_line(args[0], digits, _PRODUCT), _SUM
    else:
        text = f"{name}({', '.join([calculator_line(arg, digits) for arg in args])})"
        binding = _ATOM if name == "abs" else _POWER
    return f"({text})" if binding < at_least else text


def power_of_ten(size: float) -> int | None:
    """Of a unit's factor that is written as a power."""
    power = round(math.log10(size))
    return power if power != 1 and math.isclose(size, 10.0**power) else None


def _factor(size: float) -> str:
    power = power_of_ten(size)
    return plain(size) if power is None else f"10^{power}" if power >= 0 else f"10^({power})"
