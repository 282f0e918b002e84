"""Like jobs, spread over the cores where there are enough of them to pay for it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from calcsheet.messages import Msg
from calcsheet.methods.job import Watcher
from calcsheet.processes import process_pool, usable_cores

if TYPE_CHECKING:
    from concurrent.futures import Executor

T = TypeVar("T")
U = TypeVar("U")
JOBS_FOR_A_CORE = 6


class Workers(NamedTuple):
    pool: Executor | None
    watcher: Watcher

    def map(self, stage: Msg, work: Callable[[T], U], jobs: Sequence[T]) -> list[U]:
        """In the order of the jobs."""
        done = []
        for result in self.pool.map(work, jobs) if self.pool else map(work, jobs):
            done.append(result)
            self.watcher(stage, len(done), len(jobs))
        return done


@contextmanager
def workers_for(jobs: int, watcher: Watcher) -> Iterator[Workers]:
    with process_pool(min(usable_cores(), jobs // JOBS_FOR_A_CORE)) as pool:
        yield Workers(pool, watcher)
