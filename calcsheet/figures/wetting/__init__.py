"""The figures of calcsheet.methods.wetting."""

from collections.abc import Callable
from typing import Any

from calcsheet.figures.drawing import Drawing, Lettering
from calcsheet.figures.wetting.zones import wetted_zones
from calcsheet.methods.wetting.total_stress import WettingDiagram

FIGURES: dict[type, Callable[[Any, Lettering], Drawing]] = {WettingDiagram: wetted_zones}
