"""A paper's marks as they are made, with all that the student's page will say."""

from dataclasses import dataclass, field

from calcsheet.project.keys.marking import Marking
from calcsheet.render.wording import Runs, Wording, flat
from calcsheet.review import hints
from calcsheet.review.questions import weight
from calcsheet.review.results import Mark, Review, Verdict
from calcsheet.trace.steps import Step

MOST_REMARKS = 20


@dataclass
class Line:
    """What the student's page says of one answer."""

    step: Step  # the right one
    typed: str
    hint: Runs = field(default_factory=list)
    worked: Step | None = None  # the step to write out
    after: tuple[str, ...] = ()
    unsafe: bool = False  # a choice of the student's that fails a check


@dataclass
class Page:
    review: Review
    rules: Marking
    wording: Wording
    asked: set[str] = field(default_factory=set)
    lines: dict[str, Line] = field(default_factory=dict)
    unsafe: list[Runs] = field(default_factory=list)

    @property
    def has_room(self) -> bool:
        return len(self.review.remarks) < MOST_REMARKS

    def remark(self, *parts: object) -> None:
        if self.has_room:
            self.review.remarks.append(" ".join(self.wording.text(part) for part in parts if part))

    def mark(
        self,
        name: str,
        verdict: Verdict,
        answer: float | None,
        cause: str = "",
        expected: float | None = None,
    ) -> None:
        line = self.lines[name]
        self.review.marks[name] = Mark(
            verdict,
            flat(hints.label(line.step, self.wording)),
            answer,
            line.step.value if expected is None else expected,
            weight(self.rules, name) if name in self.asked else 0.0,
            flat(line.hint),
            cause,
        )
