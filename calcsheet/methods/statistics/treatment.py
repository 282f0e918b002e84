"""All the series of tests on one soil."""

from calcsheet.messages import _
from calcsheet.methods.given import Data
from calcsheet.methods.inputs import Given
from calcsheet.methods.job import Job
from calcsheet.methods.statistics.shear import shear_strength
from calcsheet.methods.statistics.single import single_property
from calcsheet.project.faults import refuse
from calcsheet.project.keys.sample_tests import Tests
from calcsheet.trace import Sheet, compare
from calcsheet.trace.units import one

CONFIDENCE = {False: {"I": 0.95, "II": 0.85}, True: {"I": 0.98, "II": 0.9}}  # True: for bridges


def treat(sheet: Sheet, job: Job, tests: Tests, data: Data) -> Given:
    """The normative values by their keys, and the design ones as ``gamma_I``, ``gamma_II``."""
    job.say_if_borrowed(sheet, "tests_single", _("Statistical treatment of tests"))
    job.say_if_borrowed(sheet, "tests_number", _("Number of results"))
    alphas = _confidence(sheet, job, tests, data) if tests.shear or set(data.series) - {"E"} else {}
    found: Given = {}
    for name in tests.SERIES:
        if name in data.groups:
            pen = sheet.section(_("Shear tests"))
            found |= shear_strength(pen, tests.at[name], data.groups[name], alphas)
        elif results := data.series.get(name):
            assert results[0].step.text is not None
            pen = sheet.section(results[0].step.text)
            found |= single_property(pen, tests, name, results, alphas)
    return found


def _confidence(sheet: Sheet, job: Job, tests: Tests, data: Data) -> Given:
    cite = "bridge_confidence" if tests.bridge else "tests_confidence"
    job.say_if_borrowed(sheet, cite, _("Bridges and culverts"))
    texts = {"I": _("Confidence for bearing capacity"), "II": _("Confidence for deformations")}
    alphas = {}
    for group, least in CONFIDENCE[tests.bridge].items():
        name = f"alpha_{group}"
        if name not in data.values:
            alphas[group] = sheet.step(name, least, one, texts[group], cite=cite)
            continue
        alphas[group] = data.values[name]
        if compare(alphas[group], "<", least):
            cause = _("The norm asks for a confidence of at least {least}.", least=least)
            raise refuse(tests.at[name], cause, _("Remove the key."))
        if compare(alphas[group], ">", least):
            text = _("A confidence above the norm's, up to 0.99, is for class 1 structures.")
            sheet.note(text, "tests_confidence_raised")
    return alphas
