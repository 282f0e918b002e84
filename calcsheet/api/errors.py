"""Refusals, put into words."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from calcsheet.messages import SHEET_LANGUAGES, _
from calcsheet.project.faults import Place, Refusal, excerpt, refuse, suggestion
from calcsheet.render.language import language
from calcsheet.render.wording import Wording


@dataclass(frozen=True)
class Problem:
    """One fault of the input. ``file`` and ``key`` are empty, and ``line`` is 0, if unknown."""

    file: str
    line: int
    key: str
    cause: str
    remedy: str

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return ": ".join(filter(None, [place, self.key, f"{self.cause} {self.remedy}"]))


class InputError(ValueError):
    """The input is refused. No file was made or changed."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


@contextmanager
def worded(file: str, lang: str) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        wording = Wording(language(lang))
        faults = sorted(refusal.faults, key=lambda fault: fault.place.line)
        raise InputError(
            Problem(file, place.line, place.key, wording.text(cause), wording.text(remedy))
            for place, cause, remedy in faults
        ) from None


def known(name: str, options: Iterable[str], key: str) -> str:
    if name not in options:
        raise refuse(
            Place(0, key),
            _("“{text}” is not known here.", text=excerpt(name)),
            suggestion(name, options),
        )
    return name


def chosen_language(lang: str | None, default: str) -> str:
    with worded("", default):
        return default if lang is None else known(lang, SHEET_LANGUAGES, "lang")
