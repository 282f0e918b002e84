rules:
  # The norm chooses between the half-space and a finite layer.
  finite_layer: true
  # The factor of R, by the settlement at p = R as a share of its limit. Beyond the last, 1.
  raise_by_share: {0.4: 1.2}
  # The first of those factors, where the designer justifies more.
  justified_raise: null
  # The share of the limit that the settlement under the raised pressure may reach.
  share_when_raised: 0.5
  # R from R_0 may give the final size of a footing of a class 3 structure.
  nominal_is_final: true
  # The tilt has its own factors on a finite layer, and k_m.
  tilt_on_layer: true
  # The table of limits has a note on the relative deflection of walls.
  deflection_limit: true

citations:
  tilt: annex Բ; clause 9; formula 10
  tilt_factor: table Բ-5
  tilt_factor_e: table Բ-5
  tilt_strip: {from: deformations}
  tilt_growth: clause 5.6.13
  tilt_causes: clause 5.6.13
  poisson_ratio: annex Բ; clause 10
  mean_modulus: annex Բ; clause 11; formula 11
  mean_poisson_ratio: annex Բ; clause 11; formula 12
  limit_notes: annex Դ
  layer_scheme: clause 5.6.3
  layer_stiff:
    at: clause 5.6.3; formula 6
    remark: >-
      The printed formula has lost its cube root. It is restored as in the parent norm.
  layer_soft:
    at: annex Բ; clause 8
    printed: $E$ < 100
    used: $E$ < 10
  layer_thickness: annex Բ; clause 8; formula 8
  layer_pressure_factor: annex Բ; clause 8
  layer_mixed: annex Բ; clause 8; formula 9
  layer_settlement:
    at: annex Բ; clause 7; formula 7
    printed: $p$ = $p_0$ ($b$ > 10)
    used: $p$ = $p_0$ ($b$ < 10)
  finite_layer_k: table Բ-4
  finite_layer_k_c: table Բ-2
  finite_layer_k_m: table Բ-3
  raised_resistance: clause 5.6.10
  raised_pressure: clause 5.6.10
  interrupted: clause 5.6.8
  interrupted_k_d: clause 5.6.8; table 4
  nominal_shallow: {at: annex Գ; clause 2; formula 1, printed: $d_0$ = 1, used: $d_0$ = 2}
  nominal_deep: {at: annex Գ; clause 2; formula 2, printed: $d_0$ = 1, used: $d_0$ = 2}
  nominal_factors: annex Գ; clause 2
  nominal_use: clause 5.6.5, 11.4
  coarse_filler: clause 5.6.6
  loose_sand_tests: {from: ua}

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

  finite_layer_k:  # rows: 2z/b; columns: l/b, with the strip at 10
    columns: circle 1 1.4 1.8 2.4 3.2 5 10
    rows:
      0:   0.000 0.000 0.000 0.000 0.000 0.000 0.000 0.000
      0.4: 0.090 0.100 0.100 0.100 0.100 0.100 0.100 0.104
      0.8: 0.179 0.200 0.200 0.200 0.200 0.200 0.200 0.208
      1.2: 0.266 0.299 0.300 0.300 0.300 0.300 0.300 0.311
      1.6: 0.348 0.380 0.394 0.397 0.397 0.397 0.397 0.412
      2:   0.411 0.446 0.472 0.482 0.486 0.486 0.486 0.511
      2.4: 0.461 0.499 0.538 0.556 0.565 0.567 0.567 0.605
      2.8: 0.501 0.542 0.592 0.618 0.635 0.640 0.640 0.687
      3.2: 0.532 0.577 0.637 0.671 0.696 0.707 0.709 0.763
      3.6: 0.558 0.606 0.676 0.717 0.750 0.768 0.772 0.831
      4:   0.579 0.630 0.708 0.756 0.796 0.820 0.830 0.892
      4.4: 0.596 0.650 0.735 0.789 0.837 0.867 0.883 0.949
      4.8: 0.611 0.668 0.759 0.819 0.873 0.908 0.932 1.001
      5.2: 0.624[0.634] 0.683 0.780 0.844 0.904 0.948 0.977 1.050
      5.6: 0.635 0.697 0.798 0.867 0.933 0.981 1.018 1.095
      6:   0.645 0.708 0.814 0.887 0.958 1.011 1.056 1.138
      6.4: 0.653 0.719 0.828 0.904[0.828] 0.980 1.041 1.090 1.178
      6.8: 0.661 0.728 0.841 0.920 1.000 1.065 1.122 1.215
      7.2: 0.668 0.736 0.852 0.935 1.019 1.088 1.152 1.251
      7.6: 0.674 0.744 0.863 0.948 1.036 1.109 1.180 1.285
      8:   0.679 0.751 0.872 0.960 1.051 1.128 1.205 1.316
      8.4: 0.684 0.757 0.881 0.970 1.065 1.146 1.229 1.347
      8.8: 0.689 0.762 0.888 0.980 1.078 1.162 1.251 1.376
      9.2: 0.693 0.768 0.896 0.989 1.089 1.178 1.272 1.404
      9.6: 0.697 0.772 0.902 0.998 1.100 1.192 1.291 1.431
      10:  0.700 0.777 0.908 1.005 1.110 1.205 1.309 1.456
      11:  0.705 0.786 0.922 1.022 1.132 1.233 1.349 1.506
      12:  0.720 0.794 0.933 1.037 1.151 1.257 1.384 1.550

  finite_layer_k_c:  # rows: the upper limit of 2H/b
    columns: k_c
    rows:
      xi 0.5: 1.5
      xi 1:   1.4
      xi 2:   1.3
      xi 3:   1.2
      xi 5:   1.1
      xi inf: 1.0

  finite_layer_k_m:  # for E of 10 MPa and more; rows: the upper limit of b, m
    columns: k_m
    rows:
      b <10: 1
      b 15:  1.35
      b inf: 1.5

  interrupted_k_d:  # rows: the slabs, and the index of the soil; the end columns hold beyond
    columns: 0 0.25 0.5 0.6 0.7
    rows:
      rectangular e:   "- - 1.3 1.15 1.0"
      rectangular I_L: 1.3 1.15 1.0 - -
      cut e:           "- - 1.3 1.15 1.15"
      cut I_L:         1.3 1.15 1.15 - -

  nominal_factors:
    columns: k_1 k_2
    rows:
      coarse:     0.125 0.25
      sand:       0.125 0.25
      silty_sand: 0.05  0.25
      sandy_loam: 0.05  0.2
      loam:       0.05  0.2
      clay:       0.05  0.15
