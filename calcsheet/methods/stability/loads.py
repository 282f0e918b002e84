"""The combinations of the first group, brought to the base."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcsheet.trace import Sheet, Value

if TYPE_CHECKING:
    from calcsheet.methods.footings.setting import Setting


class FirstGroup:
    pass


def first_group_loads(sheet: Sheet, setting: Setting, depth: Value) -> FirstGroup:
    """Once a footing, before it has a size: all that does not depend on the size."""
    return FirstGroup()
