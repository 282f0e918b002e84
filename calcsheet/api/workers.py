"""Like jobs, spread over the cores where there are enough of them to pay for it."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, TypeVar

from calcsheet.messages import Msg
from calcsheet.methods.job import Watcher

if TYPE_CHECKING:
    from concurrent.futures import Executor

T = TypeVar("T")
U = TypeVar("U")
JOBS_FOR_A_CORE = 6
MOST = 16


class Workers:
    def __init__(self, jobs: int, watcher: Watcher) -> None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        self._watcher, self._count = watcher, min(cores or 1, jobs // JOBS_FOR_A_CORE, MOST)
        self._pool: Executor | None = None

    def __enter__(self) -> Workers:
        if self._count > 1:
            from concurrent.futures import ProcessPoolExecutor

            with suppress(OSError, NotImplementedError):  # a system without semaphores
                self._pool = ProcessPoolExecutor(self._count)
        return self

    def __exit__(self, *_error: object) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)

    def map(self, stage: Msg, work: Callable[[T], U], jobs: Sequence[T]) -> list[U]:
        """In the order of the jobs."""
        done = []
        for result in self._pool.map(work, jobs) if self._pool else map(work, jobs):
            done.append(result)
            self._watcher(stage, len(done), len(jobs))
        return done
