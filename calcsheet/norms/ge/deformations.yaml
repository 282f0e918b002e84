borrow: am

rules:
  nominal_is_final: false
  tilt_on_layer: false
  deflection_limit: false

citations:
  tilt: annex 5; article 4; formula 9, 10
  tilt_factor: annex 5; article 4; table 5
  tilt_causes: article 11; clause 13
  poisson_ratio: annex 5; article 4; clause 4
  layer_scheme: article 11; clause 5
  layer_thickness: annex 5; article 3; formula 7
  layer_pressure_factor: annex 5; article 3; clause 3
  layer_settlement: annex 5; article 3; formula 6
  finite_layer_k:
    at: annex 5; article 3; table 4
    remark: >-
      The heading of the printed table is shifted by one column: its first column is the circle.
  finite_layer_k_c:
    at: annex 5; article 3; table 2
    remark: >-
      From 3 to 5 the table prints 1.2 where the Armenian norm has 1.1. The printed value, which is
      on the safe side, is used.
  finite_layer_k_m: annex 5; article 3; table 3
  raised_resistance: article 11; clause 10
  interrupted: article 11; clause 9
  interrupted_k_d: article 11; table 5
  nominal_use: annex 3; article 1; clause 4
  coarse_filler: article 11; clause 7

tables:
  # K_a and K_b. Rows: the side in whose plane the moment acts, and l/b.
  tilt_factor:
    columns: half_space
    rows:
      longer 1:    0.55
      longer 1.4:  0.71
      longer 1.8:  0.83
      longer 2.4:  0.97
      longer 3.2:  1.1
      longer 5:    1.44
      shorter 1:   0.50
      shorter 1.4: 0.39
      shorter 1.8: 0.33
      shorter 2.4: 0.25
      shorter 3.2: 0.19
      shorter 5:   0.13

  finite_layer_k:  # rows: 2z/b; columns: l/b, with the strip at 10
    columns: circle 1 1.4 1.8 2.4 3.2 5 10
    rows:
      0:   0.000 0.000 0.000 0.000 0.000 0.000 0.000 0.000
      0.4: 0.090[0.100] 0.100 0.100 0.100 0.100 0.100 0.100 0.104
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
      4.8: 0.611 0.668 0.759 0.819 0.873[0.87] 0.908 0.932 1.001
      5.2: 0.624[0.642] 0.683 0.780 0.844 0.904 0.948 0.977 1.050
      5.6: 0.635 0.697 0.798 0.867 0.933 0.981 1.018 1.095
      6:   0.645 0.708 0.814 0.887 0.958 1.011 1.056 1.138
      6.4: 0.653 0.719 0.828 0.904 0.980 1.041 1.090 1.178
      6.8: 0.661 0.728 0.841 0.920 1.000 1.065 1.122 1.215
      7.2: 0.668 0.736 0.852 0.935 1.019[1.010] 1.088 1.152 1.251
      7.6: 0.674 0.744 0.863 0.948 1.036 1.109 1.180 1.285
      8:   0.679 0.751 0.872 0.960 1.051 1.128 1.205 1.316
      8.4: 0.684 0.757 0.881 0.970 1.065 1.146 1.229 1.347
      8.8: 0.689 0.762 0.888 0.980 1.078 1.162 1.251 1.376
      9.2: 0.693 0.768 0.896 0.989 1.089 1.178 1.272 1.404
      9.6: 0.697 0.772 0.902 0.998 1.100 1.192 1.291 1.431
      10:  0.700 0.777 0.908 1.005 1.110 1.205 1.309 1.456
      11:  0.705 0.786 0.922[0.992] 1.022 1.132 1.233[1.243] 1.349 1.506
      12:  0.720 0.794 0.933 1.037 1.151 1.257 1.384 1.550

  finite_layer_k_c:  # rows: the upper limit of 2H/b
    columns: k_c
    rows:
      xi 0.5: 1.5
      xi 1:   1.4
      xi 2:   1.3
      xi 3:   1.2
      xi 5:   1.2
      xi inf: 1.0
