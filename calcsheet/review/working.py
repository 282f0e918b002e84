"""The steps between a student's stated values and one answer, worked again in other ways."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import cached_property
from itertools import chain, combinations

from calcsheet.review.tables import Tables, read
from calcsheet.trace import Expr, Trace, Value
from calcsheet.trace.expr import OPERATIONS, Op, evaluate, gather_steps
from calcsheet.trace.steps import Kind, Step

# Another value for a node of a step's formula, from those of its arguments; None leaves it.
Hook = Callable[[Step, Expr, Sequence[float]], float | None]
# Another reading for a look-up, from its argument and, if the nearest entry is taken, the share
# of the way from which that is the next one.
Misreading = Callable[[Step, float, float | None], float | None]

LEANINGS = {"early": 0.42, "late": 0.58}  # about halfway, either entry is the nearest
BOUNDARIES = ("upper", "lower")  # by hand, H_c is left at the next, or at a nearer one above


def family(name: str) -> str:
    """The same for one value in every row, round or layer."""
    return re.sub(r"\.\d+\.", ".*.", name)


def follows_from(step: Step) -> float:
    """What the step comes to from the values before it, whatever replaced it."""
    return step.value if step.replaced is None else step.replaced


def worked(step: Step, expr: Expr, numbers: Mapping[Step, float], hook: Hook) -> float:
    args = [worked(step, arg, numbers, hook) for arg in expr.args] if type(expr) is Op else []
    if (other := hook(step, expr, args)) is not None:
        return other
    if type(expr) is Op:
        return OPERATIONS[expr.name](*args)
    return numbers.get(expr.step, expr.value) if type(expr) is Value else expr.value


def together(*hooks: Hook | None) -> Hook:
    given = [hook for hook in hooks if hook]

    def hook(step: Step, node: Expr, args: Sequence[float]) -> float | None:
        for one in given:
            if (other := one(step, node, args)) is not None:
                return other
        return None

    return given[0] if len(given) == 1 else hook


def operands(step: Step) -> list[Step]:
    found = {} if step.formula is None else gather_steps(step.formula, {})
    return list(found if step.argument is None else gather_steps(step.argument, found))


def usual_half(step: Step) -> float:
    """Of the last digit that a hand calculation keeps: the trade's, or the third."""
    size = abs(follows_from(step))
    if not size:
        return 0.0
    power = math.floor(math.log10(size))
    decimals = step.unit.decimals if step.decimals is None else step.decimals
    return 0.5 * max(10.0 ** (power - 2), min(10.0**-decimals, 10.0**power))


class Working:
    """``hidden`` are the steps that the student must have made but did not state, and the last."""

    def __init__(self, step: Step, trace: Trace, tables: Tables, habit: Hook | None = None) -> None:
        """``habit`` is the slip with which the whole ``trace`` was calculated."""
        self.step, self.trace, self.tables, self.habit = step, trace, tables, habit
        self.value = follows_from(step)
        self.hidden: dict[Step, list[Step]] = {}  # each with its operands, in working order
        self.stated: dict[Step, None] = {}
        self._visit(step)
        self._replays: dict[frozenset[str], float] = {}

    def _visit(self, step: Step) -> None:
        used = operands(step)
        for operand in used:
            if operand.replaced is not None:
                self.stated[operand] = None
            elif operand not in self.hidden:
                self._visit(operand)
        self.hidden[step] = used

    def behind(self) -> list[Step]:
        """Back to the stated values, through its conditions too."""
        seen, pending = {self.step: None}, [self.step]
        while pending:
            for used in pending.pop().uses:
                if used not in seen:
                    seen[used] = None
                    pending += [used] * (used.replaced is None)
        return list(seen)[1:]

    def grounds(self) -> list[Step]:
        """The stated values on which it stands."""
        return [step for step in self.behind() if step.replaced is not None]

    @cached_property
    def shortcuts(self) -> list[str]:
        """What may be read at the nearest entry: the tables by their arguments, and H_c."""
        found = {_shortcut(step) for step in self.hidden if len(step.cells) == 2}
        if any(self._boundary(step, "lower") for step in self.hidden):
            found.add("lower")
        return sorted(found)

    def _boundary(self, step: Step, which: str) -> Step | None:
        return (
            self.trace.steps.get(f"{step.id[:-1]}{which}.z")
            if ".H_c." in step.id and step.id.endswith(".z")
            else None
        )

    def _at_boundary(self, step: Step, which: str, depth: float | None) -> float:
        upper, lower = (follows_from(b) for side in BOUNDARIES if (b := self._boundary(step, side)))
        h = self.trace.steps[step.id.partition(".H_c.")[0] + ".h_i"].value
        if depth is not None and not upper <= depth <= lower:
            lower = h * math.ceil(depth / h)
            upper = lower - h
        nearer = depth is not None and depth - upper < lower - depth
        return upper if which == "upper" and nearer else lower

    def replay(
        self,
        taken: Collection[str] = (),
        *,
        hook: Hook | None = None,
        misreading: Misreading | None = None,
        numbers: Mapping[Step, float] | None = None,
    ) -> float:
        """With the shortcuts ``taken``, and other ``numbers`` for some steps. NaN if it fails."""
        known = dict(numbers or {})
        try:
            for step, used in self.hidden.items():
                if step not in known:
                    moved = any(operand in known for operand in used)
                    value = self._again(step, known, taken, hook, misreading, moved=moved)
                    if value is not None and value != follows_from(step):
                        known[step] = value
        except (ArithmeticError, ValueError):
            return math.nan
        return known.get(self.step, self.value)

    def _again(
        self,
        step: Step,
        known: dict[Step, float],
        taken: Collection[str],
        hook: Hook | None,
        misreading: Misreading | None,
        *,
        moved: bool,
    ) -> float | None:
        for which in BOUNDARIES:
            if which in taken and self._boundary(step, which):
                return self._at_boundary(
                    step, which, self._again(step, known, (), hook, None, moved=True)
                )
        if step.kind is Kind.LOOKUP:
            argument, near = step.argument, None
            at = 0.0 if argument is None else known.get(argument.step, argument.value)
            if argument is not None and _shortcut(step) in taken:
                near = next((share for name, share in LEANINGS.items() if name in taken), 0.5)
            if misreading and (other := misreading(step, at, near)) is not None:
                return other
            if (moved or near) and (lines := self.tables.lines(step)):
                return read(lines[0].series, at, nearest=near)
            if near and len(step.cells) == 2:
                first, second = (cell.at.value for cell in step.cells)
                return evaluate(step.cells[(at - first) / (second - first) >= near].holds, known)
        if step.formula is None:
            return None
        if hook or (moved and self.habit):
            return worked(step, step.formula, known, together(hook, self.habit))
        return evaluate(step.formula, known) if moved else None

    def with_shortcuts(self, taken: Collection[str]) -> float:
        key = frozenset(taken)
        if key not in self._replays:
            self._replays[key] = self.replay(key)
        return self._replays[key]

    @cached_property
    def honest_values(self) -> list[float]:
        """What it comes to under each mix of shortcuts. Those of the tables add up, nearly."""
        tables = [way for way in self.shortcuts if way != "lower"]
        gains = [self.with_shortcuts([way]) - self.value for way in tables]
        mixes = chain.from_iterable(combinations(gains, n) for n in range(2, len(gains)))
        ways = [[way] for way in tables] + [tables] * (len(tables) > 1)
        ways += [[*way, leaning] for way in ways for leaning in self._leanings(way)]
        if "lower" in self.shortcuts:
            ways += [[*way, "lower"] for way in [[], *ways]] + [["upper"]]
        return [*map(self.with_shortcuts, ways), *(self.value + sum(mix) for mix in mixes)]

    def _leanings(self, ways: list[str]) -> list[str]:
        """Those that would change a reading."""
        shares = [
            (step.argument.value - step.cells[0].at.value)
            / (step.cells[1].at.value - step.cells[0].at.value)
            for step in self.hidden
            if step.argument is not None and len(step.cells) == 2 and _shortcut(step) in ways
        ]
        return [
            name for name, at in LEANINGS.items() if any((s >= at) != (s >= 0.5) for s in shares)
        ]

    @cached_property
    def noise(self) -> float:
        """How far rounding every value before it can move it."""
        weights, effects = {self.step: 1.0}, []
        for step, used in reversed(self.hidden.items()):
            weight = weights.get(step, 0.0)
            if (
                step is not self.step
                and step.formula is not None
                and not isinstance(step.formula, Value)
            ):
                half = usual_half(step)
                if half and abs(step.value / (2 * half) - round(step.value / (2 * half))) > 1e-6:
                    effects.append(abs(weight) * half)
            for operand in used if weight and step.formula is not None else ():
                weights[operand] = weights.get(operand, 0.0) + weight * _slope(step, operand)
        for step in self.stated:  # the student may have gone on with more digits than were typed
            off = abs(step.value - follows_from(step))
            effects.append(abs(weights.get(step, 0.0)) * min(off, usual_half(step)))
        return min(sum(effects), 2 * math.hypot(*effects))


def _shortcut(step: Step) -> str:
    return "" if step.argument is None else step.argument.step.symbol.partition("_")[0]


def _slope(step: Step, operand: Step) -> float:
    assert step.formula is not None
    nudge = 1e-6 * (abs(operand.value) or 1)
    slope = (evaluate(step.formula, {operand: operand.value + nudge}) - step.formula.value) / nudge
    return slope if math.isfinite(slope) else 0.0
