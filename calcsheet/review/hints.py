"""A finding in words."""

import re
from dataclasses import replace
from typing import NamedTuple

from calcsheet.messages import Msg, _
from calcsheet.render import statement
from calcsheet.render.notation import Row, linear, symbolic
from calcsheet.render.wording import Runs, Wording, joined, symbol_runs
from calcsheet.review.comparison import Finding
from calcsheet.review.results import Verdict
from calcsheet.review.slips import Slip
from calcsheet.trace import Trace
from calcsheet.trace.digits import Digits
from calcsheet.trace.steps import Kind, Step

_PLACES = {
    "row": _("Row {number} of the settlement table"),
    "round": _("Approximation {number}"),
    "layer": _("Underlying layer {number}"),
    "cushion": _("Soil under the cushion"),
}


class Worked(NamedTuple):
    """A step written out."""

    sentence: Runs
    row: Row


def subject(step: Step, wording: Wording) -> Runs:
    """Its layer or footing, and its row or round."""
    found = re.search(r"\.(row|round|layer)\.(\d+)\.|\.cushion\.(?=sigma|._z)", step.id)
    place = None
    if found:
        place = _PLACES[found[1] or "cushion"]._replace(params={"number": found[2]})
    return joined([wording.runs(step.subject), wording.runs(place)], f"{wording.stop} ")


def label(step: Step, wording: Wording) -> Runs:
    words = joined([subject(step, wording), wording.runs(step.text)], f"{wording.stop} ")
    return joined([words, list(symbol_runs(step.symbol))], ", ")


def as_it_follows(step: Step) -> Step:
    """Without the student's answer in its place."""
    if step.replaced is None:
        return step
    decimals = None if step.formula is None else step.unit.decimals + (abs(step.replaced) < 1)
    return replace(step, value=step.replaced, replaced=None, decimals=decimals)


def written_out(step: Step, wording: Wording) -> Worked:
    own = as_it_follows(step)
    steps, pending = {own.id: own}, [own]
    while pending:
        for used in pending.pop().uses:
            if used.id not in steps:
                steps[used.id] = used
                pending.append(used)
    exact = Wording(wording.language, Digits(Trace({}, steps=dict(reversed(steps.items())))))
    return Worked(statement.sentence(own, exact), statement.equation(own, exact))


def _cause(slip: Slip, wording: Wording) -> Msg:
    if slip.term is None:
        return slip.text
    return Msg(slip.text.text, {"term": linear(symbolic(slip.term, wording))})


def hint(finding: Finding, wording: Wording) -> Runs:
    said = [_cause(slip, wording) for slip in finding.slip.each] if finding.slip else []
    if finding.slip and finding.verdict is Verdict.WRONG:
        said.insert(0, _("Likely cause."))
    if finding.repeats:
        said.append(_("The same slip was counted at {name}.", name=finding.repeats))
    elif finding.verdict is Verdict.CARRIED:
        said.append(_("It follows from the earlier mistake at {names}.", names=finding.after))
    elif finding.rough:
        said.append(_("The difference comes from rounding, or from the nearest row of a table."))
    elif finding.verdict is Verdict.WRONG and finding.slip is None:
        line = linear(written_out(finding.step, wording).row)
        if finding.step.kind is Kind.GIVEN:
            said.append(_("The task gives {line}.", line=line))
        elif finding.after:
            said.append(_("From the student's own earlier values: {line}.", line=line))
        else:
            said.append(_("The right working is {line}.", line=line))
    return joined(map(wording.runs, said), " ")
