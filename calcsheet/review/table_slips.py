"""A table read in the wrong place, or where it is misprinted."""

from collections.abc import Iterator
from dataclasses import replace

from calcsheet.messages import _
from calcsheet.review.slips import KNOWN, LOCAL, REMOTE, Slip
from calcsheet.review.tables import read
from calcsheet.review.working import Misreading, Working, family, follows_from
from calcsheet.trace import Series
from calcsheet.trace.steps import Kind, Step

SHORT = 8  # steps: in so short a working, any reading may be the slip
WRONG = {
    True: _("The table is read in the wrong row."),
    False: _("The table is read in the wrong column."),
}


def _readings(series: dict[Step, Series], shift: int = 0) -> Misreading:
    def misreading(step: Step, argument: float, nearest: float | None) -> float | None:
        return (
            read(series[step], argument, nearest=nearest, shift=shift) if step in series else None
        )

    return misreading


def _cell(target: Step, value: float) -> Misreading:
    return lambda step, _argument, _nearest: value if step is target else None


def misprints(working: Working) -> Iterator[Slip]:
    printed: dict[Step, Series] = {}
    cells: dict[str, object] = {}
    for step in working.hidden:
        for note in step.footnotes:
            was, used = note.params.get("printed"), note.params.get("used")
            if not (isinstance(was, float) and isinstance(used, float)):
                continue
            cells = {"printed": was, "used": used}
            for line in working.tables.lines(step)[:1]:
                series = printed.get(step, line.series)
                marked = [note in notes for notes in series.footnotes]
                changed = (
                    was if hit else cell for hit, cell in zip(marked, series.cells, strict=True)
                )
                printed[step] = replace(series, cells=tuple(changed))
    if printed:
        text = _(
            "The source misprints a cell: {printed} for {used}. That is not the student's fault.",
            **cells,
        )
        yield Slip("misprint", text, KNOWN, misreading=_readings(printed))


def misreadings(working: Working) -> Iterator[Slip]:
    """Look-ups with one argument in one table slip together, as a finger on its row does."""
    target, tables = working.step, working.tables
    direct = [target, *working.hidden[target]]
    short = sum(step.kind is not Kind.GIVEN for step in working.hidden) <= SHORT
    groups: dict[tuple[int, Step], list[Step]] = {}
    for step in working.hidden:
        if step.argument is not None and tables.lines(step):
            groups.setdefault((id(step.cite), step.argument.step), []).append(step)
        elif step.kind is Kind.LOOKUP and not step.cells and (short or step in direct):
            for value in tables.same_column(step, follows_from(step)):
                rank = LOCAL if short or step is target else REMOTE
                yield Slip("table", WRONG[True], rank, misreading=_cell(step, value))
    own = target.kind is Kind.LOOKUP
    rank = LOCAL if own else REMOTE
    for (table, argument), group in groups.items() if len(groups) <= 6 else ():
        lines = {step: tables.lines(step)[0] for step in group}
        is_row = lines[group[0]].is_row
        for shift in (-1, 1):
            along = _readings({step: line.series for step, line in lines.items()}, shift)
            same = f"{table} {argument.id} {shift}"
            yield Slip("table", WRONG[not is_row], rank, misreading=along, same=same)
        if group == [target]:
            found = (
                other for line in tables.lines(target) for other in (*line.beside, *line.others)
            )
            across = [{target: other} for other in found]
        else:
            across = [
                {s: line.beside[side] for s, line in lines.items() if line.beside}
                for side in (0, -1)
            ]
            across += [
                {s: other}
                for s, line in lines.items()
                if s in direct
                for other in (*line.beside, *line.others)
            ]
        for series in across:
            same = f"{table} {family(argument.id)}" if ".row." in argument.id else ""
            yield Slip("table", WRONG[is_row], rank, misreading=_readings(series), same=same)
