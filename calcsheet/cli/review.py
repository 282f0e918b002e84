"""``calcsheet review``."""

import json
import sys
from argparse import Namespace
from pathlib import Path

from calcsheet.cli.progress import Progress
from calcsheet.messages import _
from calcsheet.render.language import language
from calcsheet.render.wording import Wording


def review(arguments: Namespace) -> int:
    from calcsheet.api.reviews import course_language, review_class
    from calcsheet.review import report

    project, answers = Path(arguments.project), list(map(Path, arguments.answers))
    output = None if arguments.output is None else Path(arguments.output)
    code = course_language(project, arguments.lang)
    with Progress().speaking(code) as progress:
        result = review_class(project, answers, output, arguments.lang, progress)
    wording = Wording(language(code))
    for file, message in result.unreadable:
        print(wording.text(_("Not marked: {name}", name=file)), message, sep="\n", file=sys.stderr)
    if arguments.json:
        print(json.dumps(report.as_json(result), ensure_ascii=False, allow_nan=False))
        return 0
    print(report.summary(result, wording))
    if output is not None:
        print(wording.text(_("Written: {name}", name=str(output))))
    return 0
