"""Expressions, units, steps, look-ups, checks and digits. Knows no soil and no paper."""

from calcsheet.trace.conditions import Band, Condition, compare, find_band, order
from calcsheet.trace.expr import (
    PI,
    Const,
    Expr,
    Operand,
    Value,
    acos,
    asin,
    atan,
    cos,
    exp,
    ln,
    maximum,
    minimum,
    sin,
    sqrt,
    tan,
    total,
)
from calcsheet.trace.sheet import Sheet
from calcsheet.trace.steps import Cell, Check, Column, Entry, Trace
from calcsheet.trace.tables import Lookup, OutOfTable, Series

__all__ = [
    "PI",
    "Band",
    "Cell",
    "Check",
    "Column",
    "Condition",
    "Const",
    "Entry",
    "Expr",
    "Lookup",
    "Operand",
    "OutOfTable",
    "Series",
    "Sheet",
    "Trace",
    "Value",
    "acos",
    "asin",
    "atan",
    "compare",
    "cos",
    "exp",
    "find_band",
    "ln",
    "maximum",
    "minimum",
    "order",
    "sin",
    "sqrt",
    "tan",
    "total",
]
