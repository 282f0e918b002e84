"""One answer against the right value, and against what follows from the student's own."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import count

from calcsheet.project.keys.marking import Marking
from calcsheet.project.model import Project
from calcsheet.review.diagnosis import diagnose, misprinted
from calcsheet.review.questions import tolerance
from calcsheet.review.results import Verdict
from calcsheet.review.slips import KNOWN, SWAPS, UNITS, Slip
from calcsheet.review.solving import as_far_as_possible, attempt
from calcsheet.review.stated import Stated
from calcsheet.review.tables import Tables
from calcsheet.review.working import (
    Hook,
    Working,
    family,
    follows_from,
    together,
    usual_half,
    worked,
)
from calcsheet.trace import Check, Trace
from calcsheet.trace.steps import Kind, Step
from calcsheet.trace.units import one

COARSEST = 0.05  # the share of a value that typing it with few digits may lose
AT_THE_END = 0.03  # of σ_zp: so small an excess ends a table worked by hand
ABSURD = 2e4  # times the right value: nothing is calculated from such a number


@dataclass(frozen=True)
class Finding:
    verdict: Verdict
    step: Step  # as the student's own values give it
    slip: Slip | None = None
    after: tuple[str, ...] = ()  # the earlier mistakes that enter it
    repeats: str | None = None  # the answer in which the same slip was first made
    rough: bool = False  # right only with the shortcuts of a hand calculation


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
        self._corrected: dict[str, float] = {}
        self._variants: dict[tuple[object, ...], Trace | None] = {}
        self._habits: list[tuple[str, Slip]] = []  # each with the answer in which it was met

    @cached_property
    def _doubtful(self) -> list[str]:
        return [name for name in self._stated if not self._near(name, self._right.steps[name])]

    @cached_property
    def _as_written(self) -> Trace:
        stated = {**self._right.overrides, **self._stated}
        return as_far_as_possible(self._project, stated, self._doubtful) or self._right

    def mark(self, name: str) -> None:
        finding = self._found[name] = self._finding(name)
        for slip in finding.slip.each if finding.slip and not finding.repeats else ():
            if slip.factor and slip.kind in UNITS:
                # It may be in the written value alone, with the right one carried on.
                self._corrected[name] = self._answers[name].value / slip.factor
            elif slip.hook and (slip.rank == KNOWN or slip.whole):
                self._habits.append((name, slip))

    def _workings(self, name: str) -> Iterator[tuple[Working, str | None]]:
        """The ways in which the student may have come to a value, each with any habit in it."""
        for trace in [self._variant(())] * bool(self._corrected) + [self._as_written]:
            if trace and name in trace.steps:
                yield Working(trace.steps[name], trace, self._tables), None
        if self._habits and (working := self._with_habits(name)):
            yield working, self._habits[-1][0]

    def _with_habits(self, name: str, *more: Slip) -> Working | None:
        slips = [*(slip for _first, slip in self._habits), *more]
        trace = self._variant(slips)
        if trace is None or name not in trace.steps:
            return None
        return Working(trace.steps[name], trace, self._tables, _hook(slips))

    def _variant(self, slips: Sequence[Slip]) -> Trace | None:
        """With the slips of unit put right, and these slips made throughout."""
        hook = _hook(slips)

        def alter(step: Step) -> float:
            assert step.formula is not None
            return worked(step, step.formula, {}, hook)

        key = (len(self._corrected), *(slip.whole or slip.kind for slip in slips))
        if key not in self._variants:
            if slips:
                plain = (self._corrected and self._variant(())) or self._as_written
                self._variants[key] = attempt(self._project, plain.overrides, alter)
            else:
                stated = {**self._right.overrides, **self._stated, **self._corrected}
                doubtful = [name for name in self._doubtful if name not in self._corrected]
                self._variants[key] = as_far_as_possible(self._project, stated, doubtful)
        return self._variants[key]

    def why_they_pass(self, failed: list[Check]) -> tuple[str, ...] | None:
        """The mistakes by which these checks hold for the student. None: they fail there too."""
        for trace in filter(
            None, [self._as_written, self._variant(()) if self._corrected else None]
        ):
            own = [trace.checks.get(check.id) for check in failed]
            if all(check and check.ok for check in own):
                workings = (Working(check.step, trace, self._tables) for check in own if check)
                return tuple(
                    dict.fromkeys(name for way in workings for name in self._mistakes(way))
                )
        return None

    def _half(self, name: str, step: Step) -> float:
        answer = self._answers[name]
        if step.formula is None:  # a table's entry is copied, not rounded
            return min(answer.half, 0.1 * usual_half(step))
        decimals = step.unit.decimals if step.decimals is None else step.decimals
        # A ratio such as a tilt is small by nature, and is not 0 for that.
        printed = 0.0 if step.unit is one and "soil." not in name else 0.5 * 10.0**-decimals
        return min(answer.half, max(printed, usual_half(step), COARSEST * abs(answer.value)))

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
        ways = []
        for working, habit in self._workings(name):
            ways.append((working, habit))
            if (own := self._follows(name, working)) is not None:
                after = self._mistakes(working, own)
                if habit:
                    return Finding(Verdict.CARRIED, working.step, None, after or (habit,))
                rough = not after and not self._near(name, working.step, working.value)
                verdict = Verdict.CARRIED if after else Verdict.RIGHT
                return Finding(verdict, working.step, None, after, rough=rough)
        workings = [working for working, _habit in ways] or [
            Working(right, self._right, self._tables)
        ]
        working, answer = workings[0], self._answers[name].value
        after = self._mistakes(working)
        if slip := misprinted(working, answer, self._allowed(name, right, answer) + working.noise):
            return Finding(Verdict.CARRIED if after else Verdict.RIGHT, working.step, slip, after)

        if workings[-1].habit and not math.isclose(workings[-1].value, working.value):
            workings.insert(0, workings.pop())
        slip = diagnose(workings, answer, self._half(name, right), partial(self._with_habits, name))
        if right.kind is Kind.LOOKUP and (other_row := self._in_another_row(name, working)):
            return other_row
        firsts = [self._first_with(name, each) for each in slip.each] if slip else [None]
        finding = Finding(Verdict.WRONG, working.step, slip, after)
        return (
            replace(finding, verdict=Verdict.CARRIED, repeats=firsts[0]) if all(firsts) else finding
        )

    def _in_another_row(self, name: str, working: Working) -> Finding | None:
        """A soil's class chooses the row, and rounding or a mistake can change the class."""
        trace, step = working.trace, working.step
        rounded = {
            s.id: round(s.value, 2)
            for s in working.behind()
            if ".I_L" in s.id and s.replaced is None
        }
        again = rounded and attempt(self._project, {**trace.overrides, **rounded})
        if again and name in again.steps:
            other = Working(again.steps[name], again, self._tables)
            if self._follows(name, other) is not None:
                after = self._mistakes(working)
                return Finding(Verdict.CARRIED if after else Verdict.RIGHT, other.step, None, after)
        # The mistake makes a soil for which the norm has no method, such as a loose sand.
        lost = [trace.steps.get(key) for key in self._stated if key not in trace.overrides]
        after = self._roots(s for s in lost if s and "soil." in s.id)
        if (
            after
            and not step.cells
            and (
                self._answers[name].value == 1
                or self._answers[name].value in self._tables.same_column(step, working.value)
            )
        ):
            return Finding(Verdict.CARRIED, step, None, after)
        return None

    def _follows(self, name: str, working: Working) -> list[Step] | None:
        """None if it does not. Otherwise any steps that it stands on outside its working."""
        step = working.step
        # A tolerance below the usual one is meant strictly.
        lenient = tolerance(self._project.review, name) >= Marking().tolerance

        def near(value: float) -> bool:
            return self._near(name, step, value) or (
                lenient and self._near(name, step, value, working.noise)
            )

        if near(working.value) or (lenient and any(map(near, working.honest_values))):
            return []
        # Values with which the whole cannot be calculated are not in the trace.
        left_out = {
            s: self._answers[s.id].value
            for s in working.hidden
            if s is not step and s.id in self._found and s.id in self._answers
        }
        if left_out and near(working.replay(numbers=left_out)):
            return list(left_out)
        for wrong in working.stated:  # it may have been miscopied, and the right one used
            if self._is_wrong(wrong.id) and near(
                working.replay(numbers={wrong: follows_from(wrong)})
            ):
                return []
        return self._off_the_table(name, working.trace) if name.endswith(".H_c") else None

    def _off_the_table(self, name: str, trace: Trace) -> list[Step] | None:
        """H_c may be where the student's own table shows σ_zp to fall to its share."""
        stem, H_c, above = name.removesuffix("H_c") + "row", self._answers[name], 0.0
        for number in count():
            z, excess, own = (
                trace.steps.get(f"{stem}.{number}.{key}") for key in ("z", "excess", "sigma_zp")
            )
            if not (z and excess and own):
                return None
            if own.replaced is not None and excess.value <= AT_THE_END * own.value:
                reached = above - H_c.half <= H_c.value <= z.value + H_c.half + 0.01
                if reached or excess.value <= 0:
                    return Working(excess, trace, self._tables).grounds() if reached else None
            above = z.value
        return None

    def _is_wrong(self, name: str) -> bool:
        return name in self._found and self._found[name].verdict is Verdict.WRONG

    def _mistakes(self, working: Working, more: Sequence[Step] = ()) -> tuple[str, ...]:
        """The wrong answers on which it stands, however far back."""
        return self._roots((*working.grounds(), *more))

    def _roots(self, steps: Iterable[Step]) -> tuple[str, ...]:
        roots: dict[str, None] = {}
        for step in steps:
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
        habit = slip.hook is not None and (slip.rank == KNOWN or slip.kind in SWAPS)
        for earlier, finding in self._found.items():
            for first in (
                finding.slip.each if finding.verdict is Verdict.WRONG and finding.slip else ()
            ):
                if first.kind != slip.kind:
                    continue
                if slip.same or slip.kind == "table":
                    alike = bool(slip.same) and first.same == slip.same
                else:
                    alike = family(earlier) == family(name) and first.factor == slip.factor
                if alike or habit:
                    return earlier
        return None


def _hook(slips: Iterable[Slip]) -> Hook:
    return together(*(slip.hook for slip in slips))
