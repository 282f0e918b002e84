"""A student's paper, with the truth about each of its values."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import NamedTuple

import yaml

from tests.students.hand import Habits, Hand, Slip
from tests.students.projects import Project, assignment
from tests.students.slips import draw
from tests.students.student import Design, work

NOTICEABLE = 0.02
_USUAL = (
    r"soil\.\d+\.(gamma_d|e|S_r|I_P|I_L|gamma_sb|c|phi|E)|site\.d_fn|F1\.(d_f|depth|b|l|gamma_c[12]"
    r"|k|gamma_II|gamma_II_above|M_gamma|M_q|M_c|R|p|p_max|p_min|sigma_zg0|H_c|s"
    r"|cushion\.(sigma_z|b_z|R_z|b))"
)
_SHORT = r"soil\.2\.(e|I_L)|F1\.(d_f|depth|b|l|R|p|p_max|s|cushion\.(R_z|b))"
_ROWS = r"|F1\.row\.\d+\.(z|xi|alpha|sigma_zp|sigma_zg|s|S)"
_ROUNDS = r"|F1\.round\.\d+\.(R|A|b)"
FORMS = {
    "short": _SHORT,
    "usual": _USUAL,
    "rows": _USUAL + _ROWS,
    "rounds": _USUAL + _ROUNDS,
    "full": _USUAL + _ROWS + _ROUNDS,
}


class Planted(NamedTuple):
    slip: Slip
    changes: dict[str, float]  # the stated values that it changes, in order, and by what share

    @property
    def step(self) -> str:
        return next(iter(self.changes))

    @property
    def noticeable(self) -> bool:
        return max(self.changes.values(), default=0) > NOTICEABLE


@dataclass(frozen=True)
class Paper:
    name: str
    project: Project
    habits: Habits
    form: str
    answers: dict[str, float]
    planted: list[Planted]
    correct: list[str]  # the answers that follow from the student's own stated ones


def _habits(dice: Random) -> Habits:
    nearest = frozenset(family for family in ("soil", "M", "alpha") if dice.random() < 0.3)
    rounding = dice.choice(("decimals", "significant"))
    return Habits(rounding, dice.random() < 0.3, nearest, dice.random() < 0.4)


def stated(hand: Hand, form: str) -> dict[str, float]:
    return {id: value for id, value in hand.written.items() if re.fullmatch(FORMS[form], id)}


def _changes(answers: dict[str, float], without: dict[str, float]) -> dict[str, float]:
    """A row that exists only because of the slip is changed wholly."""
    return {
        id: abs(value / without[id] - 1) if without.get(id) else math.inf
        for id, value in answers.items()
        if value != without.get(id)
    }


def _correct(hand: Hand, form: str, project: Project, design: Design) -> list[str]:
    """Rework each answer without a slip, from the paper's own earlier answers."""
    answers = stated(hand, form)
    pinned = {id: hand.used[id] for id in answers}
    trial_slips = hand.slips if "F1.row.1.z" in answers else ()
    again = work(Hand(hand.habits, (), pinned, trial_slips), project, design)
    return [id for id, value in answers.items() if again.written.get(id) == value]


def paper(seed: int, number: int) -> Paper:
    dice = Random(f"{seed} {number}")
    project, design = assignment(dice)
    habits, form = _habits(dice), dice.choice(list(FORMS))

    def worked(slips: Iterable[Slip]) -> Hand:
        return work(Hand(habits, tuple(slips)), project, design)

    clean = worked(())
    usual = [*stated(clean, "usual" if form == "short" else form)]
    slips = draw(dice, clean, usual, stated(clean, form))
    hand = worked(slips)
    answers = stated(hand, form)
    planted = [
        Planted(slip, _changes(answers, stated(worked(s for s in slips if s != slip), form)))
        for slip in slips
    ]
    correct = _correct(hand, form, project, design)
    return Paper(f"{number:04}", project, habits, form, answers, planted, correct)


def write(papers: Iterable[Paper], folder: Path) -> list[str]:
    """Returns the arguments of ``review``: the folder of assignments, then the papers."""
    assignments, returned = folder / "assignments", folder / "papers"
    assignments.mkdir(parents=True)
    returned.mkdir()
    arguments = [str(assignments)]
    for one in papers:
        stem, path = f"assignment-{one.name}", returned / f"paper-{one.name}.yaml"
        (assignments / f"{stem}.yaml").write_text(yaml.safe_dump(one.project, sort_keys=False))
        content = {"student": f"Student {one.name}", "assignment": stem, "answers": one.answers}
        path.write_text(yaml.safe_dump(content, sort_keys=False))
        arguments.append(str(path))
    return arguments
