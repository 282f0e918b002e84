"""Throwing until an assignment is sound, solvable and unlike those before it."""

from collections import Counter
from collections.abc import Container, Iterator
from itertools import product
from typing import NamedTuple

from calcsheet.assign.defaults import Values
from calcsheet.assign.template import Template, oversaturated, solved
from calcsheet.messages import Msg, _, verbatim
from calcsheet.project.faults import Place, Refusal, refuse
from calcsheet.project.model import Project
from calcsheet.render.language import language
from calcsheet.render.report import about
from calcsheet.render.wording import Wording
from calcsheet.trace import Trace, Value
from calcsheet.trace.digits import Digits
from calcsheet.trace.steps import Concern, Notice

MOST_FAILURES = 200
Fingerprint = tuple[object, ...]


class Flaw(NamedTuple):
    kind: str
    text: Msg
    trace: Trace | None = None


class Draw(NamedTuple):
    attempt: int
    fingerprint: Fingerprint


class Failure(NamedTuple):
    """In words, because it passes between processes."""

    text: str  # of the commonest flaw; empty if every throw repeated an earlier assignment
    times: int
    tried: int
    repeats: bool


def draw(
    template: Template, number: int, taken: Container[Fingerprint] = (), start: int = 0
) -> Draw | Failure:
    """The first throw from ``start`` that will do."""
    failed: set[Fingerprint] = set()
    counts: Counter[str] = Counter()
    examples: dict[str, Flaw] = {}
    repeats = 0
    for attempt in range(start, start + 3 * MOST_FAILURES + 20 * number):
        values = template.throw(number, attempt)
        mark = tuple(values.get(slot, slot.value) for slot in template.slots)
        repeats += mark in taken
        if mark in taken or mark in failed:
            continue
        found = {flaw.kind: flaw for flaw in flaws(template, values)}
        if not found:
            return Draw(attempt, mark)
        failed.add(mark)
        counts.update(list(found))
        examples = found | examples
        if len(failed) == MOST_FAILURES:
            break
    if not counts:
        return Failure("", 0, 0, True)
    kind, times = counts.most_common(1)[0]
    _kind, text, trace = examples[kind]
    wording = Wording(language(template.lang), Digits(trace) if trace else None)
    return Failure(wording.text(text), times, len(failed), repeats > len(failed))


def flaws(template: Template, values: Values) -> Iterator[Flaw]:
    try:
        project, trace = solved(template.tree(values))
    except Refusal as refusal:
        for place, cause, _remedy in refusal.faults:
            text = verbatim("{key}: {cause}", key=place.key, cause=_settled(cause))
            yield Flaw(place.key + cause.text, text)
        return
    for check in trace.checks.values():
        if not check.ok:
            text = _(
                "Check {id} fails: {check}. {remedy}",
                id=check.id,
                check=check.step.text,
                remedy=check.remedy,
            )
            yield Flaw(check.id, text, trace)
    usual = _warnings(template.trace)
    for kind, notice in _warnings(trace).items():
        if kind not in usual:
            yield Flaw(kind, about(notice.subject, notice.text), trace)
    for step in oversaturated(trace):
        before = template.trace.steps.get(step.id)
        if template.project.assign.defaults or not before or before.value != step.value:
            yield Flaw(step.id, about(step.subject, _("$S_r$ is above 1.")))
    for name in _overtaken(template.project, project):
        text = _("An ultimate load is no longer above its service load.")
        yield Flaw(f"{name} loads", about(_("Footing {name}", name=name), text))


def _settled(item: object) -> object:
    """A refusal's message, without the values of a trace that is gone."""
    if isinstance(item, Msg):
        return Msg(item.text, {name: _settled(part) for name, part in item.params.items()})
    return round(item.value, 3) if isinstance(item, Value) else item


def _warnings(trace: Trace) -> dict[str, Notice]:
    english = Wording(language("en"))
    return {
        english.text(notice.subject) + notice.text.text: notice
        for notice in trace.notices
        if notice.concern is Concern.WARNING
    }


def _overtaken(old: Project, new: Project) -> Iterator[str]:
    for before, after in zip(old.footings, new.footings, strict=True):
        pairs = list(zip(before.loads, after.loads, strict=True))
        for (low, service), (high, ultimate) in product(pairs, pairs):
            if (low.group, high.group) == ("service", "ultimate") and any(
                abs(getattr(high, key)) > abs(getattr(low, key))
                and abs(getattr(ultimate, key)) <= abs(getattr(service, key)) != 0
                for key in ("N", "M_l", "M_b", "Q_l", "Q_b")
            ):
                yield after.id


def too_few(template: Template, found: int, count: int) -> Refusal:
    return refuse(
        template.project.at["assign"],
        _(
            "The ranges give only {found} of {count} different assignments.",
            found=found,
            count=count,
        ),
        _("Widen the ranges, add others, or ask for fewer assignments."),
    )


def refusal(template: Template, failure: Failure, number: int, count: int) -> Refusal:
    if failure.repeats:
        return too_few(template, number - 1, count)
    cause = _(
        "No draw gives a sound assignment {number}. In {times} of {tried} draws: {flaw}",
        number=number,
        times=failure.times,
        tried=failure.tried,
        flaw=failure.text,
    )
    remedy = _("Move the ranges under “assign”, or leave the sizes open for the student.")
    return refuse(_blamed(template), cause, remedy)


def _blamed(template: Template) -> Place:
    """The range that spoils a sound template alone, at both its ends and in its middle."""
    ranges = template.ranges
    if not any(flaws(template, {})):
        for at in {options.at.key: options.at for options in ranges.values()}.values():
            own = {slot: options for slot, options in ranges.items() if options.at is at}
            probes = (
                {slot: options[(options.count - 1) * half // 2] for slot, options in own.items()}
                for half in range(3)
            )
            if all(any(flaws(template, template.with_soils(probe, None))) for probe in probes):
                return at
    return template.project.at["assign"]
