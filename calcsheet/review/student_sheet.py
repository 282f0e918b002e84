"""The page that a student gets back: the first mistake first, beside the right working."""

from collections.abc import Iterator
from dataclasses import replace

from calcsheet.messages import Msg, _, verbatim
from calcsheet.norms import load_norm
from calcsheet.project.model import Project
from calcsheet.render.blocks import (
    Block,
    Cell,
    Document,
    Equation,
    Grid,
    Margin,
    Number,
    Outcome,
    Paragraph,
    Title,
)
from calcsheet.render.pdf.typefaces import lacking
from calcsheet.render.wording import Run, Runs, bold, joined, symbol_runs
from calcsheet.review import hints
from calcsheet.review.page import Line, Page
from calcsheet.review.results import VERDICTS, Mark, Verdict
from calcsheet.trace.digits import fixed
from calcsheet.trace.steps import Kind

NAME = _("Review of the calculation")
HEADS = (_("Quantity"), _("Symbol"), _("Answer"), _("Right value"), _("Unit"), _("Result"))


def student_document(page: Page, project: Project) -> Document:
    norm = page.wording.text(load_norm(project.norm).source.title)
    blocks = [*_opening(page), *_mistakes(page), *_notes(page), *_all_answers(page)]
    title = replace(project.title, project=_printable(page.review.student), code="", author="")
    return Document(replace(project, title=title), page.wording, norm, blocks, [], NAME)


def _printable(text: str) -> str:
    """A student's file is not refused for a character that the fonts lack."""
    missing = set(lacking(text))
    return "".join("?" if char in missing else char for char in text)


def _safe(runs: Runs) -> Runs:
    return [run._replace(text=_printable(run.text)) for run in runs]


def _title(page: Page, level: int, text: Msg, anchor: str) -> Title:
    return Title(level, "", _safe(page.wording.runs(text)), anchor, listed=False)


def _opening(page: Page) -> Iterator[Block]:
    review, words = page.review, page.wording.runs
    yield _title(
        page, 1, verbatim("{name}. {student}", name=NAME, student=review.student), "review"
    )
    if page.unsafe:
        yield Outcome(
            bold(words(_("The design is UNSAFE. With the right values it fails these checks."))),
            [],
            False,
        )
        yield from (Paragraph(failure, bullet="–") for failure in page.unsafe)
    counts = [
        verbatim(
            "{word} – {count}",
            word=word,
            count=sum(m.verdict is verdict for m in review.marks.values()),
        )
        for verdict, word in VERDICTS.items()
    ]
    score = _("Score: {score} %.", score=fixed(100 * review.score, 0))
    yield Paragraph(
        joined([bold(words(score)), words(_("Answers: {counts}.", counts=tuple(counts)))], " ")
    )
    yield Paragraph(_safe(words(_("Assignment: {name}.", name=review.assignment))))
    if any(mark.verdict is Verdict.CARRIED for mark in review.marks.values()):
        text = _(
            "A carried answer follows correctly from an earlier mistake. It costs no mark, but it"
            " must "
            "be calculated again."
        )
        yield Paragraph(words(text))


def _mistakes(page: Page) -> Iterator[Block]:
    wrong = [name for name, mark in page.review.marks.items() if mark.verdict is Verdict.WRONG]
    for number, name in enumerate(wrong, 1):
        heading = (
            _("The first mistake: {name}", name=name)
            if number == 1
            else _("Mistake {number}: {name}", number=number, name=name)
        )
        yield _title(page, 2, heading, f"mistake-{number}")
        yield from _mistake(page, name, page.lines[name], page.review.marks[name])


def _mistake(page: Page, name: str, line: Line, mark: Mark) -> Iterator[Block]:
    wording, words = page.wording, page.wording.runs
    yield Paragraph([*hints.label(line.step, wording), Run(wording.stop)], leads_in=True)
    heads, cells = [_("Answer")], [_typed(line)]
    if line.worked and line.after:
        heads.append(_("From the student's own earlier values"))
        cells.append(Number(wording.quantity(hints.as_it_follows(line.worked))))
    if line.worked or mark.expected != mark.answer:
        heads.append(_("Right value") if line.worked else _("One value that passes"))
        cells.append(Number(wording.quantity(replace(line.step, value=mark.expected or 0.0))))
    if len(cells) > 1:
        yield Grid([], list(map(words, heads)), [cells])
    else:
        yield Paragraph(
            _safe(
                words(
                    verbatim(
                        "{word}{colon} {typed}",
                        word=heads[0],
                        colon=wording.colon,
                        typed=line.typed,
                    )
                )
            )
        )
    if mark.cause or not line.worked:
        yield Paragraph(_safe(line.hint), flagged=True)
    if line.worked and line.worked.kind is not Kind.GIVEN:
        worked = hints.written_out(line.worked, wording)
        cite = line.worked.cite
        margin = Margin(wording.source(cite) if cite else "")
        yield Equation(
            worked.sentence + [Run(wording.colon)] * bool(worked.sentence), worked.row, margin
        )
    elif line.worked and not mark.cause:
        yield Paragraph(line.hint)
    carried = tuple(
        key
        for key, other in page.lines.items()
        if name in other.after and page.review.marks[key].verdict is Verdict.CARRIED
    )
    if carried:
        yield Paragraph(words(_("It is carried into: {names}.", names=carried)))


def _typed(line: Line) -> Cell:
    return (
        Number(_printable(line.typed))
        if len(line.typed) < 16
        else [Run(_printable(line.typed[:60]))]
    )


def _notes(page: Page) -> Iterator[Block]:
    marks = page.review.marks
    notes = [[Run(text)] for text in (*page.review.wasteful, *page.review.remarks)]
    notes += [
        [Run(f"{name}{page.wording.colon} "), *page.lines[name].hint]
        for name, mark in marks.items()
        if mark.cause == "misprint" or (mark.verdict is Verdict.MISSING and mark.hint)
    ]
    if notes:
        yield _title(page, 2, _("Notes"), "notes")
        yield from (Paragraph(_safe(note), bullet="–") for note in notes)


def _all_answers(page: Page) -> Iterator[Block]:
    wording, words = page.wording, page.wording.runs
    rows: list[list[Cell]] = []
    group: Runs | None = None
    for name, mark in page.review.marks.items():
        line = page.lines[name]
        if (subject := hints.subject(line.step, wording)) != group:
            group = subject
            rows += [[bold(subject)]] if subject else []
        result = words(VERDICTS[mark.verdict])
        right = wording.number(replace(line.step, value=mark.expected or 0.0))
        rows.append(
            [
                words(line.step.text) or [Run(name)],
                list(symbol_runs(line.step.symbol)),
                _typed(line) if line.typed else Number("–"),
                Number(right),
                [Run(wording.unit(line.step.unit))],
                result if mark.verdict in (Verdict.RIGHT, Verdict.CARRIED) else bold(result),
            ]
        )
    if rows:
        yield _title(page, 2, _("All the answers"), "answers")
        yield Grid([], list(map(words, HEADS)), rows)
