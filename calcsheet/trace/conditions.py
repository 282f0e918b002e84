"""Comparisons that are printed with their numbers: of a branch, or of a check."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from calcsheet.trace.expr import Const, Expr, Operand, convert, wrap
from calcsheet.trace.units import Unit

T = TypeVar("T")
OPPOSITE = {"<": "≥", "≤": ">", ">": "≤", "≥": "<"}
_HOLDS_FOR = {"<": (-1,), "≤": (-1, 0), ">": (1,), "≥": (0, 1)}


def order(a: float, b: float) -> int:
    """-1, 0 or 1. Floating-point error is no difference: 0.05 / 0.2 is not above 0.25."""
    if math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-12):
        return 0
    return 1 if a > b else -1


@dataclass(frozen=True)
class Condition:
    """A chain such as 0.25 < I_L ≤ 0.5."""

    terms: tuple[Expr, ...]
    signs: tuple[str, ...]

    def holds_for(self, numbers: Sequence[float]) -> bool:
        sizes = [number * term.scale for number, term in zip(numbers, self.terms, strict=True)]
        return all(
            order(a, b) in _HOLDS_FOR[sign]
            for a, sign, b in zip(sizes, self.signs, sizes[1:], strict=False)
        )

    def __bool__(self) -> bool:
        if len(self.signs) == 1:
            a, b = self.terms
            return order(a.value * a.scale, b.value * b.scale) in _HOLDS_FOR[self.signs[0]]
        return self.holds_for([term.value for term in self.terms])

    def as_found(self) -> Condition:
        """This comparison if it holds, otherwise its opposite."""
        if self:
            return self
        (sign,) = self.signs
        return Condition(self.terms, (OPPOSITE[sign],))


def compare(left: Expr, sign: str, right: Operand) -> Condition:
    other = wrap(right)
    convert(other, left.dimension, left.scale)  # for its check of the dimension
    return Condition((left, other), (sign,))


@dataclass(frozen=True)
class Band(Generic[T]):
    """One range of a scale: from the band before it up to ``limit``."""

    outcome: T
    limit: float = math.inf
    inclusive: bool = True


def find_band(value: Expr, unit: Unit, bands: Sequence[Band[T]]) -> tuple[T, Condition] | None:
    """The band in which ``value`` lies, with the condition that shows it. None above the last."""
    terms: tuple[Expr, ...] = (value,)
    signs: tuple[str, ...] = ()
    for band in bands:
        if band.limit == math.inf:
            if signs:  # "x > 1" reads better than "1 < x"
                terms, signs = terms[::-1], (">" if signs[0] == "<" else "≥",)
            return band.outcome, Condition(terms, signs)
        limit, sign = Const(band.limit, unit), "≤" if band.inclusive else "<"
        if compare(value, sign, limit):
            return band.outcome, Condition((*terms, limit), (*signs, sign))
        terms, signs = (limit, value), ("<" if band.inclusive else "≤",)
    return None
