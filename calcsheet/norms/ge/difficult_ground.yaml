borrow: am

citations:
  water_changes: article 8; clause 1
  water_forecast: article 8; clause 2
  water_flooding: article 8; clause 3
  groundwater_protection: article 8; clause 4
  water_aggressive: article 8; clause 1
  artesian: article 8; clause 5
  frost_heave_required: article 12; clause 8
  measures_choice: article 13; clause 1, 2
  measures_protection: article 13; clause 3
  measures_improvement: article 13; clause 4
  measures_structure: article 13; clause 5
  measures_forces: article 13; clause 6
  biogenic_features: article 18; clause 1
  biogenic_tests: article 18; clause 2
  biogenic_consolidation: article 18; clause 3
  biogenic_anisotropy: article 18; clause 3
  biogenic_not_founded: article 18; clause 4
  biogenic_whole_pressure: article 18; clause 4
  biogenic_measures: article 18; clause 5
  preload: article 18; clause 5
  eluvial_features: article 19; clause 1
  eluvial_collapse: article 19; clause 1, 3
  eluvial_tests: article 19; clause 2
  eluvial_measures: article 19; clause 4
  eluvial_protection: article 19; clause 5
  R0_fill: annex 3; table 5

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
