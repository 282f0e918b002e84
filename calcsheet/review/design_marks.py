"""The marks of what the student was free to choose."""

import re
from collections.abc import Collection

from calcsheet.messages import Msg, _, verbatim
from calcsheet.render import statement
from calcsheet.render.wording import Wording, joined
from calcsheet.review.comparison import Comparison
from calcsheet.review.design import BASE, CUSHION, DEPTH, SLAB, open_values
from calcsheet.review.judging import Judgement, checks_by_part, judge, standing_on
from calcsheet.review.page import Line, Page
from calcsheet.review.results import Verdict
from calcsheet.review.solution import Part, Solution
from calcsheet.trace import Check, Const, Value
from calcsheet.trace.digits import ratio_text

SLIGHT = 1.01  # a utilisation that rounding can hide, whatever tolerance the teacher sets


def own_values(solution: Solution, answered: Collection[str]) -> dict[str, Part | None]:
    """Each id with its part of the design, if it is in one."""
    own: dict[str, Part | None] = {}
    for part in solution.parts:
        summed = part.name == SLAB and "step.1.h" in part.values  # then h only adds the steps up
        own |= {f"{part.footing}.{key}": part for key in part.values if not (summed and key == "h")}
    own |= {name: None for name in solution.choices if name not in own}
    return {name: part for name, part in own.items() if name in answered}


class DesignMarks:
    def __init__(self, page: Page, solution: Solution, comparison: Comparison) -> None:
        self._page, self._solution, self._comparison = page, solution, comparison
        self._reported: set[str] = set()

    def mark(self, own: dict[str, Part | None]) -> None:
        checks = checks_by_part(self._solution) if own else {}
        for part in self._solution.parts:
            if names := [name for name in own if own[name] is part]:
                self._part(part, names, checks.get((part.footing, part.name), []))
        for name in (name for name in own if own[name] is None):
            line = self._page.lines[name]
            entered = [] if ".row." in name else standing_on(self._solution.trace, line.step)
            again = name.endswith(".count")  # too few bars fail with their diameter
            failed = [c for c in entered if not c.ok and (again or c.id not in self._reported)]
            self._page.mark(name, self._verdict(Judgement(failed), line), line.step.value)
        # A part may be stated in no answer of its own, and its failure is still flagged.
        for check in (check for group in checks.values() for check in group):
            if not check.ok and check.id not in self._reported:
                self._verdict(Judgement([check]), Line(check.step, ""))
        self._assumed(own)

    def _assumed(self, own: Collection[str]) -> None:
        """Sizes that the paper does not state, although its other answers stand on them."""
        page, steps = self._page, self._solution.trace.steps
        for footing in self._solution.task.footings:
            prefix = f"{footing.id}."
            answered = [n for n, line in page.lines.items() if line.typed and n.startswith(prefix)]
            names = [
                prefix + key
                for key, part, _unit in open_values(footing)
                if part in (DEPTH, BASE, CUSHION)
            ]
            if f"{prefix}h" in own and f"{prefix}step.2.h" in steps:
                names += [
                    name
                    for name in steps
                    if re.fullmatch(r"step\.\d\.[hbl]", name.removeprefix(prefix))
                ]
            taken = [steps[name] for name in names if name in steps and name not in answered]
            if answered and taken:
                values = "; ".join(
                    f"{step.id} = {page.wording.text(Value(step, step.symbol))}" for step in taken
                )
                page.remark(_("Not stated, and so taken as: {values}.", values=values))

    def _part(self, part: Part, names: list[str], checks: list[Check]) -> None:
        page, words = self._page, self._page.wording
        judgement = Judgement([]) if part.refused else judge(self._solution, part, checks)
        if part.refused:
            subject = page.lines[names[0]].step.subject
            self._flag(
                _(
                    "{subject}. The design cannot be checked: {cause}",
                    subject=subject,
                    cause=part.refused,
                )
            )
        if judgement.waste:
            subject = page.lines[names[0]].step.subject
            page.review.wasteful.append(
                words.text(verbatim("{subject}. {text}", subject=subject, text=judgement.waste))
            )
        for name in names:
            key, line = name.removeprefix(f"{part.footing}."), page.lines[name]
            value, cause = part.values[key], ""
            if part.refused:
                line.hint = words.runs(part.refused)
                page.mark(name, Verdict.WRONG, value)
                continue
            verdict = self._verdict(judgement, line)
            if key in part.in_other_unit:
                text = _(
                    "The size is in another unit. It is taken as {value}.",
                    value=Const(value, line.step.unit),
                )
                line.hint, verdict, cause = (
                    joined([words.runs(text), line.hint], " "),
                    Verdict.WRONG,
                    "unit",
                )
            ours = (judgement.ours or {}).get(key) if judgement.failed else None
            page.mark(name, verdict, value, cause, value if ours is None else ours)

    def _flag(self, said: Msg) -> None:
        self._page.unsafe.append(self._page.wording.runs(said))
        self._page.review.unsafe.append(self._page.wording.text(said))

    def _verdict(self, judgement: Judgement, line: Line) -> Verdict:
        """A design that passes only by the student's earlier mistake costs no second mark."""
        page, words, failed = self._page, self._page.wording, judgement.failed
        if not failed:
            line.hint = words.runs(judgement.waste)
            return Verdict.RIGHT
        worst = max(failed, key=lambda check: check.ratio)
        after = self._comparison.why_they_pass(failed)
        slight = after == () and worst.ratio <= SLIGHT
        for check in failed:
            if check.id not in self._reported:
                self._reported.add(check.id)
                said = _failure(check, words)
                if slight:
                    page.remark(said, _("That is within the rounding of a hand calculation."))
                else:
                    self._flag(said)
        if not slight:
            parts = (_("The design is unsafe."), _failure(worst, words), worst.remedy)
            line.hint = joined(map(words.runs, parts), " ")
        line.after = after or ()
        line.unsafe = not slight
        return Verdict.RIGHT if slight else Verdict.CARRIED if after else Verdict.WRONG


def _failure(check: Check, wording: Wording) -> Msg:
    return _(
        "{subject}. {check}: {condition}; utilisation {ratio}.",
        subject=check.step.subject,
        check=check.step.text,
        condition=statement.condition(check.step.when[0], wording),
        ratio=wording.language.number(ratio_text(check)),
    )
