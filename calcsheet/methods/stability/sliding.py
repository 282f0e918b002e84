"""Sliding on the plane of the base."""

from calcsheet.messages import _
from calcsheet.methods.footings.lift_off import across, contact_zone, lifts_off
from calcsheet.methods.stability.loads import DesignLoad
from calcsheet.methods.stability.margin import Margin, pulled_up, within, worst_of
from calcsheet.methods.stability.resultant import vertical_force
from calcsheet.methods.stability.seat import Seat
from calcsheet.methods.stability.site import SOIL
from calcsheet.methods.stability.strength import RockStrength, SoilStrength, Strength
from calcsheet.trace import Expr, Sheet, Value, maximum, minimum, tan, total
from calcsheet.trace.units import kN, m2, one

CITE = "base_sliding"
SLIDING = _("Sliding")
REMEDY = _("Enlarge the base, make the footing heavier, or tie it to its neighbours.")
ROCK_FRICTION, ROUGHEST = 0.3, 0.6  # with nothing known; and the most that is taken from φ


def prepare_sliding(sheet: Sheet, seat: Seat) -> None:
    """What all the combinations share: on rock, the friction."""
    if not isinstance(seat.contact[0], RockStrength):
        return
    rock, (symbol, text), pen = seat.under, SOIL["friction"], sheet.scope("capacity")
    f = seat.setting.stability.of_soil(rock, "friction")
    if f is None:
        default = minimum(tan(rock.need("phi_I")), ROUGHEST) if "phi_I" in rock.values else None
        number = ROCK_FRICTION if default is None else default
        f = pen.assume("friction", number, one, text, cite=CITE, symbol=symbol)
    seat.shared["friction"] = f


def sliding_margin(sheet: Sheet, seat: Seat, load: DesignLoad) -> Margin:
    sheet = sheet.scope(f"{load.scope}.sliding")
    F_v = vertical_force(sheet, seat, load, light=True)
    if F_v.value <= 0:
        return pulled_up(F_v, SLIDING, CITE)
    pushing: list[Expr] = [] if load.Q is None else [load.Q]
    holding: list[Expr] = []
    fill = seat.around.backfill
    if fill and not load.includes_footing and (pushing or seat.around.outside is not None):
        text = _("Area of the face across the force")
        face = sheet.step("A_e", fill.height * _face(seat, load), m2, text, cite=CITE)
        pushing.append(fill.active * face)
        holding.append(
            (fill.holding if load.seismic or fill.passive is None else fill.passive) * face
        )
    text = _("Forces that push")
    F_sa = sheet.step("F_sa", total(pushing) if pushing else 0, kN, text, cite=CITE, symbol="F_s,a")
    area = _adhering(sheet, seat, load, F_v) if pushing else None

    def on(pen: Sheet, strength: Strength) -> Margin:
        if isinstance(strength, RockStrength):
            parts = [F_v * seat.shared["friction"]]
        else:
            parts = [F_v * tan(strength.phi), *([] if area is None else [strength.c * area])]
        text = _("Forces that hold")
        F_sr = pen.step("F_sr", total([*parts, *holding]), kN, text, cite=CITE, symbol="F_s,r")
        factor: Expr = strength.gamma_c
        if load.seismic and (site := seat.setting.stability.seismicity):
            factor = minimum(factor, site.gamma_c_eq)
        text = _("Greatest pushing force allowed")
        limit = pen.step("F_adm", factor * F_sr / seat.around.gamma_n, kN, text, cite=CITE)
        values = {"F_v": F_v, "F_sa": F_sa, "F_sr": F_sr, "F_adm": limit}
        return within(F_sa, limit, SLIDING, REMEDY, CITE, values)

    return worst_of(sheet, seat.contact, on)


def _face(seat: Seat, load: DesignLoad) -> Expr:
    """The width of the footing, seen along the force."""
    base = seat.base
    if base.l is None:
        return across(base, "b")
    if load.Q is None:
        return maximum(base.b, base.l)
    if len(load.shears) == 1:
        return across(base, next(iter(load.shears)))
    return total(Q * across(base, side) for side, Q in load.shears.items()) / load.Q


def _adhering(sheet: Sheet, seat: Seat, load: DesignLoad, F_v: Value) -> Value | None:
    """Cohesion acts only where the base stays in contact."""
    if not any(isinstance(soil, SoilStrength) and soil.c.value for soil in seat.contact):
        return None
    if not lifts_off(seat.base, F_v.value, load.moments):
        return seat.base.area
    if (known := seat.shared.get(f"{load.scope}.A_c")) is not None:
        return known
    zone = contact_zone(sheet, seat.base, F_v, load.moments)
    return None if zone is None else zone.area
