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
    trials = [sheet.trial() for _case in cases]
    outcomes = [work(trial, case) for trial, case in zip(trials, cases, strict=True)]
    worst = max(range(len(cases)), key=lambda index: demand(outcomes[index]))
    for index, trial in enumerate(trials):
        sheet.adopt(trial, hidden=index != worst)
    return outcomes, outcomes[worst]
