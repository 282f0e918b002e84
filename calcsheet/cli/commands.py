"""One function a command. Each returns the exit status."""

import os
import sys
from argparse import Namespace
from pathlib import Path

from calcsheet.api import InputError, Problem, Result, template
from calcsheet.api.errors import worded
from calcsheet.api.files import write_all
from calcsheet.api.result import json_text, language_of, render, watched
from calcsheet.cli.assign import assign as assign
from calcsheet.cli.methods import methods as methods
from calcsheet.cli.progress import Progress
from calcsheet.cli.review import review as review
from calcsheet.messages import Msg, _
from calcsheet.project.faults import Place, refuse
from calcsheet.render.language import language
from calcsheet.render.wording import Wording


def _say(message: Msg, lang: str) -> None:
    print(Wording(language(lang)).text(message))


def build(arguments: Namespace) -> int:
    results: dict[Path, Result] = {}
    contents: dict[Path, bytes] = {}
    problems: list[Problem] = []
    for project in map(Path, arguments.projects):
        try:
            with Progress() as progress:
                result = watched(project, None, arguments.lang, progress.speaking)
            target = _target(project, arguments)
            with worded(str(project), language_of(result)):
                if target in results or target.resolve() == project.resolve():
                    cause = _("Its sheet would replace “{name}”.", name=str(target))
                    raise refuse(
                        Place(), cause, _("Rename the project, or build it alone with -o.")
                    )
            with progress:
                progress.announce(_("Writing {name}", name=str(target)))
                contents[target] = render(result, target.suffix, None, arguments.detail)
            results[target] = result
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(dict.fromkeys(problems))
    with worded("", language_of(result)):
        write_all(contents)
    for target, result in results.items():
        print(result.summary(detail=arguments.detail))
        _say(_("Written: {name}", name=str(target)), language_of(result))
    return 0 if all(result.ok for result in results.values()) else 1


def _target(project: Path, arguments: Namespace) -> Path:
    if arguments.output is None:
        return project.with_suffix(".pdf")
    output = Path(arguments.output)
    folder = len(arguments.projects) > 1 or arguments.output.endswith(("/", os.sep))
    return (
        output / f"{project.stem}.pdf"
        if folder or (output.is_dir() and not output.suffix)
        else output
    )


def _calculated(arguments: Namespace) -> Result:
    with Progress() as progress:
        return watched(arguments.project, None, arguments.lang, progress.speaking)


def calc(arguments: Namespace) -> int:
    result = _calculated(arguments)
    if arguments.json:
        sys.stdout.writelines(json_text(result))
    else:
        print(result.summary(detail=arguments.detail))
    return 0 if result.ok else 1


def explain(arguments: Namespace) -> int:
    result = _calculated(arguments)
    print(result.explain(arguments.id))
    return 0 if result.ok else 1


def new(arguments: Namespace) -> int:
    text = template(arguments.template, norm=arguments.norm, lang=arguments.lang)
    if arguments.output is None:
        print(text, end="")
        return 0
    path, lang = Path(arguments.output), arguments.lang or "en"
    with worded("", lang):
        if os.path.isfile(path) and path.stat().st_size and path.read_bytes() != text.encode():  # noqa: PTH113
            raise refuse(
                Place(),
                _("The file “{name}” already exists.", name=str(path)),
                _("Choose another name, or remove it first."),
            )
        write_all({path: text.encode()})
    _say(_("Written: {name}", name=str(path)), lang)
    return 0
