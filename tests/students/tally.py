"""The marks, held against what was planted."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from tests.students.hand import ARITHMETIC
from tests.students.papers import NOTICEABLE, Paper, Planted

Marks = Mapping[str, Mapping[str, Any]]


@dataclass
class Tally:
    """Each counter is by the kind of slip."""

    planted: Counter[str] = field(default_factory=Counter)
    slight: Counter[str] = field(default_factory=Counter)  # not among the planted
    found: Counter[str] = field(default_factory=Counter)
    found_later: Counter[str] = field(default_factory=Counter)  # where it first exceeds 2 %
    named: Counter[str] = field(default_factory=Counter)
    misnamed: Counter[str] = field(default_factory=Counter)
    correct: int = 0
    correct_marked_wrong: int = 0
    echoes: int = 0  # further values that a slip reaches other than through a stated one
    echoes_marked_wrong: int = 0
    unsafe: int = 0  # every design is safe
    unmarked: int = 0
    misses: list[str] = field(default_factory=list)

    def add(self, paper: Paper, review: Mapping[str, Any]) -> None:
        marks = review.get("marks", {})
        self.unmarked += not marks
        self.unsafe += bool(review.get("unsafe"))
        for planted in paper.planted:
            if planted.noticeable:
                self._slip(paper, planted, marks)
            else:
                self.slight[planted.slip.cause] += 1
        steps = {planted.step for planted in paper.planted if planted.changes}
        for id in paper.answers:
            wrong = marks.get(id, {}).get("verdict") not in ("right", "carried")
            if id in paper.correct:
                self.correct += 1
                self.correct_marked_wrong += wrong
                if wrong:
                    self._miss("marked wrong", paper, id, marks, [p.slip for p in paper.planted])
            elif id not in steps:
                self.echoes += 1
                self.echoes_marked_wrong += wrong

    def _slip(self, paper: Paper, planted: Planted, marks: Marks) -> None:
        kind = planted.slip.cause

        def caught(id: str) -> bool:
            mark = marks.get(id, {})
            if kind == "misprint":
                return mark.get("verdict") != "wrong" and mark.get("cause") == kind
            return mark.get("verdict") == "wrong"

        found, cause = caught(planted.step), marks.get(planted.step, {}).get("cause")
        plain = next(id for id, change in planted.changes.items() if change > NOTICEABLE)
        self.planted[kind] += 1
        self.found[kind] += found
        self.found_later[kind] += not found and caught(plain)
        self.named[kind] += found and cause == kind
        self.misnamed[kind] += bool(cause) and cause != kind
        about = f"{planted.slip}, by {planted.changes[planted.step]:.1%}"
        if others := [one.slip for one in paper.planted if one is not planted]:
            about += f", beside {others}"
        if not found:
            self._miss("not found", paper, planted.step, marks, about)
        elif (cause or ARITHMETIC) != kind:
            self._miss("misnamed" if cause else "not named", paper, planted.step, marks, about)

    def _miss(self, what: str, paper: Paper, id: str, marks: Marks, about: object) -> None:
        mark, habits = marks.get(id, {}), paper.habits
        manner = [paper.project["norm"], paper.project["procedure"], paper.form, habits.rounding]
        manner += [f"nearest {family}" for family in sorted(habits.nearest)]
        manner += ["keeps digits"] * habits.keeps_digits + ["whole"] * habits.whole_sublayers
        self.misses.append(
            f"{what}: paper {paper.name} {id} = {paper.answers[id]}, {mark.get('verdict')} "
            f"{mark.get('cause') or '-'}, expected {mark.get('expected')}; "
            f"{', '.join(manner)}; {about}"
        )


def tally(papers: Sequence[Paper], output: Mapping[str, Any]) -> Tally:
    """A paper that was not marked counts, with all its slips missed and its values wrong."""
    reviews, result = {review["student"]: review for review in output["reviews"]}, Tally()
    for paper in papers:
        result.add(paper, reviews.get(f"Student {paper.name}", {}))
    return result
