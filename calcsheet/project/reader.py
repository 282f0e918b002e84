"""From a file, or a dictionary, to the input model."""

from dataclasses import dataclass, field
from pathlib import Path

from calcsheet.messages import LANGUAGES, SHEET_LANGUAGES, _
from calcsheet.project.consistency import faults_between_keys
from calcsheet.project.document import MAX_BYTES, Node, Pairs, Scalar, decode, from_object, parse
from calcsheet.project.faults import Fault, Place, collecting, refuse
from calcsheet.project.fields import Group, Reading
from calcsheet.project.model import FORMAT, Project


@dataclass
class Input:
    """All that could be read. With faults, ``project`` is partial or None."""

    project: Project | None = None
    language: str = "en"
    faults: list[Fault] = field(default_factory=list)
    texts: list[tuple[Place, str]] = field(default_factory=list)


def read_bytes(path: Path, place: Place) -> bytes:
    """A file's content, cut just beyond the size limit."""
    try:
        with path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except (OSError, ValueError):
        cause = _("The file “{name}” cannot be read.", name=str(path))
        raise refuse(place, cause, _("Check its name and folder.")) from None


def read(source: Path | dict[str, object]) -> Input:
    result = Input()
    with collecting(result.faults):
        if isinstance(source, dict):
            root = from_object(source)
        else:
            data = read_bytes(source, Place())
            result.language = _language_in(data)
            root = parse(decode(data))
        language = _top(root, "language")
        if language and language.text.strip().lower() in SHEET_LANGUAGES:
            result.language = language.text.strip().lower()
        _refuse_later_format(root)
        reading = Reading(not result.language.startswith("en"), result.faults, result.texts)
        project = Group(Project).read(root, Place(root.line), reading)
        assert isinstance(project, Project)
        result.faults.extend(faults_between_keys(project))
        result.project = project
    return result


def _language_in(data: bytes) -> str:
    """For the message about a file that cannot be parsed."""
    return next((c for c in LANGUAGES if f"\nlanguage: {c}".encode() in b"\n" + data), "en")


def _top(root: Node, name: str) -> Scalar | None:
    for label, value in root.pairs if isinstance(root, Pairs) else ():
        if isinstance(label, Scalar) and label.text == name and isinstance(value, Scalar):
            return value
    return None


def _refuse_later_format(root: Node) -> None:
    """Alone, because the keys of a later format are not faults."""
    number = _top(root, "format")
    if number and number.text.isdecimal() and len(number.text) < 10 and int(number.text) > FORMAT:
        raise refuse(
            Place(number.line, "format"),
            _(
                "The project is in format {number}; this version reads format {known}.",
                number=number.text,
                known=FORMAT,
            ),
            _("Install a newer calcsheet."),
        )
