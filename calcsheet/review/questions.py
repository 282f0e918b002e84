"""Which values are asked, how strictly each is marked, and what it weighs."""

import re
from collections.abc import Iterable, Sequence
from functools import cache

from calcsheet.project.keys.marking import Marking
from calcsheet.trace import Trace
from calcsheet.trace.steps import Step

LOOK_ALIKES = str.maketrans("АВЕКМНОРСТХаеорсх", "ABEKMHOPCTXaeopcx")


def fold(name: str) -> str:
    """The same for ids that differ in letter case, or by Cyrillic look-alikes."""
    return name.translate(LOOK_ALIKES).lower()


@cache
def _pattern(text: str) -> re.Pattern[str]:
    """A star stands for any one part of an id, or the rest of one."""
    return re.compile("[^.]*".join(map(re.escape, re.split(r"\*+", text, maxsplit=4))))


def matches(pattern: str, name: str) -> bool:
    return pattern == name or ("*" in pattern and bool(_pattern(pattern).fullmatch(name)))


def asked_steps(patterns: Iterable[str], trace: Trace) -> list[Step]:
    """In the order of the calculation."""
    exact = set(patterns)
    starred = [pattern for pattern in exact if "*" in pattern]
    return [
        step
        for step in trace.steps.values()
        if step.has_value and (step.id in exact or any(matches(p, step.id) for p in starred))
    ]


def _setting(pairs: Sequence[tuple[str, float]], name: str, default: float) -> float:
    """The id's own entry, or else the last pattern that it fits."""
    own = [value for pattern, value in pairs if pattern == name]
    return (own or [default, *(value for pattern, value in pairs if matches(pattern, name))])[-1]


def tolerance(marking: Marking, name: str) -> float:
    return _setting(marking.tolerances, name, marking.tolerance)


def weight(marking: Marking, name: str) -> float:
    return _setting(marking.weights, name, 1.0)
