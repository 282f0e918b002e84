"""Many like cases, of which the page writes out the worst and tabulates the rest."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from calcsheet.trace import Sheet

Case = TypeVar("Case")
Outcome = TypeVar("Outcome")


def work_all(
    sheet: Sheet,
    cases: Sequence[Case],
    work: Callable[[Sheet, Case], Outcome],
    demand: Callable[[Outcome], float],
) -> tuple[list[Outcome], Outcome]:
    """The outcome of each case, and the worst."""
    written = cases[0]
    if sheet.printed and len(cases) > 1:
        written = max(cases, key=lambda case: demand(work(sheet.trial(), case)))
    outcomes = [work(sheet.tabulated(case is not written), case) for case in cases]
    return outcomes, max(outcomes, key=demand)
