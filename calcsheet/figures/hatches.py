"""The conventional hatches of soils, after GOST 21.302."""

from calcsheet.figures.drawing import Hatch, Strokes


def _dots(spacing: float) -> Strokes:
    return Strokes(0, spacing * 0.85, (0, spacing), spacing / 2)


SOILS: dict[str, Hatch] = {
    "topsoil": (Strokes(90, 1.2, (1.0, 0.6), 0.8),),
    "fill": (Strokes(45, 2.5), Strokes(135, 2.5)),
    "hydraulic_fill": (Strokes(45, 3.5), Strokes(135, 3.5), _dots(1.75)),
    "peaty_soil": (Strokes(60, 2.5), Strokes(0, 4.0, (1.5, 2.5), 2.0)),
    "very_peaty_soil": (Strokes(0, 2.0), Strokes(90, 2.0, (1.0, 3.0), 2.0)),
    "sapropel": (Strokes(0, 1.5, (2.0, 1.5), 1.75), Strokes(90, 5.0)),
    "organic_sapropel": (Strokes(0, 1.5, (2.0, 1.5), 1.75), Strokes(90, 2.5)),
    "peat": (Strokes(0, 2.0), Strokes(90, 2.0)),
    "mud": (Strokes(0, 1.5, (2.0, 1.5), 1.75),),
    "clay": (Strokes(0, 2.0),),
    "loam": (Strokes(60, 2.5),),
    "sandy_loam": (Strokes(60, 2.5, (2.0, 1.2), 1.6),),
    "gravelly_sand": (_dots(2.6), Strokes(0, 4.42, (0.7, 4.5), 2.6)),
    "coarse_sand": (_dots(2.4),),
    "medium_sand": (_dots(1.9),),
    "fine_sand": (_dots(1.5),),
    "silty_sand": (_dots(1.1),),
    "gravel": (Strokes(45, 2.5, (0.8, 2.7)), Strokes(135, 2.5, (0.8, 2.7))),
    "pebbles": (Strokes(60, 3.0, (1.4, 2.6)), Strokes(120, 3.0, (1.4, 2.6))),
    "boulders": (
        Strokes(60, 4.0, (2.4, 2.2)),
        Strokes(120, 4.0, (2.4, 2.2)),
        Strokes(0, 4.0, (2.4, 2.2)),
    ),
    "rock": (Strokes(0, 2.5), Strokes(90, 3.0, (2.5, 2.5), 2.5)),
}
CONCRETE_SHADE = 0.14
DIAGRAM: Hatch = (Strokes(90, 1.5),)
STRESS: Hatch = (Strokes(0, 1.5),)
