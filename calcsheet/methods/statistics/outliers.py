"""Leaving out the gross errors of a series, and the least number of results."""

from dataclasses import dataclass, field

from calcsheet.messages import Msg, _, verbatim
from calcsheet.methods.inputs import column
from calcsheet.methods.statistics.student import criterion
from calcsheet.project.faults import Place, refuse
from calcsheet.trace import Column, Entry, Sheet, Value, compare, sqrt, total
from calcsheet.trace.units import Unit, one

LEAST = 6
CITE = "tests_outliers"


def count_of(sheet: Sheet, count: int, place: Place, least: int = LEAST) -> Value:
    if count < least:
        raise refuse(
            place,
            _(
                "Results, without gross errors: {count}; the least number is {least}.",
                count=count,
                least=least,
            ),
            _("Add the results of more tests."),
        )
    text = _("Number of results (at least {least})", least=least)
    return sheet.numerical("n", count, one, text, cite="tests_number", decimals=0)


@dataclass
class Screening:
    """The rounds of one or more series, for one table."""

    unit: Unit
    rows: list[list[Entry]] = field(default_factory=list)
    dropped: list[Value] = field(default_factory=list)

    def kept(self, sheet: Sheet, results: list[Value], label: Msg | None = None) -> list[Value]:
        """The farthest result goes if it is a gross error, and the rest are tried again."""
        kept, unit = list(results), self.unit
        while len(kept) >= LEAST:
            pen = sheet.tabulated().scope(f"round.{len(results) - len(kept) + 1}")
            n = pen.numerical("n", len(kept), one, _("Number of results"), cite=CITE, decimals=0)
            mean = pen.step("X_m", total(kept, "X_i") / n, unit, cite=CITE)
            squares = total([(x - mean) ** 2 for x in kept], "Δ²")
            spread = pen.step("S", sqrt(squares / n), unit, cite=CITE, symbol="S_0")
            text = _("Criterion for a gross error")
            nu = pen.numerical("nu", criterion(len(kept)), one, text, cite=CITE)
            far = max(kept, key=lambda x: abs(x.value - mean.value))
            gap = pen.step("gap", abs(far - mean), unit, cite=CITE, symbol="|Δ|")
            limit = pen.step("limit", nu * spread, unit, cite=CITE, symbol="Δ_u")
            words = (_("left out"), _("kept"))
            gross = pen.branch("gross", compare(gap, ">", limit), *words, cite=CITE)
            self.rows.append([label, n, mean, spread, nu, far, gap, limit, words[not gross]])
            if not gross:
                break
            self.dropped.append(far)
            kept.remove(far)
        return kept

    def print(self, sheet: Sheet) -> None:
        if not self.rows:
            return
        sheet.note(
            _(
                "The result $X$ farthest from the mean $X_m$ is a gross error if its departure Δ "
                "exceeds $nu$·$S_0$, where $S_0$ is the deviation with the divisor $n$."
            ),
            CITE,
        )
        unit = self.unit
        heads = [Column(_("Normal stress")), column("n"), column("X_m", unit), column("S_0", unit)]
        heads += [column("nu"), column("X", unit), Column(verbatim("|Δ|"), unit)]
        heads += [Column(verbatim("$nu$·$S_0$"), unit), Column(_("Result"))]
        sheet.table(_("Search for gross errors"), heads, self.rows, CITE)
        for result in self.dropped:
            sheet.warn(
                _(
                    "The result {value} is left out as a gross error. Make sure that it does not "
                    "come from another soil.",
                    value=result,
                )
            )
