"""A series of tests on one soil, treated on its own."""

from calcsheet.messages import Msg, _, verbatim
from calcsheet.methods.standalone import Task
from calcsheet.methods.statistics.treatment import treat
from calcsheet.project.calculations.soil_tests import Keys
from calcsheet.trace import Sheet


def calculate(sheet: Sheet, task: Task[Keys]) -> Msg:
    found = treat(sheet, task.job, task.keys, task.data)
    adopted = {
        f"x{number}": value
        for number, (name, value) in enumerate(found.items())
        if f"{name}_I" not in found
    }
    listed = "; ".join(f"${value.symbol}$ = {{{name}}}" for name, value in adopted.items())
    return _("Design values: {values}.", values=verbatim(listed, **adopted))
