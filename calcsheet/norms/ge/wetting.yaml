rules:
  always_held_to_p_sl: false
  protection_only_for_existing: false
  requirements:
    - collapse_causes
    - collapse_unevenness
    - collapse_measures
    - collapse_deep_foundations
    - swelling_causes
    - swelling_chemicals
    - saline_aggression
    - saline_tests
    - saline_measures

citations:
  wetted_state: article 15; clause 3
  steady_moisture: article 15; clause 3
  collapse_properties: article 15; clause 4
  collapse_zones: article 15; clause 5
  collapse_wetted_width: article 15; clause 6
  collapse_type: article 15; clause 7
  collapse_total: article 15; clause 8
  collapse_resistance: article 15; clause 9
  collapse_strength: annex 5; article 5; clause 5
  collapse_exemption: article 15; clause 11
  R0_collapsible: annex 3; table 4
  collapse: annex 5; formula 11
  collapse_strain: annex 5; formula 12
  collapse_factor:
    at: annex 5; formula 13
    printed: $b$ ≥ 3
    used: $b$ ≤ 3
  collapse_factor_wide: annex 5; article 5; clause 3
  collapse_factor_between: {from: snip_wetting}
  collapse_factor_own_weight: {from: snip_wetting}
  collapse_initial_pressure: annex 5; article 5; clause 4
  loess_index: {from: textbook}
  loess_liquid_voids: {from: textbook}
  loess_screening: {from: textbook}
  swelling_properties: article 17; clause 2
  swelling_total: article 17; clause 5
  heave: annex 5; formula 14
  swelling_strain: annex 5; formula 15
  swelling_factor: annex 5; article 6; clause 3
  swelling_stress: annex 5; formula 16
  swelling_k_g:
    at: annex 5; table 6
    remark: >-
      The last cell of the table, 0.77, breaks the run of its row and is doubtful. It is kept as
      printed; a smaller value would give more heave.
  swelling_zone: annex 5; article 6; clause 5
  swelling_screened: {from: snip_wetting}
  shrinkage: {from: snip_wetting}
  heave_limit: {from: snip_wetting}
  saline_properties: article 20; clause 2
  saline_total: article 20; clause 4
  saline_stiffness: article 20; clause 4
  saline_strength: article 20; clause 5
  suffosion: {from: snip_wetting}
  collapse_causes: article 15; clause 2, 6
  collapse_unevenness: article 15; clause 5
  collapse_measures: article 15; clause 12
  collapse_deep_foundations: article 15; clause 13
  swelling_causes: article 17; clause 4
  swelling_chemicals: article 17; clause 1
  saline_aggression: article 20; clause 1
  saline_tests: article 20; clause 2
  saline_measures: article 20; clause 6

tables:
  # kPa, by the dry density in t/m³. The number in a row's name is S_r.
  R0_collapsible:
    columns: 1.35 1.55 1.6 1.7
    rows:
      sandy_loam 0.5: 300 350 - -
      sandy_loam 0.8: 150 180 - -
      sandy_loam compacted: "- - 200 250"
      loam 0.5: 350 400 - -
      loam 0.8: 180 200 - -
      loam compacted: "- - 250 300"
  # Rows: (d + z)/B_w. Columns: L_w/B_w.
  swelling_k_g:
    columns: 1 2 3 4 5
    rows:
      0.5: 0 0 0 0 0
      1: 0.58 0.50 0.43 0.36 0.29
      2: 0.81 0.70 0.61 0.50 0.40
      3: 0.94 0.82 0.71 0.59 0.47
      4: 1.02 0.89 0.77 0.64 0.53
      5: 1.07 0.94 0.82 0.69 0.77
