"""How one combination fares in one check, and the search for its worst case."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from calcsheet.messages import Msg, _
from calcsheet.trace import Check, Condition, Sheet, Utilisation, Value, compare

Case = TypeVar("Case")
HOPELESS = 99.0  # the utilisation shown where nothing resists
HEAVIER = _("Make the footing heavier, or anchor it.")


@dataclass(frozen=True)
class Margin:
    condition: Condition
    ratio: float
    text: Msg
    remedy: Msg
    cite: str
    values: dict[str, Value] = field(default_factory=dict)  # for tables and figures, by name
    void: bool = False  # the check's own formula cannot even be written
    also: Margin | None = None  # a second condition on the same numbers
    side: str = "b"  # in whose plane it fails

    @property
    def severity(self) -> float:
        own = self.ratio + (2 * HOPELESS if self.void else 0)
        return own if self.also is None else max(own, self.also.ratio)

    def check(self, sheet: Sheet, name: str, text: Msg | None = None) -> Check:
        text = text or self.text
        return sheet.check(
            name, self.condition, text, self.remedy, cite=self.cite, ratio=self.ratio
        )

    @property
    def utilisation(self) -> Utilisation:
        return Utilisation(bool(self.condition), self.ratio)


def within(
    demand: Value,
    limit: Value,
    text: Msg,
    remedy: Msg,
    cite: str,
    values: dict[str, Value] | None = None,
    side: str = "b",
) -> Margin:
    ratio = HOPELESS if demand.value else 0.0
    if limit.value > 0:
        ratio = min(demand.value / limit.value, HOPELESS)
    return Margin(compare(demand, "≤", limit), ratio, text, remedy, cite, values or {}, side=side)


def pulled_up(force: Value, text: Msg, cite: str) -> Margin:
    """Of a vertical force that does not press the base down."""
    text = _("{check}: the base must be pressed on the soil", check=text)
    return Margin(compare(force, ">", 0), HOPELESS, text, HEAVIER, cite, {"F_v": force}, void=True)


def worst_of(sheet: Sheet, cases: Sequence[Case], work: Callable[[Sheet, Case], Margin]) -> Margin:
    """Only the worst case is written, so that its ids are the same whichever it is."""
    if len(cases) == 1:
        return work(sheet, cases[0])
    trials = [sheet.trial() for _case in cases]
    margins = [work(trial, case) for trial, case in zip(trials, cases, strict=True)]
    worst = max(range(len(cases)), key=lambda index: margins[index].severity)
    sheet.adopt(trials[worst])
    return margins[worst]
