citations:
  water_changes: clause 5.4.1
  water_forecast: clause 5.4.2, 5.4.4
  water_flooding: clause 5.4.3
  groundwater_protection: clause 5.4.5
  water_aggressive: clause 5.4.6
  artesian: clause 5.4.7
  measures_choice: {from: ge}
  measures_protection: {from: ge}
  measures_improvement: {from: ge}
  measures_structure: {from: ge}
  measures_forces: {from: ge}
  eluvial_features: clause 9.1
  eluvial_collapse: clause 9.1, 9.3
  eluvial_tests: clause 9.2
  eluvial_measures: clause 9.4
  eluvial_protection: clause 9.5
  fill_features: clause 11.1
  fill_tests: clause 11.2
  fill_settlement: clause 11.3
  fill_R0_use: clause 11.4
  fill_measures: clause 11.5
  R0_fill: annex Գ; table Գ-5
  R0_landfill: annex Գ; table Գ-5
  R0_fill_notes: annex Գ; table Գ-5
  undermined_movements: clause 12.1
  undermined_properties: clause 12.2
  undermined_flexible: clause 12.3
  undermined_gamma_c2:
    at: clause 12.3; table 8
    remark: The last column of the printed table is headed L/H ≥ 1.5. It is read as L/H ≤ 1.5.
  undermined_pressure: clause 12.4
  undermined_scheme: clause 12.6
  undermined_soft: clause 12.7
  undermined_measures: clause 12.8
  karst_movements: clause 13.1, 13.2
  karst_measures: clause 13.3, 13.4
  karst_neighbours: clause 13.5
  karst_footings: clause 13.7
  karst_strengthening: clause 13.8
  frost_heave_required: clause 5.7.10, 14.5
  frost_heave_soils: clause 14.2
  frost_heave_tests: clause 14.3
  frost_heave_shallow: clause 14.6, 14.7
  frost_heave_measures: clause 14.8
  frost_heave_stability: {from: textbook}
  frost_heave_friction: {from: textbook}
  frost_heave_tension: {from: textbook}
  hydraulic_fill_features: clause 15.1
  hydraulic_fill_tests: clause 15.2, 15.3, 15.5
  hydraulic_fill_settlement: clause 15.6
  hydraulic_fill_measures: clause 15.7
  biogenic_features: clause 16.1
  biogenic_tests: clause 16.2
  biogenic_consolidation: clause 16.3
  biogenic_anisotropy: {from: ge}
  biogenic_not_founded: clause 16.4
  biogenic_whole_pressure: clause 16.4
  biogenic_measures: clause 16.5
  preload: clause 16.6
  preload_time: clause 16.3, 16.6
  stabilised_modulus: {from: ua}
  stabilised_choice: clause 19.2
  stabilised_grouting: clause 19.3
  stabilised_mixing: clause 19.4
  stabilised_thermal:
    at: clause 19.5
    printed: "$S_r$ = 0.5"
    used: "$S_r$ ≤ 0.5"
  stabilised_grouts: clause 19.6–19.9
  stabilised_masses: clause 19.10, 19.11
  stabilised_works: clause 19.12–19.15
  dewatering_effects: clause 20.2, 20.3
  dewatering_level: clause 20.4
  dewatering_sumps: clause 20.5
  dewatering_pumps: clause 20.6
  dewatering_trench: clause 20.7
  dewatering_pipe: clause 20.8
  dewatering_gallery: clause 20.9, 20.10
  dewatering_wells: clause 20.11
  dewatering_wellpoints: clause 20.12
  dewatering_vacuum: clause 20.13
  dewatering_discharge: clause 20.14

tables:
  R0_fill:  # kPa, by S_r
    columns: 0.5 0.8
    rows:
      planned sandy:   250 200
      planned fine:    180 150
      compacted sandy: 250 200
      compacted fine:  180 150
      loose sandy:     180 150
      loose fine:      120 100
  R0_landfill:  # kPa, by S_r
    columns: 0.5 0.8
    rows:
      compacted sandy: 150 120
      compacted fine:  120 100
      loose sandy:     120 100
      loose fine:      100 80
  undermined_gamma_c2:  # the rows of working_conditions, each with the upper limit of L/H
    columns: gamma_c2
    rows:
      coarse 1.5:      2.5
      coarse 2.5:      2.1
      coarse <4:       1.7
      coarse inf:      1.4
      fine_sand 1.5:   2.2
      fine_sand 2.5:   1.9
      fine_sand <4:    1.6
      fine_sand inf:   1.3
      silty_sand 1.5:  2.0
      silty_sand 2.5:  1.7
      silty_sand <4:   1.3
      silty_sand inf:  1.1
      clayey 0.5 1.5:  1.2
      clayey 0.5 2.5:  1.1
      clayey 0.5 <4:   1.0
      clayey 0.5 inf:  1.0
      clayey inf 1.5:  1.0
      clayey inf inf:  1.0
