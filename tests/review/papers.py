"""Papers written to files, and marked by the command."""

import io
import json
from contextlib import redirect_stdout

import yaml

from calcsheet.cli import main


def save(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(yaml.safe_dump(content, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return str(path)


def run(*arguments):
    with redirect_stdout(io.StringIO()) as output:
        assert main(["review", *map(str, arguments), "--json"]) == 0
    return json.loads(output.getvalue())


def review(folder, case, answers):
    paper = save(folder / "paper.yaml", {"student": "A", "answers": answers})
    (result,) = run(save(folder / "project.yaml", case), paper)["reviews"]
    return result


def verdicts(result):
    return {name: mark["verdict"] for name, mark in result["marks"].items()}


def not_right(result):
    return {name: verdict for name, verdict in verdicts(result).items() if verdict != "right"}
