"""The figures of calcsheet.methods.difficult_ground."""

from collections.abc import Callable
from typing import Any

from calcsheet.figures.difficult_ground.frost_heave import frost_heave_forces
from calcsheet.figures.difficult_ground.pit_floor import pit_floor
from calcsheet.figures.drawing import Drawing, Lettering
from calcsheet.methods.difficult_ground.artesian import PitFloor
from calcsheet.methods.difficult_ground.frost_heave import Gripped

FIGURES: dict[type, Callable[[Any, Lettering], Drawing]] = {
    PitFloor: pit_floor,
    Gripped: frost_heave_forces,
}
