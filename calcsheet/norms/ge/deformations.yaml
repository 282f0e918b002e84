borrow: am

rules:
  tilt_on_layer: false
  deflection_limit: false

citations:
  tilt: annex 5; article 4; formula 9, 10
  tilt_factor: annex 5; article 4; table 5
  tilt_causes: article 11; clause 13
  poisson_ratio: annex 5; article 4; clause 4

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
