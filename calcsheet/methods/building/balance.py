"""Sizes that hold together: among the neighbours, in marks, and with an even settlement.

Each footing starts at its own least size. A round loads the ground with the present sizes and
enlarges those that no longer pass. Sizes only grow, so the rounds end.
"""

import math
from collections.abc import Sequence
from contextlib import suppress

from calcsheet.messages import _
from calcsheet.methods.building.layout import Layout, Spot
from calcsheet.methods.building.marks import Mark, gather
from calcsheet.methods.footings.footing import Draft
from calcsheet.methods.footings.surroundings import Area, LoadedPlan
from calcsheet.methods.job import Job
from calcsheet.project.faults import Refusal

MOST_ROUNDS = 25
SAFE = 0.999  # of the limit, for what distant footings have changed since a settlement was found


class Balance:
    def __init__(
        self, job: Job, spots: dict[str, Spot], areas: Sequence[Area], limit: float | None
    ) -> None:
        """``limit`` is that of Δs/L."""
        self._job, self._spots, self._areas, self._limit = job, spots, areas, limit
        self._known: dict[Draft, object] = {}  # as each stood in the round before
        self._uneven: set[Draft] = set()  # no size within reach brings these level with the rest

    def settle(self, drafts: Sequence[Draft]) -> list[Mark]:
        placed = [draft for draft in drafts if draft.setting.footing.data.id in self._spots]
        open_ = [draft for draft in drafts if draft.choice.attempt]
        for number in range(MOST_ROUNDS + 1):
            marks = gather(self._job.project, drafts)
            layout = self._surround(placed)
            if not open_ or number == MOST_ROUNDS:
                break
            stage = _("Sizing among the neighbours, round {number}", number=number + 1)
            grown = [self._regrow(draft) for draft in self._job.progress(stage, open_)]
            if not any(grown) and not (layout and self._even_out(layout, placed)):
                break
        return marks

    def _surround(self, placed: Sequence[Draft]) -> Layout | None:
        if not placed or len(placed) + len(self._areas) < 2:
            return None
        spots = [self._spots[draft.setting.footing.data.id] for draft in placed]
        prints = [draft.trials.footprint(draft.size) for draft in placed if draft.trials]
        own = [
            spot.area(size, draft.depth.value, pressure)
            for spot, draft, (size, pressure) in zip(spots, placed, prints, strict=True)
        ]
        layout, plan = (
            Layout(spots, [size for size, _p in prints]),
            LoadedPlan([*own, *self._areas]),
        )
        changed = [
            i for i, draft in enumerate(placed) if self._known.get(draft) != (draft.trials, own[i])
        ]
        touched = plan.within_reach(changed)
        for index, draft in enumerate(placed):
            assert draft.trials
            self._known[draft] = (draft.trials, own[index])
            draft.trials.surround(layout.surroundings(plan, index), changed=touched[index])
            if touched[index]:
                draft.trials.room = layout.room(index)
        return layout

    def _regrow(self, draft: Draft) -> bool:
        """Whether it failed as it stood, and has grown."""
        trials, before = draft.trials, draft.size
        assert trials
        if not draft.choice.ok or trials.passes(before):
            return False
        trials.floor = None if before == draft.choice.size else before
        choice = draft.search()
        if not choice.ok and trials.cap < math.inf:
            trials.cap = math.inf
            self._uneven.add(draft)
            return self._regrow(draft)
        draft.adopt(choice)
        return True

    def _even_out(self, layout: Layout, placed: Sequence[Draft]) -> bool:
        """Enlarge the footings that settle too much more than another."""
        if self._limit is None:
            return False
        import numpy as np

        settled = [draft.trials.settled(draft.size) for draft in placed if draft.trials]
        least = np.array([each.s if each else 0.0 for each in settled])
        grown = False
        for index, (draft, own) in enumerate(zip(placed, settled, strict=True)):
            trials = draft.trials
            if not (own and trials and draft.choice.attempt and draft.choice.ok):
                continue
            cap = float((least + 1000 * SAFE * self._limit * layout.distances(index)).min())
            if own.wetted > cap and draft not in self._uneven:
                trials.cap = cap
                with suppress(Refusal):  # a larger base would need soil data that this one does not
                    grown |= self._regrow(draft)
                if trials.cap < math.inf and not trials(draft.size).ok:
                    trials.cap = math.inf
        return grown
