"""A whole class's assignments, on as many cores as are offered."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import TYPE_CHECKING, Any

from calcsheet.assign.drawing import Failure, Fingerprint, draw, refusal, too_few
from calcsheet.assign.files import assignment_files
from calcsheet.assign.template import Template
from calcsheet.messages import _
from calcsheet.methods.job import Watcher
from calcsheet.processes import process_pool

if TYPE_CHECKING:
    from PIL.Image import Image

LEAST_SHARE = 2  # assignments that are worth a process
Mapper = Callable[[Callable[..., Any], Iterable[tuple[Any, ...]]], Iterator[Any]]
_adopted: list[Template] = []  # in a worker


def make_assignments(
    template: Template, count: int, logo: Image | None, cores: int, watcher: Watcher | None
) -> dict[str, bytes]:
    """By their paths in the folder. Repeats are settled in order, so the cores change nothing."""
    if template.capacity < count:
        raise too_few(template, int(template.capacity), count)
    numbers = range(1, count + 1)
    taken: dict[Fingerprint, int] = {}
    files: dict[str, bytes] = {}
    with _mapper(template, min(cores, count // LEAST_SHARE)) as each:
        for number, found in enumerate(each(draw, zip(numbers)), 1):
            if not isinstance(found, Failure) and found.fingerprint in taken:
                found = draw(template, number, taken, found.attempt + 1)
            if isinstance(found, Failure):
                raise refusal(template, found, number, count)
            taken[found.fingerprint] = found.attempt
            if watcher:
                watcher(_("Drawing the assignments"), number, count)
        jobs = [(number, attempt, logo) for number, attempt in enumerate(taken.values(), 1)]
        for number, made in enumerate(each(assignment_files, jobs), 1):
            files |= made
            if watcher:
                watcher(_("Writing the assignments"), number, count)
    return files


@contextmanager
def _mapper(template: Template, workers: int) -> Iterator[Mapper]:
    with process_pool(workers, partial(_adopt, template)) as pool:
        if pool:
            yield lambda work, jobs: pool.map(partial(_run, work), jobs)
        else:
            yield lambda work, jobs: (work(template, *job) for job in jobs)


def _adopt(template: Template) -> None:
    _adopted.append(template)


def _run(work: Callable[..., Any], job: tuple[Any, ...]) -> Any:
    return work(_adopted[0], *job)
