"""The right calculation of one student's own design."""

import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field, replace

from calcsheet.messages import Msg, _
from calcsheet.methods.calculation import calculate
from calcsheet.project.faults import Refusal
from calcsheet.project.model import Footing, Project
from calcsheet.render.wording import Wording
from calcsheet.review.design import BASE, MOST_STEPS, SLAB, open_values, with_part
from calcsheet.review.paper import Answer
from calcsheet.review.questions import fold
from calcsheet.review.solving import attempt, without_concrete
from calcsheet.review.stated import readings
from calcsheet.trace import Check, Trace
from calcsheet.trace.steps import Kind, Step
from calcsheet.trace.units import m, mm

ROUNDS = re.compile(r"\.(round|growth|sizing)\.")
ROW_DEPTH = re.compile(r"(.+)\.row\.(\d{1,3})\.z")
MOST_BARS = 1000
MOST_ADDED = 3  # m
# The first parts of the ids that need no concrete. Any other makes the concrete be designed.
_OF_THE_SOIL = re.compile(
    r"(depth|b|l|a|r|s|k|k_[hzf]|d_\w+|gamma_\w+|m_(gamma|q|c|[lb]0?)|(phi|c)_ii|z_r|w_[lb]|p|p_\w+"
    r"|sigma_\w+|h_[ci]|eta|i|i_[lb]|n|n_u|cushion|row|round|growth|layer|load|tilt|stratum)(\.|$)"
)
_CHOICES = (".count", ".depth", ".diameter", ".spacing")
IMPOSSIBLE = _("Nothing can be calculated with this value.")


@dataclass
class Part:
    """Of a footing's design: its depth, its base, one direction of its bars."""

    footing: str
    name: str
    values: dict[str, float] = field(default_factory=dict)  # by id without the footing
    in_other_unit: set[str] = field(default_factory=set)
    refused: Msg | None = None


@dataclass
class Solution:
    project: Project  # with the design given
    trace: Trace
    parts: list[Part]
    choices: dict[str, float]  # further values that the student was free to choose
    open_base: Project  # the same, still without the bases and the concrete
    task: Project  # without any of the design

    def left_to_us(self, part: Part) -> Trace | None:
        """The student's design, with our choice for one part."""
        rest = [replace(p) for p in self.parts if p is not part and not p.refused]
        return attempt(_designed(self.task, rest, self.trace), {})


def solve(
    project: Project, answers: dict[str, Answer], asked: Collection[str], wording: Wording
) -> Solution:
    project = _as_far_as_asked(project, [fold(name) for name in (*answers, *asked)])
    parts = [part for footing in project.footings for part in _parts(footing, answers, wording)]
    early = [part for part in parts if part.name != SLAB]
    designed, trace = _calculated(project, early)
    shaped: dict[str, float] = {}
    for part in (part for part in parts if part.name == SLAB):
        if any(_differs(trace, f"{part.footing}.{key}", x) for key, x in part.values.items()):
            top = _top_step(trace, part)
            ours = attempt(designed, shaped | top) if top else None
            if ours and len(failures(ours)) <= len(failures(trace)):
                shaped, trace = shaped | top, ours
            else:
                designed, trace = _calculated(designed, [part], trace)
    choices = _choices(trace, answers, wording)
    if shaped or any(_differs(trace, name, value) for name, value in choices.items()):
        chosen = attempt(designed, shaped | choices)
        trace, choices = (chosen, choices) if chosen else (trace, {})
    unsized = _designed(project, [p for p in early if p.name != BASE and not p.refused], None)
    unsized = replace(unsized, footings=tuple(map(without_concrete, unsized.footings)))
    return Solution(designed, trace, parts, choices, unsized, project)


def failures(trace: Trace) -> list[Check]:
    return [check for check in trace.checks.values() if not check.ok]


def _top_step(ours: Trace, slab: Part) -> dict[str, float]:
    """A slab stated by its height alone has our steps, with the difference in the top one."""
    steps = [
        s for n in range(MOST_STEPS) if (s := ours.steps.get(f"{slab.footing}.step.{n + 1}.h"))
    ]
    if list(slab.values) != ["h"] or not steps:
        return {}
    h = slab.values["h"] - sum(step.value for step in steps[:-1])
    return {steps[-1].id: h} if steps[-1].value <= h <= steps[-1].value + MOST_ADDED else {}


def _differs(trace: Trace, name: str, value: float) -> bool:
    return name not in trace.steps or abs(trace.steps[name].value - value) > 1e-6


def _as_far_as_asked(project: Project, names: list[str]) -> Project:
    """Without the footings, and the concrete, that no answer concerns."""
    if project.building.marks or any(
        name.startswith(("*", "building.", "mark.")) for name in names
    ):
        return project
    alone = all(f.x is None and f.y is None and not f.mark for f in project.footings)
    footings = []
    for footing in project.footings:
        prefix = f"{fold(footing.id)}."
        own = [name.removeprefix(prefix) for name in names if name.startswith(prefix)]
        deep = footing.depth is not None or "depth" in own
        if own or not alone:
            # A given slab or given bars must suit the base that the student puts under them.
            fixed = footing.mark or footing.steps or footing.bars_l or footing.bars_b
            soil_only = deep and not fixed and all(map(_OF_THE_SOIL.match, own))
            footings.append(without_concrete(footing) if soil_only else footing)
    return replace(project, footings=tuple(footings))


def _parts(footing: Footing, answers: dict[str, Answer], wording: Wording) -> list[Part]:
    folded = {fold(name): answer for name, answer in answers.items()}
    parts: dict[str, Part] = {}
    for key, name, unit in open_values(footing):
        answer = answers.get(f"{footing.id}.{key}") or folded.get(fold(f"{footing.id}.{key}"))
        if answer is None or not answer.text:
            continue
        with suppress(Refusal):  # its mark will say why
            value = readings(answer, unit, wording)[-1].value
            part = parts.setdefault(name, Part(footing.id, name))
            if (unit is m and (15 if name == SLAB else 50) <= value < 50_000) or (
                unit is mm and 0 < value < 1
            ):
                value = (
                    value / (100 if value < (150 if name == SLAB else 700) else 1000)
                    if unit is m
                    else 1000 * value
                )
                part.in_other_unit.add(key)
            part.values[key] = value
    return list(parts.values())


def _designed(project: Project, parts: list[Part], ours: Trace | None) -> Project:
    for part in parts:
        try:
            project = with_part(project, part.footing, part.name, part.values, ours)
        except Refusal as refusal:
            part.refused = refusal.faults[0].cause
    return project


def _calculated(
    project: Project, parts: list[Part], ours: Trace | None = None
) -> tuple[Project, Trace]:
    """A part with which nothing can be calculated is left to our own choice."""
    designed = _designed(project, parts, ours)
    if trace := attempt(designed, {}):
        return designed, trace
    trace = ours or calculate(project, {})
    for part in parts:
        further = project if part.refused else _designed(project, [part], ours)
        if found := attempt(further, {}):
            project, trace = further, found
        else:
            part.refused = IMPOSSIBLE
    return project, trace


def _choices(trace: Trace, answers: dict[str, Answer], wording: Wording) -> dict[str, float]:
    """The depths of the settlement table, and what else the trace itself only chose."""
    choices: dict[str, float] = {}
    rows: dict[str, dict[int, float]] = {}
    known = {fold(name): name for name in trace.steps if name.endswith(_CHOICES)}
    stated = {known.get(fold(name), name): one for name, one in answers.items() if one.text}
    for name, answer in stated.items():
        step, row = trace.steps.get(name), ROW_DEPTH.fullmatch(name)
        if row or (step and step.kind is Kind.CHOSEN and name.endswith(_CHOICES)):
            with suppress(Refusal):
                value = readings(answer, step.unit if step else m, wording)[-1].value
                if row:
                    rows.setdefault(row[1], {})[int(row[2])] = value
                elif step and _is_a_choice(trace, step, value, stated):
                    choices[name] = value
    for footing, depths in rows.items():
        if h := trace.steps.get(f"{footing}.h_i"):
            choices |= {f"{footing}.row.{n}.z": z for n, z in _in_order(depths, h.value).items()}
    return choices


def _is_a_choice(trace: Trace, step: Step, value: float, stated: Collection[str]) -> bool:
    if not step.id.endswith(".count"):
        return 0 < value <= min(4 * step.value, MOST_BARS)
    spacing = trace.steps.get(step.id.removesuffix("count") + "spacing")
    if spacing and (spacing.kind is Kind.GIVEN or spacing.id in stated):
        return abs(value - step.value) <= 1  # the spacing decides, but for a bar at the edge
    return 1 <= value <= MOST_BARS


def _in_order(depths: dict[int, float], h: float) -> dict[int, float]:
    """Those that go down from the base by steps that the norm allows."""
    kept, last, depth = {}, 0, 0.0
    for number, z in sorted(depths.items()):
        most = (number - last) * 2 * h * 1.02  # h is half of the thickest allowed
        if (number == 0 and z == 0) or depth < z <= depth + most:
            kept[number], last, depth = z, number, z
    return kept
