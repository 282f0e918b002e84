"""The student's soil properties."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from calcsheet.norms.grid import Grid
from tests.students.hand import Hand
from tests.students.tables import along_row, band, beside

CLAYEY = ("sandy_loam", "loam", "clay")


@dataclass
class Soil:
    data: Mapping[str, Any]
    values: dict[str, float] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return str(self.data["soil"])

    @property
    def tested(self) -> bool:
        return "c" in self.data and self.data.get("tested", True)


def physical(hand: Hand, at: str, data: Mapping[str, Any]) -> Soil:
    soil = Soil(data, {key: data[key] for key in ("gamma", "c", "phi", "E") if key in data})
    if "w" not in data:
        return soil
    v, w, gamma_s = soil.values, data["w"], data["gamma_s"]

    def moisture(name: str) -> float:
        return float(w * 100 if hand.errs("percent", f"w in {at}.{name}") else w)

    gamma_d = hand.put(f"{at}.gamma_d", data["gamma"] / (1 + moisture("gamma_d")))
    one = 0 if hand.errs("term", f"1 in {at}.e") else 1
    e = v["e"] = hand.put(f"{at}.e", gamma_s / gamma_d - one)
    v["w_sat"] = hand.put(f"{at}.w_sat", e * 10 / gamma_s)
    v["S_r"] = hand.put(f"{at}.S_r", moisture("S_r") * gamma_s / (e * 10))
    v["gamma_sb"] = hand.put(f"{at}.gamma_sb", (gamma_s - 10) / (1 + e))
    if "w_P" in data:
        v["I_P"] = hand.put(f"{at}.I_P", data["w_L"] - data["w_P"])
        v["I_L"] = hand.put(f"{at}.I_L", (w - data["w_P"]) / v["I_P"])
    return soil


def saturated(hand: Hand, at: str, soil: Soil) -> Soil:
    """The course guide reads the tables for I_L,sat below the water."""
    v = soil.values
    I_L = hand.put(f"{at}.I_L_sat", (v["w_sat"] - soil.data["w_P"]) / v["I_P"])
    return replace(soil, values=v | {"I_L": I_L})


def read_tables(hand: Hand, at: str, soil: Soil, tables: Mapping[str, Grid]) -> None:
    if "e" not in soil.values or "c" in soil.data:
        return
    for name in ("c", "phi", "E"):
        if soil.name in CLAYEY:
            table = tables[f"clay_{name}"]
            stem = f"alluvial {soil.name}" if name == "E" else soil.name
            found = band(table, stem, soil.values["I_L"])
            row = found or table.bands(stem)[-1].outcome
            rows = [row for row in table.rows if name != "E" or row.startswith("alluvial")]
        else:
            table = tables["sand"]
            found = row = f"{soil.name} {name}"
            rows = [row for row in table.rows if row.endswith(f" {name}")]
        inside = found and 0 < soil.values["e"] <= table.row(row).arguments[-1] + 1e-9
        row = beside(rows, row, hand.shift(f"row for {at}.{name}"))
        e = soil.values["e"] + 0.1 * hand.shift(f"column for {at}.{name}")
        value = along_row(table, row, e, "soil" in hand.habits.nearest)
        soil.values[name] = hand.put(f"{at}.{name}", value if inside else hand.improvise(value))
