import pytest

import calcsheet
from calcsheet.render.language import language
from tests.support import assert_inside_the_frame, course, project, text_of


@pytest.mark.parametrize(("lang", "unit"), [("ka+en", "m²"), ("hy+uk", "մ²")])
def test_sentences_are_in_both_languages_and_each_formula_is_there_once(tmp_path, lang, unit):
    calcsheet.build(course(), tmp_path / "sheet.pdf", lang=lang)
    text = text_of(tmp_path / "sheet.pdf")
    first, second = (language(code).translate("Area of the base") for code in lang.split("+"))
    assert f"{first} / {second}" in text
    assert text.count(f"A = b·l = 3,6·3,6 = 12,96 {unit}") == 1
    assert_inside_the_frame(tmp_path / "sheet.pdf")


def test_a_parameter_is_in_the_language_of_its_sentence():
    summary = calcsheet.calculate(project(column={"b": 0.4}, b=1, l=1), lang="uk+en").explain(
        "building.s_u"
    )
    assert "/ Limit settlement (building with a full reinforced-concrete frame)" in summary


@pytest.mark.parametrize("lang", ["ka+ka", "ka+en+uk", "ka+"])
def test_a_pair_is_two_known_languages(lang):
    with pytest.raises(calcsheet.InputError):
        calcsheet.calculate(project(), lang=lang)
