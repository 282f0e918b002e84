"""One student's answers, as they were typed."""

from dataclasses import dataclass
from typing import NamedTuple

from calcsheet.messages import Msg
from calcsheet.project.faults import Place


class Answer(NamedTuple):
    """Its number and unit are read later, when the unit of its step is known."""

    text: str  # empty: left blank
    place: Place  # the line, or the sheet and cell as the key
    trouble: Msg | None = None  # why there is no text: a formula without a result, a date


@dataclass(frozen=True)
class Paper:
    file: str
    student: str
    assignment: str  # as the paper names it; empty if it does not
    answers: dict[str, Answer]  # by id
    remarks: tuple[Msg, ...] = ()  # what the reader had to decide, such as a repeated id
