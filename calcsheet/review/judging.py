"""A student's own design, judged by the norm's checks and not against our choice."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from calcsheet.messages import Msg, _
from calcsheet.review.design import BASE, CUSHION, DEPTH, SLAB
from calcsheet.review.solution import Part, Solution, failures
from calcsheet.review.solving import attempt
from calcsheet.trace import Check, Const, Trace, Value
from calcsheet.trace.steps import Step

SPARE_AREA = 1.3  # times the least that passes
BUSY = 0.85  # with a check used more than this, a base is not looked at for waste
IDLE = 0.6  # a cushion, a slab or bars used less than this are wasteful
SPARE_DEPTH = 1.5  # m
LEAST = {
    "cushion.thickness": 0.6,
    "h": 0.45,
    "step.1.h": 0.45,
    "bars_l.diameter": 12,
    "bars_b.diameter": 12,
}


class Judgement(NamedTuple):
    failed: list[Check]  # for which this part answers
    waste: Msg | None = None
    ours: dict[str, float] | None = None  # what we would choose, where that was worked out


def _answering(name: str, of_concrete: bool) -> tuple[str, ...]:
    """The parts that can mend a check, the likeliest first."""
    if not of_concrete:
        first = name.partition(".")[0]
        return {"depth": (DEPTH,), "cushion": (CUSHION, BASE)}.get(first, (BASE, CUSHION, DEPTH))
    if name.endswith(("_l", "_b")) and not name.startswith("resultant"):
        return (f"bars{name[-2:]}", SLAB)
    return (SLAB,) if name in ("punching", "shear", "compression") else ()


def checks_by_part(solution: Solution) -> dict[tuple[str, str], list[Check]]:
    own = {(part.footing, part.name) for part in solution.parts if not part.refused}
    for name in solution.choices:
        owner, _dot, rest = name.partition(".bars_")
        own |= {(owner, f"bars_{rest[0]}")} if rest else set()
    place = {name: index for index, name in enumerate(solution.trace.steps)}
    found: dict[tuple[str, str], list[Check]] = {}
    for footing in solution.project.footings:
        concrete = place.get(f"{footing.id}.room", len(place))
        for check in solution.trace.checks.values():
            if check.id.startswith(f"{footing.id}."):
                name = check.id.removeprefix(f"{footing.id}.")
                parts = _answering(name, place[check.step.id] > concrete)
                if part := next((part for part in parts if (footing.id, part) in own), None):
                    found.setdefault((footing.id, part), []).append(check)
    owned = {check.id for checks in found.values() for check in checks}
    for check in _unowned(solution, owned) if own else ():
        mine = [key for key in own if check.id.startswith(f"{key[0]}.")]
        if not any(check.id.startswith(f"{one.id}.") for one in solution.project.footings):
            mine = list(own)  # a check of the whole building
        if mine:
            found.setdefault(min(mine, key=_likelihood), []).append(check)
    return found


def _unowned(solution: Solution, owned: set[str]) -> list[Check]:
    """The other checks that fail, unless the task fails them whatever is chosen."""
    failed = [check for check in failures(solution.trace) if check.id not in owned]
    ours = attempt(solution.task, {}) if failed else None
    hopeless = {check.id for check in failures(ours)} if ours else set()
    return [check for check in failed if check.id not in hopeless]


def _likelihood(owner: tuple[str, str]) -> tuple[int, str]:
    return (SLAB, BASE, "bars_l", "bars_b", CUSHION, DEPTH).index(owner[1]), owner[0]


def standing_on(trace: Trace, chosen: Step) -> list[Check]:
    """The checks that a chosen value enters."""
    reached = {chosen}
    for step in trace.steps.values():
        if not reached.isdisjoint(step.uses):
            reached.add(step)
    return [check for check in trace.checks.values() if check.step in reached]


def judge(solution: Solution, part: Part, checks: list[Check]) -> Judgement:
    failed = [check for check in checks if not check.ok]
    used = max((check.ratio for check in checks if not check.id.endswith(".p_min")), default=1.0)
    if part.name == BASE and (failed or used < BUSY):
        ours = _our_base(solution, part.footing)
        return Judgement(
            failed, None if failed else next(_spare_area(solution, part, ours), None), ours
        )
    if failed:
        return Judgement(failed, None, _passing(solution, part))
    return Judgement(failed, next(_waste(solution, part, checks), None))


def _passing(solution: Solution, part: Part) -> dict[str, float]:
    ours = solution.left_to_us(part)
    steps = {key: ours.steps.get(f"{part.footing}.{key}") for key in part.values} if ours else {}
    return {key: step.value for key, step in steps.items() if step}


def _our_base(solution: Solution, name: str) -> dict[str, float]:
    project = solution.open_base
    if all(footing.x is None and footing.y is None for footing in project.footings):
        project = replace(project, footings=tuple(f for f in project.footings if f.id == name))
    trace = attempt(replace(project, calculations=()), {})
    if trace is None or not all(
        c.ok for c in trace.checks.values() if c.id.startswith(f"{name}.") and ".depth" not in c.id
    ):
        return {}
    return {
        key: step.value for key in ("b", "l", "A") if (step := trace.steps.get(f"{name}.{key}"))
    }


def _spare_area(solution: Solution, part: Part, ours: dict[str, float]) -> Iterator[Msg]:
    area = solution.trace.steps.get(f"{part.footing}.A")
    if area and ours and area.value > SPARE_AREA * ours["A"]:
        yield _(
            "The base has an area of {area}, where {least} would do.",
            area=Value(area, "A"),
            least=Const(round(ours["A"], 2), area.unit),
        )


def _more_than_ours(solution: Solution, part: Part) -> bool:
    """Rules of detailing, and not a check, may be what asks for the size."""
    ours = solution.left_to_us(part)
    return ours is not None and any(
        key in LEAST
        and (step := ours.steps.get(f"{part.footing}.{key}"))
        and value > step.value + 1e-6
        for key, value in part.values.items()
    )


def _waste(solution: Solution, part: Part, checks: list[Check]) -> Iterator[Msg]:
    trace = solution.trace
    if part.name == DEPTH:
        depth, least = (trace.steps.get(f"{part.footing}.{key}") for key in ("depth", "d_min"))
        if depth and least and depth.value > least.value + SPARE_DEPTH:
            yield _(
                "The base lies at {depth}, where the rules for the depth ask for {least}.",
                depth=Value(depth, "d"),
                least=Value(least, "d_min"),
            )
        return
    deciding = [
        c for c in checks if c.id.endswith((".cushion", ".punching", ".shear", ".As_l", ".As_b"))
    ]
    larger = any(value > LEAST.get(key, value) for key, value in part.values.items())
    most = max(deciding, key=lambda check: check.ratio, default=None)
    if most and larger and most.ratio < IDLE and _more_than_ours(solution, part):
        yield _(
            "The utilisation is only {ratio}: {check}.",
            ratio=round(most.ratio, 2),
            check=most.step.text,
        )
