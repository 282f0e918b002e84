"""How a student writes numbers down: the rounding, and the slips."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

ARITHMETIC = "arithmetic"  # a slip with no cause to name

_DECIMALS = {
    1: "c phi E E_e c_II phi_II R R_z p p_0 p_max p_min sigma_zg0 sigma_zp sigma_zg sigma_z "
    "sigma_zgamma mean_zp mean_zgamma moment",
    3: "e w_sat alpha alpha_k",
}
DECIMALS = {name: count for count, names in _DECIMALS.items() for name in names.split()}
DECIMALS["F1.s"] = 1


@dataclass(frozen=True)
class Habits:
    rounding: str = "none"  # or "decimals", or "significant"
    keeps_digits: bool = False  # goes on from the calculator, not from what is written
    nearest: frozenset[str] = frozenset()  # of "soil", "M" and "alpha": not interpolated
    whole_sublayers: bool = False  # leaves H_c at a sublayer's boundary

    def round(self, id: str, value: float) -> float:
        if self.rounding == "significant":
            return float(f"{value:.3g}")
        if self.rounding == "decimals":
            return round(value, DECIMALS.get(id, DECIMALS.get(id.rpartition(".")[2], 2)))
        return value


class Slip(NamedTuple):
    """With a factor it scales the value whose id is ``where``; without, it alters a method."""

    cause: str
    where: str
    factor: float | None = None
    carried: bool = True  # False: only the written value is wrong


@dataclass
class Hand:
    habits: Habits = Habits()
    slips: tuple[Slip, ...] = ()
    # To find what follows from a paper: its values, and the slips of its unwritten trial rows.
    pinned: Mapping[str, float] | None = None
    trial_slips: tuple[Slip, ...] = ()
    written: dict[str, float] = field(default_factory=dict)
    used: dict[str, float] = field(default_factory=dict)
    chances: dict[Slip, None] = field(default_factory=dict)  # the slips of method that could be

    def put(self, id: str, value: float) -> float:
        """Write a value down, and return the one to go on from."""
        written = self.habits.round(id, value)
        used = value if self.habits.keeps_digits else written
        for slip in self.slips:
            if slip.where == id and slip.factor is not None:
                if slip.cause == ARITHMETIC:
                    written = self.habits.round(id, used * slip.factor)
                else:
                    written = float(f"{written * slip.factor:.10g}")
                used = written if slip.carried else used
        self.written[id], self.used[id] = written, (self.pinned or {}).get(id, used)
        return self.used[id]

    def choose(self, id: str, value: float) -> float:
        self.written[id] = self.used[id] = value
        return value

    def errs(self, cause: str, where: str) -> bool:
        self.chances[Slip(cause, where)] = None
        return Slip(cause, where) in self.slips

    def shift(self, where: str) -> int:
        """By how many rows or columns the eye misses."""
        return self.errs("table", f"{where} +1") - self.errs("table", f"{where} -1")

    def improvise(self, value: float) -> float:
        """A value that the norm would not give here, and so follows from nothing."""
        return value if self.pinned is None else value * 1.37 + 0.01

    @contextmanager
    def trial(self) -> Iterator[None]:
        slips, self.slips = self.slips, self.slips + self.trial_slips
        yield
        self.slips = slips
