"""The numbers that a project gives for difficult ground, with their table."""

from collections.abc import Iterable, Mapping

from calcsheet.messages import Msg, _, verbatim
from calcsheet.methods.inputs import Given, take
from calcsheet.methods.terms import Term
from calcsheet.project.fields import Record
from calcsheet.trace import Column, Entry, Sheet, Value


def take_and_print(sheet: Sheet, title: Msg, record: Record, known: Mapping[str, Term]) -> Given:
    given = take(sheet.tabulated(), record, known)
    print_given(sheet, title, given.values())
    return given


def print_given(sheet: Sheet, title: Msg, values: Iterable[Value]) -> None:
    rows: list[list[Entry]] = [
        [v.step.text, verbatim(f"${v.symbol}$ = {{value}}", value=v)] for v in values
    ]
    sheet.table(title, [Column(_("Quantity")), Column(_("Value"))], rows)
