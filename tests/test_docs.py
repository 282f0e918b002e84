import dataclasses
import re

import yaml

import calcsheet
from calcsheet.project.buildings import BUILDING_TYPES
from calcsheet.project.fields import Record
from calcsheet.project.soils import SOILS
from tests.support import ROOT


def page(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def example(name, language):
    return re.search(f"```{language}\n(.*?)```", page(name), re.S)[1]


def test_the_examples_run(monkeypatch):
    assert calcsheet.calculate(yaml.safe_load(example("project-file.md", "yaml"))).ok
    monkeypatch.chdir(ROOT)
    exec(example("interface.md", "python"))


def test_every_key_and_public_name_is_documented():
    records, pages = [Record], " ".join(page(path.name) for path in (ROOT / "docs").glob("*.md"))
    for record in records:
        records += record.__subclasses__()
    keys = {field.name for record in records for field in dataclasses.fields(record)} - {"at"}
    assert {key for key in (*keys, *SOILS, *BUILDING_TYPES) if f"`{key}`" not in pages} == set()
    assert [name for name in calcsheet.__all__ if f"| `{name}" not in page("interface.md")] == []
