"""The marks of what the student was free to choose."""

from collections.abc import Collection

from calcsheet.messages import Msg, _, verbatim
from calcsheet.render import statement
from calcsheet.render.wording import Wording, joined
from calcsheet.review.comparison import Comparison
from calcsheet.review.design import SLAB
from calcsheet.review.judging import Judgement, checks_by_part, judge, standing_on
from calcsheet.review.page import Line, Page
from calcsheet.review.questions import tolerance
from calcsheet.review.results import Verdict
from calcsheet.review.solution import Part, Solution
from calcsheet.trace import Check, Const
from calcsheet.trace.digits import ratio_text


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
            failed = [check for check in entered if not check.ok and check.id not in self._reported]
            self._page.mark(name, self._verdict(Judgement(failed), line), line.step.value)

    def _part(self, part: Part, names: list[str], checks: list[Check]) -> None:
        page, words = self._page, self._page.wording
        judgement = Judgement([]) if part.refused else judge(self._solution, part, checks)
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

    def _verdict(self, judgement: Judgement, line: Line) -> Verdict:
        """A design that passes only by the student's earlier mistake costs no second mark."""
        page, words, failed = self._page, self._page.wording, judgement.failed
        if not failed:
            line.hint = words.runs(judgement.waste)
            return Verdict.RIGHT
        worst = max(failed, key=lambda check: check.ratio)
        after = self._comparison.why_they_pass(failed)
        slight = after == () and worst.ratio <= 1 + tolerance(page.rules, worst.id)
        for check in failed:
            if check.id not in self._reported:
                self._reported.add(check.id)
                said = _failure(check, words)
                if slight:
                    page.remark(said, _("That is within the rounding of a hand calculation."))
                else:
                    page.unsafe.append(words.runs(said))
                    page.review.unsafe.append(words.text(said))
        if not slight:
            parts = (_("The design is unsafe."), _failure(worst, words), worst.remedy)
            line.hint = joined(map(words.runs, parts), " ")
        line.after = after or ()
        return Verdict.WRONG if after is None else Verdict.CARRIED if after else Verdict.RIGHT


def _failure(check: Check, wording: Wording) -> Msg:
    return _(
        "{subject}. {check}: {condition}; utilisation {ratio}.",
        subject=check.step.subject,
        check=check.step.text,
        condition=statement.condition(check.step.when[0], wording),
        ratio=wording.language.number(ratio_text(check)),
    )
