"""Partial lift-off in an earthquake: the limit of the eccentricity, and the true pressure."""

from dataclasses import replace

from calcsheet.messages import _
from calcsheet.methods.footings.lift_off import contact_zone, eccentricities, lifts_off, zone_at
from calcsheet.methods.footings.pressure import LONGER
from calcsheet.methods.stability.loads import DesignLoad
from calcsheet.methods.stability.margin import Margin, pulled_up, within
from calcsheet.methods.stability.resultant import Resultant, vertical_force
from calcsheet.methods.stability.seat import Seat
from calcsheet.trace import Sheet, Value, maximum, total
from calcsheet.trace.units import kPa, m

CITE = "seismic_lift_off"
ECCENTRIC = _("Eccentricity in an earthquake")


def eccentricity_margin(sheet: Sheet, seat: Seat, load: DesignLoad) -> Margin:
    """Each direction on its own, with the footing at its lightest."""
    sheet, base = sheet.scope(f"{load.scope}.contact"), seat.base
    F_v = vertical_force(sheet, seat, load, light=True)
    if F_v.value <= 0:
        return pulled_up(F_v, ECCENTRIC, CITE)
    e = eccentricities(sheet, F_v, load.moments, CITE)
    if not e:
        e = {"b": sheet.step("e_b", 0, m, _("With no moment the pressure is uniform"), cite=CITE)}
    side = max(e, key=lambda side: e[side].value / base.side(side).value)
    width = base.resisting_width if base.shape == "circle" else base.side(side)
    limit = sheet.step(
        "e_adm", width / 3, m, _("Greatest eccentricity allowed"), cite=CITE, decimals=3
    )
    values = Resultant(F_v, e).values | {"e_adm": limit}
    return within(e[side], limit, ECCENTRIC, LONGER, CITE, values, side)


def with_contact_zone(sheet: Sheet, seat: Seat, load: DesignLoad) -> Margin:
    """The same with the lifted share and the true pressure, which no check needs."""
    margin, base = eccentricity_margin(sheet, seat, load), seat.base
    F_v, sheet = margin.values["F_v"], sheet.scope(f"{load.scope}.contact")
    if margin.void or not lifts_off(base, F_v.value, load.moments):
        return margin
    zone = zone_at(sheet, base, F_v, {side: margin.values[f"e_{side}"] for side in load.moments})
    if zone is None:
        return margin
    seat.shared[f"{load.scope}.A_c"] = zone.area
    values = {f"c_{side}": reach for side, reach in zone.reach.items()}
    values |= {"lifted": zone.lifted(sheet, base), "p_c": zone.peak, "p_max": zone.peak}
    if seat.vertical(load, light=False).value != F_v.value:
        found = _heavy_peak(sheet.scope("heavy").tabulated(), seat, load).indexed("max")
        text = _("The same with $G_max$ in place of $G_min$")
        heavy = sheet.step("p_heavy", found, kPa, text, cite="edge_pressure", symbol="p'_c")
        formula = maximum(zone.peak, heavy)
        text = _("Greatest pressure in an earthquake")
        values["p_max"] = sheet.step("p_max", formula, kPa, text, cite=CITE)
    return replace(margin, values=margin.values | values)


def _heavy_peak(sheet: Sheet, seat: Seat, load: DesignLoad) -> Value:
    base, F_v = seat.base, vertical_force(sheet, seat, load, light=False)
    if lifts_off(base, F_v.value, load.moments):
        zone = contact_zone(sheet, base, F_v, load.moments)
        assert zone is not None  # it has one even when it is lighter
        return zone.peak
    bending = (M / base.section_modulus(side) for side, M in load.moments.items())
    return sheet.step("p_c", total([F_v / base.area, *bending]), kPa, cite="edge_pressure")
