"""A size that is tried, and what a check makes of it."""

from typing import NamedTuple

from calcsheet.messages import Msg
from calcsheet.trace import Check, Utilisation, order


class Size(NamedTuple):
    b: float
    l: float | None
    cushion: float | None

    @property
    def area(self) -> float:
        """For comparing bases of one shape."""
        return self.b * (self.l or 1)

    def covering(self, other: "Size") -> "Size":
        """Of two sizes of one shape."""
        l, cushion = (a and b and max(a, b) for a, b in zip(self[1:], other[1:], strict=True))
        return Size(max(self.b, other.b), l, cushion)


class Verdict(NamedTuple):
    name: str  # the check's id
    text: Msg | None
    ok: bool
    ratio: float

    @classmethod
    def of(cls, check: Check) -> "Verdict":
        return cls(check.id, check.step.text, check.ok, check.ratio)

    @classmethod
    def between(cls, name: str, text: Msg, demand: float, limit: float) -> "Verdict":
        return cls(name, text, order(demand, limit) <= 0, demand / max(limit, 1e-9))

    @property
    def severity(self) -> tuple[bool, float]:
        return not self.ok, self.ratio

    @property
    def utilisation(self) -> Utilisation:
        return Utilisation(self.ok, self.ratio)


class Settled(NamedTuple):
    """In mm: under the load, and with what wetting may add."""

    s: float
    wetted: float
