borrow: am

rules:
  likely_hinge: null
  unclear_supports: [terminal, portal, special]
  softer_soils: true

citations:
  line_softer_soils: article 16; clause 2
  line_soil_factors: article 16; clause 2; table 7
  line_modes: article 16; clause 3
  line_heave: article 16; clause 4
  line_compression: article 16; clause 7
  uplift_deformation: article 16; clause 5; formula 20
  uplift_factors: article 16; clause 6
  uplift_mode: {at: article 16; clause 6, printed: $gamma_3$ = 1.2, used: $gamma_2$ = 1.2}
  uplift_posts:
    at: article 16; clause 6
    remark: >-
      The text gives 1.15 for guyed supports fixed in the ground. As in the Armenian norm, which
      prints 1.5, the higher factor is kept for hinged posts.
  uplift_bearing: article 16; clause 8; formula 21
  uplift_purpose: article 16; clause 8
  uplift_resisting: article 16; clause 9; formula 22
  uplift_backfill: article 16; clause 9; formula 23
  uplift_eta: article 16; clause 9; table 8
  uplift_eta_weak: article 16; clause 9; table 8

# Not printed here, and so borrowed: the shape of the uplifted body, and the table of R′₀.
tables:
  line_soil_factors:
    columns: phi c
    rows:
      sand: 1.1 4.0
      firm: 1.1 2.4
      soft: 1.1 3.3

  line_supports:  # terminal supports and portals are not named: γ₃ of anchors, γ_n borrowed
    columns: gamma_3 gamma_n
    rows:
      intermediate:       1.0 1.0
      intermediate_angle: 0.8 1.3
      anchor:             0.7 1.2
      anchor_angle:       0.7 1.3
      terminal:           0.7 1.3
      portal:             0.7 1.7
      special:            0.7 1.7

  line_posts:
    columns: gamma_4
    rows:
      fixed:  1.0
      hinged: 1.15

  uplift_eta:
    columns: 1.55 1.7
    rows:
      sand:   0.5 0.8
      clayey: 0.4 0.6
