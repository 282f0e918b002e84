"""Papers whose answers fit another assignment better than their own."""

from collections.abc import Mapping

from calcsheet.review.results import Review, Verdict

CLOSE = 0.015
VOTES = 3  # the fewest answers that must fit the other, and how many for each that fits the own
SHARE = 0.4  # of the answers in which the two assignments differ


def mistakes(review: Review) -> int:
    return sum(mark.verdict is Verdict.WRONG for mark in review.marks.values())


def better_fit(review: Review, keys: Mapping[str, Mapping[str, float]]) -> str | None:
    """``keys`` has each assignment's right values. Only those in which two differ can tell."""
    best, most = None, VOTES - 1
    for name, key in keys.items() if mistakes(review) else ():
        theirs = ours = differing = 0
        for id, mark in review.marks.items() if name != review.assignment else ():
            if id in key and mark.answer is not None and mark.expected is not None:
                own, other = mark.expected, key[id]
                if abs(own - other) > 2 * CLOSE * abs(own):
                    differing += 1
                    theirs += abs(mark.answer - other) <= CLOSE * abs(other)
                    ours += abs(mark.answer - own) <= CLOSE * abs(own)
        if theirs > most and theirs >= VOTES * ours and theirs >= SHARE * differing:
            best, most = name, theirs
    return best
