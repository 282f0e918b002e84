"""A class's reviews for a terminal, and as JSON."""

from calcsheet.messages import _
from calcsheet.render.wording import Wording
from calcsheet.review.results import VERDICTS, ClassReview, Review, Verdict
from calcsheet.trace.digits import fixed

HARDEST = 5


def as_json(result: ClassReview) -> dict[str, object]:
    return {
        "reviews": [_review(review) for review in result.reviews],
        "unreadable": [{"file": file, "message": message} for file, message in result.unreadable],
        "hardest": [one._asdict() for one in result.hardest],
    }


def _review(review: Review) -> dict[str, object]:
    keys = ("verdict", "answer", "expected", "hint", "cause", "weight")
    marks = {name: {key: getattr(mark, key) for key in keys} for name, mark in review.marks.items()}
    return {"student": review.student, "score": review.score} | vars(review) | {"marks": marks}


def summary(result: ClassReview, wording: Wording) -> str:
    """Unsafe designs come first."""
    lines = []
    for review in sorted(result.reviews, key=lambda review: not review.unsafe):
        verdicts = [mark.verdict for mark in review.marks.values()]
        counts = ", ".join(
            f"{wording.text(word)} {verdicts.count(v)}" for v, word in VERDICTS.items()
        )
        lines.append(f"{review.student}  {fixed(100 * review.score, 0)} %  ({counts})")
        unsafe = wording.text(_("The design is unsafe."))
        notes = [f"! {unsafe} {text}" for text in review.unsafe]
        if review.fits:
            notes.append(
                "! "
                + wording.text(_("The answers fit another assignment: {name}.", name=review.fits))
            )
        notes += [
            f"✗ {name}  {mark.hint}"
            for name, mark in review.marks.items()
            if mark.verdict is Verdict.WRONG
        ]
        notes += [f"- {text}" for text in (*review.wasteful, *review.remarks)]
        lines += [f"    {note}" for note in notes]
    if len(result.reviews) > 1 and result.hardest:
        lines += ["", wording.text(_("The steps that most got wrong")) + wording.colon]
        lines += [
            f"    {one.wrong}/{one.asked}  {one.id}  {one.label}"
            for one in result.hardest[:HARDEST]
        ]
    return "\n".join(lines)
