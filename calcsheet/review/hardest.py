"""The steps that most of a class got wrong."""

from collections import Counter
from collections.abc import Sequence

from calcsheet.review.results import Difficulty, Mark, Review, Verdict


def hardest_steps(reviews: Sequence[Review]) -> list[Difficulty]:
    by_id: dict[str, list[Mark]] = {}
    for review in reviews:
        for name, mark in review.marks.items():
            by_id.setdefault(name, []).append(mark)
    found = []
    for name, marks in by_id.items():
        if wrong := [mark for mark in marks if mark.verdict is Verdict.WRONG]:
            hints = Counter(mark.hint for mark in wrong if mark.cause).most_common(1)
            found.append(
                Difficulty(
                    name, marks[0].label, len(wrong), len(marks), hints[0][0] if hints else ""
                )
            )
    return sorted(found, key=lambda one: -one.wrong)
