"""The figures of calcsheet.methods.deformations."""

from collections.abc import Callable
from typing import Any

from calcsheet.figures.deformations.finite_layer import finite_layer_section
from calcsheet.figures.drawing import Drawing, Lettering
from calcsheet.methods.deformations.finite_layer import FiniteLayer

FIGURES: dict[type, Callable[[Any, Lettering], Drawing]] = {FiniteLayer: finite_layer_section}
