rules:
  likely_hinge: 1.15
  unclear_supports: [portal]
  softer_soils: false

citations:
  line_soil_factors: clause 17.2; table 9
  line_modes: clause 17.3
  line_heave: clause 17.4
  line_compression: clause 17.7
  uplift_deformation: clause 17.5; formula 25
  uplift_factors: clause 17.6
  uplift_mode: clause 17.6
  uplift_posts:
    at: clause 17.6
    remark: For hinged posts the Armenian norm prints 1.5 and the Georgian 1.15.
  uplift_bearing: clause 17.8; formula 26
  uplift_purpose: clause 17.8
  uplift_resisting: clause 17.9; formula 27
  uplift_body: clause 17.9
  uplift_backfill: clause 17.9; formula 28
  uplift_eta: clause 17.9; table 10
  uplift_eta_weak: {from: ge}
  uplift_resistance: table Գ-6
  uplift_resistance_weak:
    at: table Գ-6
    remark: >-
      The note under the table misnames its soils. It is read as 0.8 for clays and loams, 0.7 for
      sandy loams and 0.85 for silty sands.

tables:
  line_soil_factors:  # γ_g; firm: sandy loam with I_L ≤ 0.25, loam and clay with I_L ≤ 0.5
    columns: phi c
    rows:
      sand: 1.1 4.0
      firm: 1.1 2.4
      soft: 1.1 3.3

  line_base:  # columns: the distance between the footings, m
    columns: 1.5 2.5 5
    rows:
      gamma_1: 0.8 1.0 1.2

  line_modes:
    columns: gamma_2
    rows:
      normal:    1.0
      emergency: 1.2

  line_supports:
    columns: gamma_3 gamma_n
    rows:
      intermediate:       1.0 1.0
      intermediate_angle: 0.8 1.3
      anchor:             0.8 1.2
      anchor_angle:       0.8 1.3
      terminal:           0.8 1.3
      portal:             0.8 1.7
      special:            0.7 1.7

  line_posts:
    columns: gamma_4
    rows:
      fixed:  1.0
      hinged: 1.5

  uplift_eta:  # columns: the density of the backfill, t/m³
    columns: 1.55 1.7
    rows:
      sand:   0.5 0.8
      clayey: 0.4 0.6

  uplift_resistance:  # R′₀, kPa; rows: the soil and its density, t/m³; columns: d/b
    columns: 0.8 1.0 1.5 2.0 2.5
    rows:
      clayey 1.55: 32 40 50 60 -
      clayey 1.7:  36 45 65 85 100
      sand 1.55:   32 40 55 70 -
      sand 1.7:    40 50 65 85 100
