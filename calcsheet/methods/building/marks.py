"""Footings gathered into marks, each of one size."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, count

from calcsheet.messages import _
from calcsheet.methods.footings.footing import Draft
from calcsheet.methods.footings.size import Size
from calcsheet.project.faults import refuse
from calcsheet.project.model import Project


@dataclass(eq=False)
class Mark:
    name: str
    size: Size
    members: list[Draft]
    gathered: bool  # at the project's wish, not by the chance of equal sizes

    @property
    def shared(self) -> bool:
        """Whether several footings get one size and one design of the concrete."""
        return self.gathered and len(self.members) > 1

    def waste(self, other: "Mark") -> float:
        """The area that joining the two would add."""
        area = self.size.covering(other.size).area
        return sum((area - mark.size.area) * len(mark.members) for mark in (self, other))


def kind_of(draft: Draft) -> Hashable:
    """What the footings of one mark have in common, whatever size is chosen for them."""
    data = draft.setting.footing.data
    sizes = (data.shape, data.b, data.l, data.ratio, round(draft.depth.value, 6), data.height)
    concrete = (data.column, data.concrete, data.steel, data.cover, data.steps, data.load_factor)
    place = (data.cushion, draft.setting.basement is None, draft.setting.basement and data.position)
    return sizes, concrete, data.bars_l, data.bars_b, place


def gather(project: Project, drafts: Sequence[Draft]) -> list[Mark]:
    """By the names given, then by size; and where the project limits them, by least added area."""
    named: dict[str, Mark] = {}
    kinds: dict[Hashable, dict[Size, Mark]] = {}
    most = project.building.marks
    for draft in drafts:
        name, size = draft.setting.footing.data.mark, draft.choice.size
        if name:
            mark = named.setdefault(name, Mark(name, size, [], True))
            _require_alike(mark, draft)
            mark.size = mark.size.covering(size)
        else:
            sized = kinds.setdefault(kind_of(draft), {})
            mark = sized.setdefault(size, Mark("", size, [], most is not None))
        mark.members.append(draft)
    groups = [list(sized.values()) for sized in kinds.values()]
    while most is not None and len(named) + sum(map(len, groups)) > most:
        pairs = [(group, *pair) for group in groups for pair in combinations(group, 2)]
        if not pairs:
            break
        group, kept, joined = min(pairs, key=lambda pair: pair[1].waste(pair[2]))
        kept.size = kept.size.covering(joined.size)
        kept.members += joined.members
        group.remove(joined)
    place = {draft: index for index, draft in enumerate(drafts)}
    marks = [*named.values(), *(mark for group in groups for mark in group)]
    for mark in marks:
        mark.members.sort(key=place.__getitem__)
        for draft in mark.members:
            draft.size = mark.size
    return sorted(marks, key=lambda mark: place[mark.members[0]])


def free_names(project: Project, used: Sequence[str]) -> Iterator[str]:
    taken = {*used, *(footing.id for footing in project.footings)}
    return (name for number in count(1) if (name := f"M{number}") not in taken)


def _require_alike(mark: Mark, draft: Draft) -> None:
    if mark.members and kind_of(mark.members[0]) != kind_of(draft):
        raise refuse(
            draft.setting.footing.data.at["mark"],
            _(
                "This footing differs from {other}, which has the same mark.",
                other=mark.members[0].setting.footing.data.id,
            ),
            _("Give the footings of one mark the same shape, depth, sizes, column and materials."),
        )
