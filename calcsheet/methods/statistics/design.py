"""From a normative value and its variation to the design values."""

from dataclasses import dataclass

from calcsheet.messages import _, verbatim
from calcsheet.methods.statistics.student import student
from calcsheet.trace import Expr, Sheet, Value, compare
from calcsheet.trace.units import one


@dataclass(frozen=True)
class Estimate:
    """A normative value, with how well it is known."""

    name: str
    value: Value
    variation: Value | None  # None: the value is zero
    root: Expr | None = None  # √n, where the variation is that of one result


def quantiles(sheet: Sheet, alphas: dict[str, Value], freedom: Expr, cite: str) -> dict[str, Value]:
    K = sheet.step("K", freedom, one, _("Degrees of freedom"), cite=cite, decimals=0)
    return {
        group: sheet.numerical(
            f"t_{group}",
            student(alpha.value, max(1, round(K.value))),
            one,
            _("Student's one-sided coefficient for $alpha$ = {alpha}, $K$ = {K}", alpha=alpha, K=K),
            cite=cite,
        )
        for group, alpha in alphas.items()
    }


def design_value(sheet: Sheet, estimate: Estimate, group: str, t: Value, cite: str) -> Value:
    """The lower one. Its steps are under the estimate's name, and it is ``name_group``."""
    value, pen, name = estimate.value, sheet.scope(estimate.name), f"{estimate.name}_{group}"
    symbol = "R_c," + group if estimate.name == "R_c" else name
    text = _("Design value for group {group}", group=group)
    if estimate.variation is None:
        return sheet.step(name, value, value.unit, text, cite="design_values", symbol=symbol)
    index = group if estimate.root is not None else f"{estimate.name},{group}"
    error = t * estimate.variation
    rho = pen.step(
        f"rho_{group}",
        error if estimate.root is None else error / estimate.root,
        one,
        _("Accuracy of the estimate"),
        cite=cite,
        symbol=f"rho_{index}",
        decimals=3,
    )
    if lost := compare(rho, "≥", 1):
        zero = sheet.step(name, 0, value.unit, text, cite=cite, symbol=symbol, when=[lost])
        sheet.warn(
            _(
                "The results scatter so widely that {symbol} is taken as zero.",
                symbol=verbatim(f"${symbol}$"),
            )
        )
        return zero
    gamma_g = pen.step(
        f"gamma_g_{group}",
        1 / (1 - rho),
        one,
        _("Reliability factor of the soil"),
        cite=cite,
        symbol=f"gamma_g,{index}",
        decimals=3,
    )
    return sheet.step(
        name,
        value / gamma_g,
        value.unit,
        text,
        cite="design_values",
        symbol=symbol,
        decimals=value.step.decimals,
    )
