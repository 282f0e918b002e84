rules:
  # The tilt has its own factors on a finite layer, and k_m.
  tilt_on_layer: true
  # The table of limits has a note on the relative deflection of walls.
  deflection_limit: true

citations:
  tilt: {at: annex Բ; clause 9; formula 10, printed: I − $nu$², used: 1 − $nu$²}
  tilt_factor: table Բ-5
  tilt_factor_e: table Բ-5
  tilt_strip: {from: deformations}
  tilt_growth: clause 5.6.13
  tilt_causes: clause 5.6.13
  poisson_ratio: annex Բ; clause 10
  mean_modulus: annex Բ; clause 11; formula 11
  mean_poisson_ratio: annex Բ; clause 11; formula 12
  limit_notes: annex Դ

tables:
  poisson_ratio:
    columns: nu
    rows:
      coarse:     0.27
      sand:       0.30
      sandy_loam: 0.30
      loam:       0.35
      clay:       0.42

  # Rows: the side in whose plane the moment acts, and l/b. Columns: 2H/b, and the half-space.
  # The text has lost the last cell of the shorter side's rows from 2 on; they have levelled off.
  tilt_factor_e:
    columns: 0.5 1 1.5 2 3 4 5 half_space
    rows:
      longer 1:    0.28 0.41 0.46 0.50 0.50 0.50 0.50 0.50
      longer 1.2:  0.29 0.44 0.51 0.54 0.57 0.57 0.57 0.57
      longer 1.5:  0.31 0.48 0.57 0.62 0.66 0.68 0.68 0.68
      longer 2:    0.32 0.52 0.64 0.72 0.78 0.81 0.82 0.82
      longer 3:    0.33 0.55 0.73 0.83 0.95 1.01 1.04 1.17
      longer 5:    0.34 0.60 0.80 0.94 1.12 1.24 1.31 1.42
      longer 10:   0.35 0.63 0.85 1.04 1.31 1.45 1.56 2.00
      shorter 1:   0.28 0.41 0.46 0.50 0.50 0.50 0.50 0.50
      shorter 1.2: 0.24 0.35 0.39 0.41 0.42 0.43 0.43 0.43
      shorter 1.5: 0.19 0.28 0.32 0.34 0.35 0.36 0.36 0.36
      shorter 2:   0.15 0.22 0.25 0.27 0.28 0.28 0.28 0.28
      shorter 3:   0.10 0.15 0.17 0.18 0.19 0.20 0.20 0.20
      shorter 5:   0.06 0.09 0.10 0.11 0.12 0.12 0.12 0.12
      circle:      0.43 0.63 0.71 0.74 0.75 0.75 0.75 0.75
