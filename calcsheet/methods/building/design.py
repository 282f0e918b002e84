"""All the footings of a project: sized together, then written out one by one."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace

from calcsheet.messages import _
from calcsheet.methods.building.balance import Balance
from calcsheet.methods.building.differential import limit_of
from calcsheet.methods.building.layout import Spot
from calcsheet.methods.building.mark_concrete import design_mark
from calcsheet.methods.building.marks import Mark, free_names
from calcsheet.methods.concrete.design import design_concrete
from calcsheet.methods.concrete.detailing import Detailing
from calcsheet.methods.footings.footing import Designed, Draft
from calcsheet.methods.footings.setting import Setting, Structure
from calcsheet.methods.footings.surroundings import Area
from calcsheet.methods.job import Job
from calcsheet.project.faults import Fault, Refusal, collecting
from calcsheet.trace import Sheet

DEEPENINGS = 4  # a deeper base is smaller, so its slab is seldom higher again


@dataclass(frozen=True)
class Marked:
    """Footings that are built alike."""

    name: str
    members: list[Designed]
    chief: Designed  # the one that works hardest
    detailing: Detailing | None
    sheet: Sheet | None = None  # of a concrete designed for them all


def design_footings(
    sheet: Sheet,
    job: Job,
    structure: Structure,
    openings: Sequence[Callable[[], tuple[Sheet, Setting]]],
    spots: dict[str, Spot],
    areas: Sequence[Area],
) -> tuple[list[Designed], list[Marked]]:
    """Each opening gives a footing's heading and setting. The footings come in that order."""
    faults: list[Fault] = []
    drafts: list[Draft] = []
    for opening in job.progress(_("Depth and first size"), openings):
        with collecting(faults):
            drafts.append(Draft(*opening()))
    sized = [draft for draft in drafts if draft.trials]
    limit = limit_of(structure)
    balance = Balance(job, spots, areas, None if limit is None else limit.value)
    written: dict[Draft, Designed] = {}
    marks: list[Mark] = []
    with collecting(faults):
        while True:
            marks = balance.settle(sized)
            for _attempt in range(DEEPENINGS):
                if not [draft for draft in sized if draft.deepen()]:
                    break
                sized = [draft for draft in drafts if draft.trials]
                marks = balance.settle(sized)
            written = _write(job, drafts, marks, faults)
            if faults or not [draft for draft in drafts if draft.reconsider(written[draft])]:
                break
    groups = []
    for mark in job.progress(_("Concrete"), marks) if written else ():
        if all(draft in written for draft in mark.members):
            with collecting(faults):
                groups += _in_concrete(sheet, mark, [written[draft] for draft in mark.members])
    if faults:
        raise Refusal(*faults)
    footings = list(written.values())
    marked = _named(job, footings, groups)
    chiefs = {mark.chief.name for mark in marked}
    for footing in footings:
        minor = footing.bearing and footing.name not in chiefs
        (sheet.adopt_detail if minor else sheet.adopt)(footing.sheet)
    for group in marked:
        if group.sheet:
            sheet.adopt(group.sheet)
    return footings, marked


def _write(
    job: Job, drafts: Sequence[Draft], marks: Sequence[Mark], faults: list[Fault]
) -> dict[Draft, Designed]:
    names = free_names(job.project, [mark.name for mark in marks])
    for mark in marks:
        mark.name = mark.name or (next(names) if mark.gathered else "")
    shared = {draft: mark.name for mark in marks if mark.shared for draft in mark.members}
    written = {}
    for draft in job.progress(_("Checks"), drafts):
        with collecting(faults):
            written[draft] = draft.write(shared.get(draft))
    return written


def _in_concrete(sheet: Sheet, mark: Mark, members: list[Designed]) -> list[Marked]:
    """Footings of one size that were not gathered may differ in their concrete, and then part."""
    effort = {member.name: member.governing.ratio for member in members}

    def chief(among: list[Designed]) -> Designed:
        return max(among, key=lambda one: (not one.sheet.trace.ok, round(effort[one.name], 9)))

    if members[0].setting.footing.data.column is None:
        return [Marked(mark.name, members, chief(members), None)]
    if mark.shared:
        subject = _("Mark {name}", name=mark.name)
        own = sheet.trial().section(subject).scope(f"mark.{mark.name}", subject)
        detailing = design_mark(own, mark.name, members, chief(members))
        return [Marked(mark.name, members, chief(members), detailing, own)]
    alike: dict[Hashable, tuple[list[Designed], Detailing]] = {}
    for member in members:
        assert member.bearing
        detailing = design_concrete(member.sheet, member.bearing, member.cushion_shape)
        bars = [
            (p.role, p.diameter.value, p.count.value, p.length.value) for p in detailing.positions
        ]
        build = (*detailing.steps, detailing.pedestal, detailing.socket, *bars)
        alike.setdefault(build, ([], detailing))[0].append(member)
    return [
        Marked(mark.name, group, chief(group), detailing) for group, detailing in alike.values()
    ]


def _named(job: Job, footings: list[Designed], groups: list[Marked]) -> list[Marked]:
    place = {footing.name: index for index, footing in enumerate(footings)}
    groups = sorted(groups, key=lambda group: place[group.members[0].name])
    names = free_names(job.project, [group.name for group in groups])
    return [group if group.name else replace(group, name=next(names)) for group in groups]
