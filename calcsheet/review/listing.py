"""The values of one student's calculation in their order, and which of them are asked."""

import re
from collections.abc import Collection
from functools import cached_property

from calcsheet.messages import _
from calcsheet.project.faults import excerpt, nearest
from calcsheet.review.page import Page
from calcsheet.review.paper import Answer
from calcsheet.review.questions import asked_steps, fold
from calcsheet.review.solution import ROUNDS, Solution
from calcsheet.review.solving import attempt
from calcsheet.trace import Trace
from calcsheet.trace.steps import Step

NUMBERED = re.compile(r"(.+\.(?:row|round|growth))\.(\d{1,3})\..+")
MOST_ROUNDS = 12


class Listing:
    def __init__(
        self, solution: Solution, answers: dict[str, Answer], asked: Collection[str]
    ) -> None:
        self._solution, self._patterns = solution, asked
        self._listed = bool(solution.project.review.questions)
        self.rounds = None
        # The guide's approximations lead to a size, so they need a project that has none.
        if any(map(ROUNDS.search, (*answers, *asked))):
            further = {
                f"{table}.{number}.converged": 0.0
                for table, last in _last_rows(answers).items()
                for number in range(1, min(last, MOST_ROUNDS) if table.endswith(".round") else 0)
            }
            self.rounds = attempt(solution.open_base, further)
        self.steps = self._in_order()

    def _in_order(self) -> dict[str, Step]:
        """A size stands where it is first used, and the rounds just before the base."""
        every = self._solution.trace.steps
        place = {name: float(index) for index, name in enumerate(every)}
        steps = {name: step for name, step in every.items() if step.has_value}
        # What the design put into the project has no line there.
        designed = {s for s in steps.values() if s.origin and not s.origin.line and s.origin.key}
        for step in every.values() if designed else ():
            if first := designed.intersection(step.uses):
                place |= {size.id: place[step.id] - 0.5 for size in first}
                designed -= first
        for index, step in enumerate(self.rounds.steps.values() if self.rounds else ()):
            if step.has_value and step.id not in steps and (found := ROUNDS.search(step.id)):
                steps[step.id] = step
                base = place.get(f"{step.id[: found.start()]}.A", len(every))
                place[step.id] = base - 0.9 + index * 1e-6
        for name in steps:  # by hand, H_c is read off the table
            if name.endswith(".H_c") and (last := place.get(name.removesuffix("H_c") + "s")):
                place[name] = last - 0.1
        return {name: steps[name] for name in sorted(steps, key=place.__getitem__)}

    @cached_property
    def _folded(self) -> dict[str, list[str]]:
        folded: dict[str, list[str]] = {}
        for name in self.steps:
            folded.setdefault(fold(name), []).append(name)
        return folded

    def _resolve(self, typed: str) -> str | None:
        """Letter case, and Cyrillic look-alikes, do not matter where they leave no doubt."""
        if typed in self.steps:
            return typed
        found = self._folded.get(fold(typed), [])
        found = [
            name for name in found if name.partition(".")[2] == typed.partition(".")[2]
        ] or found
        return found[0] if len(found) == 1 else None

    def known(self, answers: dict[str, Answer], page: Page) -> dict[str, Answer]:
        known: dict[str, Answer] = {}
        for typed, answer in answers.items():
            name = self._resolve(typed)
            if name and (name == typed or name not in answers):
                known[name] = answer
            elif answer.text and page.has_room:
                text = _(
                    "“{name}” is not marked: this calculation has no such value.",
                    name=excerpt(typed),
                )
                match = None if NUMBERED.fullmatch(typed) else nearest(typed, self.steps)
                page.remark(text, match and _("Did you mean “{name}”?", name=match))
        rules = page.rules
        for name in dict.fromkeys(
            [*rules.questions, *dict(rules.weights), *dict(rules.tolerances)]
        ):
            if "*" not in name and name not in self.steps and not NUMBERED.fullmatch(name):
                page.remark(
                    _(
                        "The project names “{name}”, but this calculation has no such value.",
                        name=name,
                    )
                )
        return known

    def asked(self, answers: dict[str, Answer]) -> set[str]:
        """A table is asked for as far as the student took it, unless it was not begun."""
        patterns = [name if "*" in name else self._resolve(name) or name for name in self._patterns]
        last, asked = _last_rows(answers), set()
        for step in asked_steps(patterns, Trace({}, steps=self.steps)):
            found = NUMBERED.fullmatch(step.id)
            if step.origin and step.origin.line and step.id not in answers and not self._listed:
                continue  # a classmate's copy of the task's data is no question
            if not found or int(found[2]) <= last.get(found[1], int(found[2])):
                asked.add(step.id)
        return asked


def _last_rows(answers: dict[str, Answer]) -> dict[str, int]:
    last: dict[str, int] = {}
    for name, answer in answers.items():
        if answer.text and (found := NUMBERED.fullmatch(name)):
            last[found[1]] = max(last.get(found[1], 0), int(found[2]))
    return last
