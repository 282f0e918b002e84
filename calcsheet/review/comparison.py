"""One answer against the right value, and against what follows from the student's own."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from calcsheet.project.model import Project
from calcsheet.review.diagnosis import diagnose, misprinted
from calcsheet.review.questions import tolerance
from calcsheet.review.results import Verdict
from calcsheet.review.slips import KNOWN, UNITS, Slip
from calcsheet.review.solving import as_far_as_possible, attempt
from calcsheet.review.stated import Stated
from calcsheet.review.tables import Tables
from calcsheet.review.working import Hook, Working, usual_half, worked
from calcsheet.trace import Check, Trace
from calcsheet.trace.steps import Step

COARSEST = 0.05  # the share of a value that typing it with few digits may lose
ABSURD = 2e4  # times the right value: nothing is calculated from such a number


@dataclass(frozen=True)
class Finding:
    verdict: Verdict
    step: Step  # as the student's own values give it
    slip: Slip | None = None
    after: tuple[str, ...] = ()  # the earlier mistakes that enter it
    repeats: str | None = None  # the answer in which the same slip was first made


class Comparison:
    """``right`` is the calculation of ``project``; the answers come in its order."""

    def __init__(
        self,
        project: Project,
        right: Trace,
        answers: Mapping[str, Stated],
        found: dict[str, Finding],
    ) -> None:
        """``found`` has the findings so far, and gets these."""
        self._project, self._right, self._found = project, right, found
        self._answers, self._tables = answers, Tables(project.norm)
        self._stated = {
            name: answer.value
            for name, answer in answers.items()
            if abs(answer.value) < ABSURD * (abs(right.steps[name].value) + 1)
        }
        self._altered: dict[str, Trace | None] = {}
        self._followed: list[Trace] = []

    @cached_property
    def _doubtful(self) -> list[str]:
        return [name for name in self._stated if not self._near(name, self._right.steps[name])]

    def followed(self) -> list[Trace]:
        """The calculation from the student's values; first, with slips of unit put right."""
        if not self._followed:
            self._follow()
        return self._followed

    def _follow(self) -> None:
        stated = {**self._right.overrides, **self._stated}
        self._followed.insert(
            0, as_far_as_possible(self._project, stated, self._doubtful) or self._right
        )

    def mark(self, name: str) -> None:
        finding = self._found[name] = self._finding(name)
        slip = finding.slip
        if slip and slip.factor and slip.kind in UNITS:
            # It may be in the written value alone, with the right one carried on.
            self._stated[name] = self._answers[name].value / slip.factor
            self._follow()
            del self._followed[2:-1]
            self._altered.clear()

    def why_they_pass(self, failed: list[Check]) -> tuple[str, ...] | None:
        """The mistakes by which these checks hold for the student. None: they fail there too."""
        for trace in self.followed():
            own = [trace.checks.get(check.id) for check in failed]
            if all(check and check.ok for check in own):
                workings = (Working(check.step, trace, self._tables) for check in own if check)
                return tuple(
                    dict.fromkeys(name for one in workings for name in self._mistakes(one))
                )
        return None

    def _half(self, name: str, step: Step) -> float:
        answer = self._answers[name]
        if step.formula is None:  # a table's entry is copied, not rounded
            return min(answer.half, 0.1 * usual_half(step))
        if not answer.value:
            return min(answer.half, 0.5 * 10.0 ** -(step.decimals or step.unit.decimals))
        return min(answer.half, max(usual_half(step), COARSEST * abs(answer.value)))

    def _allowed(self, name: str, step: Step, value: float) -> float:
        return tolerance(self._project.review, name) * abs(value) + self._half(name, step) + 1e-9

    def _near(self, name: str, step: Step, value: float | None = None, noise: float = 0.0) -> bool:
        value = step.value if value is None else value
        return abs(self._answers[name].value - value) <= max(
            self._allowed(name, step, value), self._half(name, step) + noise
        )

    def _finding(self, name: str) -> Finding:
        right = self._right.steps[name]
        if self._near(name, right):
            return Finding(Verdict.RIGHT, right)
        workings = [
            Working(trace.steps[name], trace, self._tables)
            for trace in self.followed()
            if name in trace.steps
        ] or [Working(right, self._right, self._tables)]
        for working in workings:
            if self._follows(name, working):
                after = self._mistakes(working)
                return Finding(
                    Verdict.CARRIED if after else Verdict.RIGHT, working.step, None, after
                )
        working, answer = workings[0], self._answers[name].value
        after = self._mistakes(working)
        allowed = self._allowed(name, right, answer) + working.noise
        if slip := misprinted(working, answer, allowed):
            return Finding(Verdict.CARRIED if after else Verdict.RIGHT, working.step, slip, after)
        slip = diagnose(
            workings,
            answer,
            self._half(name, right),
            lambda slip, hook: self._recalculated(name, slip, hook),
        )
        finding = Finding(Verdict.WRONG, working.step, slip, after)
        first = slip and self._first_with(name, slip)
        return replace(finding, verdict=Verdict.CARRIED, repeats=first) if first else finding

    def _follows(self, name: str, working: Working) -> bool:
        step = working.step
        if self._near(name, step, working.value) or self._near(
            name, step, working.value, working.noise
        ):
            return True
        if any(self._near(name, step, value, working.noise) for value in working.honest_values()):
            return True
        # A value may have been miscopied onto the paper, and the right one used.
        miscopied = [s for s in working.stated if self._is_wrong(s.id) and s.replaced is not None]
        return any(
            self._near(name, step, working.replay(numbers={s: s.replaced}), working.noise)
            for s in miscopied
            if s.replaced is not None
        )

    def _is_wrong(self, name: str) -> bool:
        return name in self._found and self._found[name].verdict is Verdict.WRONG

    def _mistakes(self, working: Working) -> tuple[str, ...]:
        """The wrong answers on which it stands, however far back."""
        roots: dict[str, None] = {}
        for step in working.grounds():
            if finding := self._found.get(step.id):
                own = (
                    [step.id]
                    if finding.verdict is Verdict.WRONG
                    else [finding.repeats]
                    if finding.repeats
                    else []
                )
                inherited = () if finding.verdict is Verdict.RIGHT else finding.after
                roots |= dict.fromkeys([*inherited, *own])
        return tuple(name for name in self._found if name in roots)

    def _first_with(self, name: str, slip: Slip) -> str | None:
        """One misconception costs one mark, however often it is met."""
        habit = slip.rank == KNOWN and slip.hook is not None
        for earlier, finding in self._found.items():
            if finding.verdict is Verdict.WRONG and finding.slip and finding.slip.kind == slip.kind:
                alike = (
                    _family(earlier) == _family(name)
                    and slip.kind != "table"
                    and finding.slip.factor == slip.factor
                )
                if alike or habit:
                    return earlier
        return None

    def _recalculated(self, name: str, slip: Slip, hook: Hook) -> Working | None:
        def alter(step: Step) -> float:
            assert step.formula is not None
            return worked(step, step.formula, {}, hook)

        key = slip.whole
        if key not in self._altered:
            self._altered[key] = attempt(self._project, self.followed()[0].overrides, alter)
        trace = self._altered[key]
        return (
            Working(trace.steps[name], trace, self._tables)
            if trace and name in trace.steps
            else None
        )


def _family(name: str) -> str:
    return re.sub(r"\.\d+\.", ".*.", name)
