"""One paper, marked."""

from collections.abc import Collection

from calcsheet.messages import _
from calcsheet.project.faults import Refusal, excerpt
from calcsheet.project.model import Project
from calcsheet.render.wording import Wording, joined
from calcsheet.review import hints
from calcsheet.review.comparison import Comparison, Finding
from calcsheet.review.design_marks import DesignMarks, own_values
from calcsheet.review.listing import Listing
from calcsheet.review.page import Line, Page
from calcsheet.review.paper import Answer, Paper
from calcsheet.review.results import Review, Verdict
from calcsheet.review.solution import Solution, solve
from calcsheet.review.stated import Stated, nearest, readings

BEFORE_SIZING = ("gamma_c1", "gamma_c2", "gamma_II_above", "d_1", "d_b")


def mark_paper(
    project: Project, name: str, paper: Paper, usual: Collection[str], wording: Wording
) -> Page:
    """``usual`` are the ids that count as asked where the project lists no questions."""
    asked = project.review.questions or usual
    solution = solve(project, paper.answers, asked, wording)
    listing = Listing(solution, paper.answers, asked)
    page = Page(Review(paper.student, paper.file, name, {}), project.review, wording)
    for remark in paper.remarks:
        page.remark(remark)
    answers = listing.known(paper.answers, page)
    page.asked = listing.asked(answers)
    own = own_values(solution, answers)
    stated = _stated(page, listing, answers, own)
    found: dict[str, Finding] = {}
    comparison = _compare(solution, listing, stated, found)
    for key, finding in found.items():
        line = page.lines[key]
        line.hint, line.after = hints.hint(finding, wording), finding.after
        line.worked = finding.step if finding.verdict is Verdict.WRONG else None
        kinds = [slip.kind for slip in finding.slip.each] if finding.slip else []
        page.mark(key, finding.verdict, stated[key].value, "+".join(kinds))
    DesignMarks(page, solution, comparison).mark(own)
    marks = page.review.marks
    page.review.marks = {key: marks[key] for key in listing.steps if key in marks}
    return page


def _stated(
    page: Page, listing: Listing, answers: dict[str, Answer], own: Collection[str]
) -> dict[str, Stated]:
    """The numbers to compare. What is blank, or no number, is marked here."""
    stated = {}
    for name, step in listing.steps.items():
        answer = answers.get(name)
        if answer is None or not (answer.text or answer.trouble):
            if name in page.asked or (
                answer is not None and ".row." not in name and ".round." not in name
            ):
                page.lines[name] = Line(step, "")
                page.mark(name, Verdict.MISSING, None)
            continue
        page.lines[name] = line = Line(step, answer.text)
        if name in own:
            continue
        try:
            found = readings(answer, step.unit, page.wording)
        except Refusal as refusal:
            line.hint = joined(map(page.wording.runs, refusal.faults[0][1:]), " ")
            numeric = any(map(str.isdigit, answer.text)) and not answer.trouble
            page.mark(name, Verdict.WRONG if numeric else Verdict.MISSING, None)
            continue
        stated[name] = nearest(found, step.value)
        if len(found) > 1:
            text = _(
                "{name}: the comma in “{text}” may mark decimals or thousands. It is read as "
                "{value}.",
                name=name,
                text=excerpt(answer.text),
                value=stated[name].value,
            )
            page.remark(text)
    return stated


def _compare(
    solution: Solution, listing: Listing, stated: dict[str, Stated], found: dict[str, Finding]
) -> Comparison:
    main = {name: answer for name, answer in stated.items() if name in solution.trace.steps}
    comparison = Comparison(solution.project, solution.trace, main, found)
    rounds = comparison
    if listing.rounds and len(main) < len(stated):
        grounds = {
            name: answer
            for name, answer in stated.items()
            if name in listing.rounds.steps and (name not in main or _before_sizing(name))
        }
        rounds = Comparison(solution.open_base, listing.rounds, grounds, found)
    for name in stated:
        (comparison if name in main else rounds).mark(name)
    return comparison


def _before_sizing(name: str) -> bool:
    stem, _dot, last = name.rpartition(".")
    own = last in BEFORE_SIZING and ".layer." not in stem and not stem.endswith(".cushion")
    return own or name.startswith(("soil.", "site.")) or ".cushion.soil." in name
