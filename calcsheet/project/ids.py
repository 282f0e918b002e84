"""The rule for the id of a footing or a calculation, which begins the ids of its values."""

import re
from collections.abc import Iterator

from calcsheet.messages import _
from calcsheet.project.faults import Fault, Place

RESERVED_IDS = ("soil", "site", "building")


def id_faults(name: str | None, place: Place) -> Iterator[Fault]:
    if name is not None and (name in RESERVED_IDS or re.search(r"\.\D|^$", name)):
        yield Fault(place, _("“{name}” cannot be an id.", name=name), _("Use a name such as F1."))
