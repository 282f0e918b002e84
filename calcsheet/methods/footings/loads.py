"""Load combinations, brought to the base."""

from dataclasses import dataclass

from calcsheet.messages import Msg, _
from calcsheet.methods.inputs import FootingInput, LoadInput
from calcsheet.trace import Expr, Sheet, Value, sqrt
from calcsheet.trace.units import kNm


@dataclass(frozen=True)
class Combination:
    number: int
    scope: str | None
    N: Value
    moments: dict[str, Value]  # at the base and positive, by the side in whose plane they act
    includes_footing: bool


def combinations(
    sheet: Sheet, footing: FootingInput, depth: Value, groups: tuple[str, ...] = ("service",)
) -> list[Combination]:
    height = footing.given.get("height", depth)
    return [
        Combination(
            load.number,
            load.scope,
            load.given["N"],
            _moments(sheet.scope(load.scope) if load.scope else sheet, footing, load, height),
            load.data.includes_footing,
        )
        for load in footing.loads
        if load.data.group in groups
    ]


def under_combination(check: Msg, footing: FootingInput, number: int) -> Msg:
    """The name of a check, with the combination that governs it if the footing has several."""
    if len(footing.loads) == 1:
        return check
    return _("{check}, combination {number}", check=check, number=number)


def moment_at_base(load: LoadInput, side: str, height: Value) -> Expr | None:
    """Positive. ``height`` is the footing's, which a combination may replace with its own."""
    M, Q = load.given.get(f"M_{side}"), load.given.get(f"Q_{side}")
    formula: Expr | None = M
    if Q is not None and Q.value and not load.data.includes_footing:
        lever = load.given.get("height", height)
        formula = Q * lever if M is None else M + Q * lever
    if formula is None or not formula.value:
        return None
    return abs(formula) if formula.value < 0 else formula


def _moments(
    sheet: Sheet, footing: FootingInput, load: LoadInput, height: Value
) -> dict[str, Value]:
    text = _("Moment at the base in combination {number}", number=load.number)
    moments = {}
    for side in ("l", "b"):
        formula = moment_at_base(load, side, height)
        if formula is None:
            continue
        if isinstance(formula, Value):
            moments[side] = formula
        else:
            moments[side] = sheet.step(
                f"M_{side}0", formula, kNm, text, cite="loads", symbol=f"M_{side},0"
            )
    if footing.data.shape == "circle" and len(moments) == 2:
        resultant = sqrt(moments["l"] ** 2 + moments["b"] ** 2)
        return {
            "b": sheet.step("M_0", resultant, kNm, _("Resultant of the two moments"), cite="loads")
        }
    if footing.data.shape == "circle" and "l" in moments:
        return {"b": moments["l"]}
    return moments
