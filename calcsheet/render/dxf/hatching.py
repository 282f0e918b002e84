"""The fill of a HATCH: a pattern of strokes, or a shade."""

from ezdxf.entities.hatch import Hatch as Entity
from ezdxf.lldxf.const import BYLAYER, HATCH_STYLE_NESTED, HATCH_TYPE_CUSTOM
from ezdxf.math import Vec2

from calcsheet.figures import hatches
from calcsheet.figures.drawing import Hatch
from calcsheet.render.dxf.arrangement import View
from calcsheet.render.dxf.styles import signed

SOLID = 0.9  # a shade from which an area is all ink
_GREYS = ((0.1, 254), (0.25, 9), (SOLID, 8))  # up to a shade, its colour
_NAMES = {hatch: soil.upper() for soil, hatch in hatches.SOILS.items()}


def fill_with_shade(entity: Entity, shade: float) -> None:
    colour = next((grey for darkest, grey in _GREYS if shade < darkest), BYLAYER)
    entity.set_solid_fill(colour, HATCH_STYLE_NESTED)


def fill_with_pattern(entity: Entity, hatch: Hatch, view: View) -> None:
    """Strokes are counted from the view's origin, so areas of one soil join without a seam."""
    lines = [
        (
            strokes.angle,
            view.origin,
            (Vec2(strokes.stagger, strokes.spacing).rotate_deg(strokes.angle) * view.scale).round(
                6
            ),
            [length * view.scale for length in signed(strokes.dashes)],
        )
        for strokes in hatch
    ]
    entity.set_pattern_fill(
        f"CALCSHEET_{_NAMES.get(hatch, 'STROKES')}",
        BYLAYER,
        style=HATCH_STYLE_NESTED,
        pattern_type=HATCH_TYPE_CUSTOM,
        definition=lines,
    )
    entity.dxf.pattern_scale = view.scale
