"""A site graded by cut or fill: the ground as it lies under the planned level."""

from calcsheet.messages import _
from calcsheet.methods.inputs import Given, column
from calcsheet.methods.site.ground import SURFACE, Ground, Stratum
from calcsheet.methods.site.profile import Log, along_section
from calcsheet.methods.soils.soil import Soil
from calcsheet.project.faults import refuse
from calcsheet.project.keys.layout import Grading
from calcsheet.project.model import SoilData
from calcsheet.trace import Column, Entry, Expr, Sheet, Value, compare, order
from calcsheet.trace.units import m

FILL = "0"  # its number among the layers


def grading_fill(data: Grading, given: Given) -> Soil:
    values: Given = {key: given[key].called(key) for key in ("gamma", "gamma_sb") if key in given}
    if "gamma" in values:
        values |= {key: given["gamma"].called(key) for key in ("gamma_I", "gamma_II")}
    soil = SoilData(at=data.at, soil="fill", gamma=data.gamma or 0)
    refusal = refuse(
        data.at,
        _("A footing cannot stand in the grading fill."),
        _("Found the footing deeper, or on a cushion that reaches the natural soil."),
    )
    refusals = dict.fromkeys(("c", "phi", "E", "E_e"), refusal)
    return Soil(soil, FILL, _("Grading fill"), values, scope=FILL, refusals=refusals)


def graded(
    sheet: Sheet, natural: Ground, data: Grading, given: Given, logs: list[Log], x: Value | None
) -> Ground:
    """``natural`` has its depths from the natural surface, and the result from the planned one."""
    rise = _rise(sheet, given, logs, x)
    if order(rise.value, 0) == 0:
        return natural
    filled = sheet.branch(
        "filled",
        compare(rise, ">", 0),
        _("The site is raised: the fill loads the natural soil"),
        _("The site is cut: the soil's own weight counts from the planned level"),
        cite="grading",
    )
    top: Expr = rise if filled else SURFACE
    layers = [Stratum(grading_fill(data, given), SURFACE, rise)] if filled else []
    rows: list[list[Entry]] = []
    for layer in natural.layers:
        bottom = None
        if layer.bottom is not None:
            if order(layer.end + rise.value, 0) <= 0:
                continue
            label = layer.soil.label
            bottom = sheet.tabulated(bool(rows)).step(
                f"stratum.{label}.graded",
                layer.bottom + rise,
                m,
                _("Depth of the bottom of layer {number} below the planned level", number=label),
                cite="grading",
                symbol=f"D'_{label}",
            )
            rows.append([label, bottom])
        layers.append(Stratum(layer.soil, top, bottom))
        top = top if bottom is None else bottom
    if not layers:
        raise natural.too_shallow()
    if len(rows) > 1:
        heads = [Column(_("Layer")), column("D'_i", m)]
        sheet.table(_("The layers below the planned level"), heads, rows)
    return Ground(layers, natural.water, rise if filled else SURFACE)


def _rise(sheet: Sheet, given: Given, logs: list[Log], x: Value | None) -> Value:
    if "level" in given:
        levels = [log.elevation for log in logs if log.elevation is not None]
        formula = along_section(logs, levels, x)
        natural = sheet.step("NL", formula, m, _("Natural ground level"), cite="strata")
        formula = given["level"] - natural
    else:
        formula = given["fill"] if "fill" in given else -given["cut"]
    text = _("Height of the planned level above the natural one")
    return sheet.step("rise", formula, m, text, cite="grading", symbol="h_0")
