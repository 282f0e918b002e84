"""A project calculated with a student's numbers, which can be anything."""

from collections.abc import Callable, Mapping
from dataclasses import replace

from calcsheet.methods.calculation import calculate
from calcsheet.project.model import Footing, Project
from calcsheet.trace import Trace
from calcsheet.trace.steps import Step


def attempt(
    project: Project, overrides: Mapping[str, float], alter: Callable[[Step], float] | None = None
) -> Trace | None:
    try:
        return calculate(project, dict(overrides), None, alter)
    except Exception:  # no method is made for a negative depth or a void ratio of 91
        return None


def as_far_as_possible(
    project: Project, overrides: Mapping[str, float], doubtful: list[str]
) -> Trace | None:
    """Of the ``doubtful`` values, those with which nothing can be calculated are left out."""
    if trace := attempt(project, overrides):
        return trace
    kept = {name: value for name, value in overrides.items() if name not in doubtful}
    trace = attempt(project, kept)
    pending = [doubtful]
    while trace and pending:
        names = pending.pop()
        more = {name: overrides[name] for name in names}
        if names is not doubtful and (further := attempt(project, kept | more)):
            trace, kept = further, kept | more
        elif len(names) > 1:
            pending += [names[len(names) // 2 :], names[: len(names) // 2]]
    return trace


def without_concrete(footing: Footing) -> Footing:
    return replace(footing, column=None, steps=(), bars_l=None, bars_b=None)
