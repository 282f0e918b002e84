"""Which files are papers, and which assignment each belongs to."""

import re
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from calcsheet.messages import _
from calcsheet.project.faults import Place, excerpt, refuse, suggestion
from calcsheet.review.paper import Paper

GRADEBOOK = "gradebook"
SKIPPED = (".pdf", ".db", ".ini")  # our own reviews, and what a system leaves in a folder


def assignments_in(path: Path) -> dict[str, Path]:
    """By name: the project itself, or those at the top of a folder."""
    if not path.is_dir():
        return {path.stem: path}
    found = {file.stem: file for file in _files(path) if file.suffix.lower() in (".yaml", ".yml")}
    if not found:
        raise refuse(
            Place(),
            _("The folder holds no assignment."),
            _("Name the folder that “calcsheet assign” wrote."),
        )
    return found


def papers_in(paths: Iterable[Path], projects: Collection[Path]) -> list[Path]:
    """A folder stands for the answer files in it. Each file counts once."""
    taken = {project.resolve() for project in projects}
    found: dict[Path, Path] = {}
    for path in paths:
        files = [path]
        if path.is_dir():
            files = [
                file
                for file in _files(path)
                if file.stem != GRADEBOOK
                and file.suffix.lower() not in SKIPPED
                and file.resolve() not in taken
            ]
        for file in files:
            found.setdefault(file.resolve(), file)
    return list(found.values())


def _files(folder: Path) -> list[Path]:
    """Without hidden ones, and the lock files of an open spreadsheet."""
    try:
        return sorted(
            f for f in folder.iterdir() if f.is_file() and not f.name.startswith((".", "~"))
        )
    except OSError:
        cause = _("The file “{name}” cannot be read.", name=str(folder))
        raise refuse(Place(), cause, _("Check its name and folder.")) from None


def assignment_of(paper: Paper, names: Sequence[str]) -> str:
    """By what the paper says, its name or its number; failing that, by the file's name."""
    said = re.sub(r"\.ya?ml$", "", paper.assignment.strip().lower())
    if said:
        number = re.fullmatch(r"\D*?0*(\d{1,6})", said)
        found = [name for name in names if name.lower() == said]
        found = found or [
            name for name in names if number and re.search(rf"(?<!\d)0*{number[1]}$", name)
        ]
    else:
        stem = Path(paper.file).stem.lower()
        found = [
            name
            for name in names
            if re.search(rf"(?<!\w){re.escape(name.lower())}(?!\d)", stem.replace("_", " "))
            or name.lower() == stem
        ]
    if len(found) == 1:
        return found[0]
    if len(names) == 1 and not said:
        return names[0]
    if said:
        cause = _("There is no assignment “{name}”.", name=excerpt(paper.assignment))
        raise refuse(
            Place(0, "assignment"), cause, suggestion(said, names) if len(names) < 9 else _REMEDY
        )
    raise refuse(Place(0, "assignment"), _("The paper does not name its assignment."), _REMEDY)


_REMEDY = _("Write the assignment's name in the paper, or in the name of its file.")
