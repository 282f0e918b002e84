"""What is wrong with an input, where, and what to do about it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from difflib import get_close_matches
from typing import NamedTuple

from calcsheet.messages import Msg, _


@dataclass
class Place:
    """A key of the project file, with the keys under it."""

    line: int = 0  # 0: unknown
    key: str = ""
    children: dict[str, Place] = field(default_factory=dict)
    sound: bool = True  # everything at and under it was read without a fault

    def __getitem__(self, name: str | int) -> Place:
        """The place of a key under this one; of an absent key, where it would go."""
        return self.children.get(str(name)) or Place(self.line, self._path(name))

    def add(self, name: str | int, line: int) -> Place:
        child = self.children[str(name)] = Place(line, self._path(name))
        return child

    def _path(self, name: str | int) -> str:
        return f"{self.key}.{name}" if self.key else str(name)


class Fault(NamedTuple):
    place: Place
    cause: Msg
    remedy: Msg


class Refusal(Exception):
    """The input cannot be calculated."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults


def refuse(place: Place, cause: Msg, remedy: Msg) -> Refusal:
    return Refusal(Fault(place, cause, remedy))


@contextmanager
def collecting(faults: list[Fault]) -> Iterator[None]:
    """Note a refusal and go on, so that all faults are reported at once."""
    try:
        yield
    except Refusal as refusal:
        faults.extend(fault for fault in refusal.faults if fault not in faults)


def nearest(word: str, known: Iterable[str]) -> str | None:
    by_lower = {name.lower(): name for name in known}
    matches = get_close_matches(word.lower()[:100], by_lower, n=1, cutoff=0.6)
    return by_lower[matches[0]] if matches else None


def suggestion(word: str, known: Iterable[str]) -> Msg:
    names = tuple(known)
    if match := nearest(word, names):
        return _("Did you mean “{name}”?", name=match)
    return _("Write one of: {names}.", names=names)


def excerpt(text: str) -> str:
    """A user's text, short and plain enough to quote in a message."""
    line = "".join(char if char.isprintable() else " " for char in text[:61])
    return line if len(text) <= 60 else line[:60] + "…"
