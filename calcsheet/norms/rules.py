"""The points in which the norms differ. A method reads these, never a norm's name."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Rules:
    # σ_zg gains the weight of the water that stands on an aquiclude.
    water_on_aquiclude: bool
    # Under a basement wider than this, m, d_b = 0.
    wide_basement: float | None
    # True: the whole p loads the base, less the excavated soil, which is reloaded on E_e.
    # False: p₀ = p − σ_zg,0 does.
    excavation_unloading: bool
    # σ_zp / σ_zg at the compressible depth, by the width of the base, m.
    depth_ratio: dict[float, float]
    # H_c is at least b/2, or 4 + 0.1b from b = 10 m.
    least_compressible_depth: bool
    # H_c stops on a layer with E > 100 MPa.
    stiff_layer_ends_depth: bool
    # A layer with E < 5 MPa deepens H_c when it lies just below, not only when H_c is in it.
    soft_layer_below_counts: bool
    # The deepened H_c stops at the bottom of that layer.
    soft_layer_ends_depth: bool
    # Water is near when it is within this depth, m ...
    frost_water_margin: float
    # ... counted from d_f, not from the ground.
    frost_water_from_d_f: bool
    # k_h rises where the footing projects beyond the wall.
    frost_ledge: bool
    # Inner footings of a heated building are free of the frost depth.
    frost_spares_inner: bool
    # The frost depth counts from a basement's floor even if the basement is heated.
    frost_always_from_basement: bool
