"""The four files of one assignment."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from calcsheet.assign.form import answer_form
from calcsheet.assign.questions import entries, questions
from calcsheet.assign.task import task_sheet, task_title
from calcsheet.assign.template import Template, solved
from calcsheet.assign.tree import Tree, yaml_text
from calcsheet.messages import verbatim
from calcsheet.render.language import language
from calcsheet.render.wording import Wording
from calcsheet.trace.digits import Digits

if TYPE_CHECKING:
    from PIL.Image import Image

CODE_STEM = 74  # characters of a title's code that leave room for the number


def file_names(number: int) -> tuple[str, str, str, str]:
    stem = f"assignment-{number:02}"
    return f"{stem}.yaml", f"tasks/{stem}.pdf", f"forms/{stem}.xlsx", f"keys/{stem}.xlsx"


def numbered(code: str, number: int) -> str:
    """Zeros at its end, after a dash or the like, stand for the number."""
    stem, places = re.subn(r"(?<!\w)0+$", "", code[:CODE_STEM])
    return f"{stem}{'-' if stem and not places else ''}{number:02}"


def assignment_files(
    template: Template, number: int, attempt: int, logo: Image | None
) -> dict[str, bytes]:
    from calcsheet.render import pdf

    tree = template.tree(template.throw(number, attempt))
    title = tree.get("title", {}) | {"code": numbered(template.project.title.code, number)}
    head: Tree = {key: tree[key] for key in ("format", "norm") if key in tree}
    tree = head | {"language": "", "title": {}} | tree | {"language": template.lang, "title": title}
    project, trace = solved(tree)
    asked = questions(template.project, trace)
    tree["review"] = tree.get("review", {}) | {"questions": entries(asked)}

    wording = Wording(language(template.lang), Digits(trace))
    task = task_sheet(number, project, tree, trace, wording, {question.id for question in asked})
    heading = task_title(number)
    if project.title.project:
        heading = verbatim("{title}. {name}", title=heading, name=project.title.project)
    names = file_names(number)
    stem = names[0].removesuffix(".yaml")
    contents = (
        yaml_text(tree).encode(),
        pdf.write(task, logo),
        answer_form(stem, heading, asked, wording, filled=False),
        answer_form(stem, heading, asked, wording, filled=True),
    )
    return dict(zip(names, contents, strict=True))
