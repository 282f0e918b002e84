"""What marking finds. All words are already in the course's language."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from calcsheet.messages import _


class Verdict(StrEnum):
    RIGHT = "right"
    CARRIED = "carried"  # it follows from the student's own earlier mistake
    WRONG = "wrong"
    MISSING = "missing"


VERDICTS = {
    Verdict.RIGHT: _("right"),
    Verdict.CARRIED: _("carried"),
    Verdict.WRONG: _("wrong"),
    Verdict.MISSING: _("missing"),
}


class Mark(NamedTuple):
    verdict: Verdict
    label: str  # what the value is: its layer or footing, its name and its symbol
    answer: float | None
    expected: float | None
    weight: float  # 0 for an answer that was not asked for
    hint: str = ""
    cause: str = ""  # the kind of slip, if one reproduces the answer; two are joined by +


@dataclass
class Review:
    student: str
    file: str
    assignment: str  # the project's name
    marks: dict[str, Mark]  # in the order of the calculation
    unsafe: list[str] = field(default_factory=list)  # the checks that the student's design fails
    wasteful: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    fits: str | None = None  # another assignment, which the answers fit better

    @property
    def score(self) -> float:
        """From 0 to 1. A carried answer loses nothing."""
        weights = [mark.weight for mark in self.marks.values()]
        earning = (Verdict.RIGHT, Verdict.CARRIED)
        earned = sum(mark.weight for mark in self.marks.values() if mark.verdict in earning)
        return earned / sum(weights) if any(weights) else 0.0


class Difficulty(NamedTuple):
    """A step that students got wrong."""

    id: str
    label: str
    wrong: int
    asked: int
    hint: str  # of the commonest cause


@dataclass
class ClassReview:
    reviews: list[Review]
    unreadable: list[tuple[str, str]]  # each file, with its whole message
    hardest: list[Difficulty]  # the commonest first
