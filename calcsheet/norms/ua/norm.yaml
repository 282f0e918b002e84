name: DBN V.2.1-10-2009 (course guide)
title: >-
  DBN V.2.1-10-2009. Bases and foundations of structures, as set out in the course guide:
  Soil mechanics, bases and foundations. National Mining University, 2016.
  The numbers of clauses, formulas and tables are those of the guide.

# The rules for concrete, on which the norms for bases are silent
also: [snip, sp63]

rules:
  water_on_aquiclude: true
  wide_basement: null
  excavation_unloading: true
  depth_ratio: {5: 0.2, 20: 0.5}
  least_compressible_depth: true
  stiff_layer_ends_depth: true
  soft_layer_below_counts: true
  soft_layer_ends_depth: true
  frost_water_margin: 2
  frost_water_from_d_f: true
  frost_ledge: true
  frost_spares_inner: true
  frost_always_from_basement: false

citations:
  strata: clause 4; formula 11
  loads: clause 6.1
  dry_weight: clause 3; formula 1
  void_ratio: clause 3; formula 2
  full_moisture: clause 3; formula 3
  saturation: clause 3; formula 4
  plasticity_index: clause 3; formula 5
  liquidity_index: clause 3; formula 6
  liquidity_saturated: clause 3; formula 7
  buoyancy: clause 9.6
  soil_type: {from: ge}
  sand_density: {from: ge}
  sand_moisture: {from: ge}
  consistency: {from: ge}
  sand: table А.1
  clay_c: table А.2
  clay_phi: table А.2
  clay_E: table А.3
  below_table: clause А.4
  R0_coarse: {from: ge}
  R0_sand: {from: ge}
  R0_clay: {from: ge}
  design_values: clause А.1
  soil_factors: clause А.1
  soil_factors_course: clause 3; formula 10
  reloading: clause К.1; note 1
  reloading_course: clause 3; formula 8
  frost_normative: clause 5.1; formula 12
  frost_factor: clause 5.1
  frost_mean_factor: clause 5.1
  frost_design: formula В.1
  frost_unheated: clause В.1
  k_h: table В.1
  frost_ledge: table В.1; note 1
  frost_depth: table В.2
  frost_inner: clause В.4
  frost_basement: clause В.5, В.6
  bearing_layer: clause 5.3; formula 14
  basement_depth: clause В.7
  basement_depth_course: clause 5.4; formula 15
  depth: clause 5
  pressure: clause 6.1; formula 18
  pressure_limit: clause Г.1; formula 17
  section_modulus: clause 6.4; formula 26
  edge_pressure: clause 6.4
  edge_limit: clause Г.9; formula 25
  corner_limit: clause Г.9; formula 25
  no_tension: clause 6.4; formula 25
  resistance: formula Г.1
  working_conditions: table Г.1
  flexible_scheme: table Г.1; note 2
  loose_sand: table Г.1; note 4
  M: table Г.2
  averaging: clause Г.2; formula Г.3
  weight_above: clause Г.2; formula Г.3
  reduced_depth: clause Г.1; formula Г.2
  heavy_floor: {at: clause Г.1; note 6, printed: $d_1$ = $d_b$ = 0, used: $d_1$ = $d$; $d_b$ = 0}
  circle_width: clause Г.1; note 1
  weak_layer: clause Г.8; formula Г.4
  notional_width: {at: clause Г.8; formula Г.5, printed: $a$ = ($l$ − $b$/2), used: $a$ = ($l$ − $b$)/2}
  cushion: clause Г.4
  cushion_size: {from: textbook}
  sizing: clause Г.1, Г.8, Г.9
  course_start: clause 6.3.1
  course_area: clause 6.2.1; formula 19
  course_sides: clause 6.2.2; formula 20
  course_convergence: clause 6.2.3; formula 21, 22
  course_growth: clause 6.4.1; formula 27
  course_table: annex Ж
  overburden: formula К.10
  water_column: clause 9.6
  stress: formula К.3
  excavation: clause 9.3; formula 41
  alpha: clause 9.2; table 7
  alpha_formula: formula К.6
  compressible_depth: clause К.10
  settlement: formula К.1
  settlement_reloading: {at: 'formula 42, К.5', printed: $E_i$ (42), used: '$E_e,i$'}
  settlement_scheme: clause 9.8
  limit_settlement: table Е.1
  settlement_limit: clause 9; formula 38
  concrete: table Д.1
  steel: table Д.2
  bars: table Д.3
  steel_area: clause 8; formula 35
  course_reaction: clause 8; formula 31, 32
  course_moment:
    at: clause 8; formula 33, 34
    remark: >-
      The printed formulas take the moment about the wrong point. The statics of a cantilever under
      the same pressures are used.
  course_height: {at: clause 7; formula 28, printed: ($b$ − $b_k$), used: ($b$ − $b_k$)²}
  slab_steps: clause 7; table 6
  step_sides: clause 7; formula 29, 30
