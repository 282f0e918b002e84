name: PN 02.01-08
title: >-
  PN 02.01-08. Building norms and rules of Georgia: Bases of buildings and structures.
  Order 1-1/1924 of 17.09.2008.

# The rules for concrete, on which the norms for bases are silent
also: [snip, sp63]

rules:
  water_on_aquiclude: false
  wide_basement: 20
  excavation_unloading: false
  depth_ratio: {0: 0.2}
  least_compressible_depth: false
  stiff_layer_ends_depth: false
  soft_layer_below_counts: false
  soft_layer_ends_depth: false
  frost_water_margin: 2
  frost_water_from_d_f: true
  frost_ledge: false
  frost_spares_inner: true
  frost_always_from_basement: false

citations:
  strata: article 5; clause 3
  loads: article 6; clause 2
  dry_weight: article 7; clause 7
  void_ratio: article 7; clause 7
  full_moisture: article 7; clause 7
  saturation: annex 1; table 4
  plasticity_index: annex 1; table 5
  liquidity_index: annex 1; table 6
  liquidity_saturated: {from: ua}
  buoyancy: annex 5; article 1; clause 3
  soil_type: annex 1; table 5
  sand_density: annex 1; table 3
  sand_moisture: annex 1; table 4
  consistency: annex 1; table 6
  sand: annex 2; table 1
  clay_c: annex 2; table 2
  clay_phi: annex 2; table 2
  clay_E:
    at: annex 2; table 3
    remark: >-
      The printed table misplaces the names of its rows. They are read as in the Armenian and
      Ukrainian norms: one row of sandy loam, three of loam, three of clay.
  below_table: {from: am}
  R0_coarse: annex 3; table 1
  R0_sand: annex 3; table 2
  R0_clay: annex 3; table 3
  design_values: article 7; clause 4; formula 1
  soil_factors: article 7; clause 7
  soil_factors_course: {from: ua}
  frost_normative: article 9; clause 3; formula 2
  frost_factor: article 9; clause 3
  frost_mean_factor: article 9; clause 4
  frost_design: article 9; clause 5; formula 3
  frost_unheated: {from: am}
  k_h: article 9; table 1
  frost_depth: article 10; table 2
  frost_inner: {from: ua}
  frost_basement: article 10; clause 2, 3
  bearing_layer: {from: ua}
  basement_depth: {from: ua}
  basement_depth_course: {from: ua}
  depth: article 9; clause 1
  pressure: article 11; clause 6
  pressure_limit: article 11; clause 6; formula 6
  section_modulus: article 11; clause 6
  edge_pressure: article 11; clause 6
  edge_limit: article 11; clause 12
  corner_limit: {from: am}
  no_tension: {from: ua}
  resistance: article 11; clause 6; formula 7
  working_conditions: article 11; table 3
  flexible_scheme: article 11; table 3
  loose_sand: {from: ua}
  M: article 11; table 4
  averaging: {from: ua}
  weight_above: article 11; clause 6; formula 7
  reduced_depth: article 11; clause 6; formula 8
  heavy_floor: {from: ua}
  circle_width: {from: ua}
  weak_layer: article 11; clause 11; formula 9
  notional_width: {from: am}
  cushion: article 11; clause 8
  cushion_size: {from: textbook}
  sizing: article 11
  course_start: {from: ua}
  course_area: {from: ua}
  course_sides: {from: ua}
  course_convergence: {from: ua}
  course_growth: {from: ua}
  course_table: {from: ua}
  overburden: annex 5; article 1; formula 2
  stress: annex 5; article 1; formula 3
  net_pressure: annex 5; article 1; formula 3
  alpha:
    at: annex 5; article 1; table 1
    remark: >-
      The heading of the printed table is shifted by one column: its first column is the circle.
  alpha_formula: {from: ua}
  compressible_depth: annex 5; article 1; clause 5
  settlement: annex 5; article 1; formula 1
  settlement_scheme: article 11; clause 5
  limit_settlement: annex 4; table 1
  settlement_limit: article 11; clause 4; formula 5
  concrete: {from: ua}
  steel: {from: ua}
  bars: {from: ua}
  steel_area: {from: ua}
  course_reaction: {from: ua}
  course_moment: {from: ua}
  course_height: {from: ua}
  slab_steps: {from: ua}
  step_sides: {from: ua}
