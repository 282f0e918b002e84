"""Differential and mean settlement."""

from collections.abc import Sequence
from typing import NamedTuple

from calcsheet.messages import _
from calcsheet.methods.building.layout import Layout
from calcsheet.methods.cases import work_all
from calcsheet.methods.footings.footing import Designed
from calcsheet.methods.footings.setting import Structure
from calcsheet.methods.inputs import column
from calcsheet.trace import Column, Const, Entry, Expr, Sheet, Utilisation, Value, compare, total
from calcsheet.trace.units import m, mm, one


class Pair(NamedTuple):
    lower: Designed  # the one that settles more
    upper: Designed
    L: Value
    ratio: Value


def limit_of(structure: Structure) -> Value | None:
    """A structure with no limit on Δs/L is rigid, and the same ratio is its tilt."""
    return (
        structure.limit_tilt if structure.limit_difference is None else structure.limit_difference
    )


def _most(footing: Designed) -> Value | None:
    wetted = footing.below.wetted if footing.below else None
    return footing.s if wetted is None else wetted


def check_differential(
    sheet: Sheet, structure: Structure, layout: Layout, footings: Sequence[Designed]
) -> Pair | None:
    """Each footing against every other. Returns the worst pair."""
    import numpy as np

    least, most = (
        np.array([0.0 if (s := of(footing)) is None else s.value for footing in footings])
        for of in (lambda footing: footing.s, _most)
    )
    cases = []
    for index in range(len(footings)):
        distances = layout.distances(index)
        slopes = np.maximum(most[index] - least, most - least[index]) / distances
        other = int(np.where(distances < np.inf, slopes.round(9), -1).argmax())
        if distances[other] < np.inf and most.any():
            sinks = most[index] - least[other] >= most[other] - least[index]
            cases.append((index, other, sinks, float(distances[other])))
    if not cases:
        return None
    sheet = sheet.section(_("Differential settlement"))
    if (most != least).any():
        sheet.note(
            _("The soil is taken as wetted under one footing of a pair, and not under the other.")
        )

    def work(pen: Sheet, case: tuple[int, int, bool, float]) -> Pair:
        own, other = footings[case[0]], footings[case[1]]
        lower, upper = (own, other) if case[2] else (other, own)
        pen = pen.scope(own.name)
        text = _(
            "Distance between footings {first} and {second}", first=lower.name, second=upper.name
        )
        L = pen.numerical("differential.L", case[3], m, text, cite="differential")
        first, second = (
            Const(0, mm) if s is None else s.called(symbol)
            for s, symbol in ((_most(lower), "s_1"), (upper.s, "s_2"))
        )
        text = _("Relative difference of their settlements, Δ$s$/$L$")
        ratio = pen.step(
            "differential",
            (first - second) / L,
            one,
            text,
            cite="differential",
            symbol="delta",
            decimals=5,
        )
        return Pair(lower, upper, L, ratio)

    pairs, worst = work_all(sheet, cases, work, lambda pair: pair.ratio.value)
    limit, whole = limit_of(structure), sheet.scope("building", _("The building"))
    ratio = whole.tabulated().step(
        "differential", worst.ratio, one, cite="differential", symbol="delta"
    )
    if limit is None:
        whole.omit(_("Differential settlement: the norm gives no limit for this structure."))
    else:
        remedy = _(
            "Enlarge the footing that settles more, or join the footings into a strip or a raft."
        )
        text = _(
            "Differential settlement, {first} and {second}",
            first=worst.lower.name,
            second=worst.upper.name,
        )
        whole.check(
            "differential", compare(ratio, "≤", limit), text, remedy, cite="settlement_limit"
        )
    _print(sheet, pairs, limit)
    return worst


def _print(sheet: Sheet, pairs: Sequence[Pair], limit: Value | None) -> None:
    distinct = {(pair.lower.name, pair.upper.name): pair for pair in pairs}
    rows: list[list[Entry]] = []
    for lower, upper, L, ratio in distinct.values():
        used = None
        if limit is not None:
            used = Utilisation(bool(compare(ratio, "≤", limit)), ratio.value / limit.value)
        rows.append([lower.name, upper.name, _most(lower), upper.s, L, ratio, used])
    heads = [Column(_("Footing")), Column(_("Against")), column("s_1", mm), column("s_2", mm)]
    heads += [column("L", m), column("delta"), Column(_("Utilisation"))]
    if len(rows) > 1:
        sheet.table(_("The least favourable pair of each footing"), heads, rows, "differential")


def mean_settlement(sheet: Sheet, structure: Structure, footings: Sequence[Designed]) -> None:
    """Weighted by area, so only where every strip has its length."""
    areas: list[Expr] = []
    terms: list[Expr] = []
    for footing in footings:
        length = footing.setting.footing.given.get("length")
        if footing.bearing is None or footing.s is None:
            return
        base = footing.bearing.base
        if base.shape == "strip" and length is None:
            return
        areas.append(base.area if length is None else base.b * length)
        terms.append(footing.s * areas[-1])
    if not structure.mean_settlement or structure.limit_settlement is None:
        return
    sheet = sheet.section(_("Mean settlement")).scope("building", _("The building"))
    formula, text = total(terms, "sA_i") / total(areas, "A_i"), _("Mean settlement")
    s = sheet.step("s_mean", formula, mm, text, cite="mean_settlement", symbol="s_m")
    remedy = _("Enlarge the base, replace the soft soil with a cushion, or use piles.")
    sheet.check(
        "s_mean", compare(s, "≤", structure.limit_settlement), text, remedy, cite="settlement_limit"
    )
