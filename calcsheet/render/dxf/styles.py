"""Layers, linetypes, and the styles of text and dimensions."""

from ezdxf.document import Drawing as File

from calcsheet.figures.drawing import AXIS, DASHED, TEXT, Layer

THIN, THICK = 18, 50  # hundredths of a mm
TEXT_LAYER, DIMENSION_LAYER = "TEXT", "DIMENSIONS"
TEXT_STYLE = "CALCSHEET"
FONT, FONT_FILE = "Sylfaen", "sylfaen.ttf"  # in Windows, with all four scripts and Greek
CAPITALS = 0.65  # the height of a text is that of its capitals: this share of its size

INK = 7  # black on white, and white on black
# Colours that show on both.
_COLOURS = {Layer.SOIL: 33, Layer.REINFORCEMENT: 1, Layer.AXES: 94, Layer.DIAGRAMS: 150}
_LINETYPES: dict[tuple[float, ...], str] = {DASHED: "DASHED", AXIS: "AXIS"}


def add_styles(file: File) -> None:
    colours = {layer.name: _COLOURS.get(layer, INK) for layer in Layer}
    for name, colour in (colours | {TEXT_LAYER: INK, DIMENSION_LAYER: INK}).items():
        file.layers.add(name, color=colour, lineweight=THIN)
    file.styles.add(TEXT_STYLE, font=FONT_FILE).set_extended_font_data(FONT)
    file.header["$TEXTSTYLE"] = TEXT_STYLE


def signed(dashes: tuple[float, ...]) -> list[float]:
    """In DXF a gap is a negative length."""
    return [-length if index % 2 else length for index, length in enumerate(dashes)]


def linetype(file: File, dashes: tuple[float, ...]) -> str:
    """In mm on paper. Each line carries the scale of its drawing."""
    name = _LINETYPES.get(dashes) or "DASHED_" + "_".join(f"{length:g}" for length in dashes)
    if name not in file.linetypes:
        file.linetypes.add(name, [sum(dashes), *signed(dashes)])
    return name


def dimension_style(file: File, scale: int) -> str:
    """What CAD redraws a dimension with when it is edited. It follows ``Dimension.lines``."""
    name = f"SCALE_1_{scale}"
    if name not in file.dimstyles:
        settings = {
            "dimscale": scale,
            "dimlfac": 1,
            "dimdec": 0,
            "dimtxsty": TEXT_STYLE,
            "dimtxt": TEXT * CAPITALS,
            "dimtsz": 0.8,  # ticks instead of arrows
            "dimdle": 1.0,
            "dimexe": 1.2,
            "dimexo": 0.0,
            "dimgap": 1.0,
            "dimtad": 1,  # the text is above the line and along it
            "dimtih": 0,
            "dimtoh": 0,
            "dimtofl": 1,
            "dimtmove": 2,
        }
        file.dimstyles.add(name, dxfattribs=settings)
    return name
