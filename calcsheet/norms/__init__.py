"""The norms as data: a folder each, with its rules, citations and tables.

A citation or table written as ``{from: ua}`` is one on which the norm is silent. It is borrowed
from that source, and the sheet says so. So are all the citations of the sources under ``also``.
"""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from calcsheet.messages import Msg, _, verbatim
from calcsheet.norms.grid import Grid, misprint
from calcsheet.norms.rules import Rules
from calcsheet.trace.steps import Cite, Source

FOLDER = Path(__file__).parent
NORMS = tuple(sorted(path.parent.name for path in FOLDER.glob("*/norm.yaml")))

_PARTS = {
    "annex": _("annex {number}"),
    "article": _("art. {number}"),
    "clause": _("cl. {number}"),
    "table": _("table {number}"),
    "note": _("note {number}"),
    "formula": verbatim("({number})"),
}


@dataclass(frozen=True)
class Norm:
    source: Source
    rules: Rules
    citations: dict[str, Cite]
    tables: dict[str, Grid]


@cache
def load_norm(name: str) -> Norm:
    data = _document(name)
    return Norm(
        _source(name),
        Rules(**data["rules"]),
        {
            key: _citation(one, key)
            for one in (*data["also"], name)
            for key in _document(one)["citations"]
        },
        {key: _table(name, key) for key in _tables(name)},
    )


@cache
def _document(name: str) -> Any:
    path = FOLDER / name / "norm.yaml" if name in NORMS else FOLDER / f"{name}.yaml"
    return yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def _tables(name: str) -> Any:
    text = (FOLDER / name / "tables.yaml").read_bytes()
    return yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))  # all scalars as text


def _source(name: str) -> Source:
    return Source(Msg(_document(name)["name"], {}), Msg(_document(name)["title"], {}))


def _citation(name: str, key: str) -> Cite:
    entry = _document(name)["citations"][key]
    if isinstance(entry, str):
        entry = {"at": entry}
    if "from" in entry:
        return _citation(entry["from"], key)
    parts = [part.strip().split(" ", 1) for part in entry["at"].split(";")]
    footnote = None
    if "remark" in entry:
        footnote = Msg(entry["remark"], {})
    elif "printed" in entry:
        footnote = misprint(verbatim(entry["printed"]), verbatim(entry["used"]))
    place = tuple(Msg(_PARTS[kind].text, {"number": number}) for kind, number in parts)
    return Cite(_source(name), place, footnote)


def _table(name: str, key: str) -> Grid:
    entry = _tables(name)[key]
    return _table(entry["from"], key) if "from" in entry else Grid.parse(**entry)
