name: HHShN IV-10.01.01-2006
title: >-
  HHShN IV-10.01.01-2006. Building norms of Armenia: Bases of buildings and structures.
  Order 245-N of 06.11.2006.

# The rules for concrete, on which the norms for bases are silent
also: [snip, sp63]

rules:
  water_on_aquiclude: true
  wide_basement: 20
  excavation_unloading: false
  depth_ratio: {0: 0.2}
  least_compressible_depth: false
  stiff_layer_ends_depth: false
  soft_layer_below_counts: true
  soft_layer_ends_depth: false
  frost_water_margin: 3
  frost_water_from_d_f: false
  frost_ledge: false
  frost_spares_inner: false
  frost_always_from_basement: true

citations:
  strata: clause 5.1.4
  loads: clause 5.2.2
  dry_weight: clause 5.3.8
  void_ratio: clause 5.3.8
  full_moisture: clause 5.3.8
  saturation: clause 5.3.8
  plasticity_index: clause 5.3.8
  liquidity_index: clause 5.3.8
  liquidity_saturated: {from: ua}
  buoyancy: annex Բ; clause 5
  soil_type: {from: ge}
  sand_density: {from: ge}
  sand_moisture: {from: ge}
  consistency: {from: ge}
  sand: table Ա-1
  clay_c: table Ա-2
  clay_phi: table Ա-2
  clay_E: table Ա-3
  below_table: annex Ա; clause 4
  R0_coarse: table Գ-1
  R0_sand: table Գ-2
  R0_clay: table Գ-3
  design_values: clause 5.3.4; formula 1
  soil_factors: {from: ge}
  soil_factors_course: {from: ua}
  frost_normative: {at: clause 5.5.3; formula 2, printed: $d_0$ / $M_t$, used: $d_0$·√$M_t$}
  frost_factor: clause 5.5.3
  frost_mean_factor: clause 5.5.3
  frost_design: clause 5.5.4; formula 3
  frost_unheated: clause 5.5.4
  k_h: clause 5.5.4; table 1
  frost_depth: clause 5.5.5
  frost_basement: clause 5.5.5
  bearing_layer: {from: ua}
  basement_depth: {from: ua}
  basement_depth_course: {from: ua}
  depth: clause 5.5.1
  pressure: clause 5.6.4
  pressure_limit: clause 5.6.4
  section_modulus: clause 5.6.12
  edge_pressure: clause 5.6.12
  edge_limit: clause 5.6.12
  corner_limit: clause 5.6.12
  no_tension: {from: ua}
  resistance: clause 5.6.4; formula 7
  working_conditions: clause 5.6.4; table 2
  flexible_scheme: clause 5.6.4; table 2
  loose_sand: {from: ua}
  M: clause 5.6.4; table 3
  averaging: {from: ua}
  weight_above: clause 5.6.4
  reduced_depth: clause 5.6.4; formula 8
  heavy_floor: {from: ua}
  circle_width: {from: ua}
  weak_layer: clause 5.6.11; formula 9
  notional_width: {at: clause 5.6.11; formula 10, printed: $A$², used: $A_z$}
  cushion: clause 5.6.7
  cushion_size: {from: textbook}
  sizing: clause 5.6
  course_start: {from: ua}
  course_area: {from: ua}
  course_sides: {from: ua}
  course_convergence: {from: ua}
  course_growth: {from: ua}
  course_table: {from: ua}
  overburden: annex Բ; clause 5; formula 6
  water_column: annex Բ; clause 5
  stress: annex Բ; clause 2; formula 2
  net_pressure:
    at: annex Բ; clause 2
    printed: $p_0$ = $p$ ($b$ < 10)
    used: $p_0$ = $p$ ($b$ ≥ 10)
  alpha: table Բ-1
  alpha_formula: {from: ua}
  compressible_depth: annex Բ; clause 6
  settlement: {at: annex Բ; clause 1; formula 1, printed: $beta$ / Σ, used: $beta$·Σ}
  settlement_scheme: clause 5.6.3
  limit_settlement: annex Դ
  settlement_limit: clause 5.6.2; formula 5
  concrete: {from: ua}
  steel: {from: ua}
  bars: {from: ua}
  steel_area: {from: ua}
  course_reaction: {from: ua}
  course_moment: {from: ua}
  course_height: {from: ua}
  slab_steps: {from: ua}
  step_sides: {from: ua}
