rules:
  compressible_modulus: 0  # clause 5.1.3 does not list compressible soil

citations:
  capacity_needed: clause 5.1.3
  capacity_limit: clause 5.7.2; formula 11
  capacity_rock: clause 5.7.3; formula 12
  reduced_sides: clause 5.7.3; formula 13
  slow_consolidation: clause 5.7.5
  capacity: clause 5.7.6; formula 16
  capacity_conditions: clause 5.7.6
  capacity_factors: clause 5.7.6; table 6
  capacity_shape: clause 5.7.6; formula 17
  load_inclination: clause 5.7.6; formula 18
  inclination_limit: clause 5.7.6; formula 19
  base_sliding: clause 5.7.7; formula 20
  slip_surfaces: clause 5.7.8
  undrained_strip: clause 5.7.9; formula 21
  undrained_angle: clause 5.7.9; formula 22
  undrained_shear:
    at: clause 5.7.9; formula 23
    printed: $f_h$ = $b'$·$c_I$
    used: $f_h$ ≤ $b'$·$c_I$
  undrained_pad:
    at: clause 5.7.9
    printed: $l$ = 3$b$; 1 + 0.11$q$
    used: $l$ ≤ 3$b$; 1 + 0.11/$eta$
  base_overturning: {from: textbook}
  seismic_site: clause 6.2
  seismic_category: clause 6.1; table 7
  seismic_special_soils: clause 6.3, 6.5
  liquefaction: clause 6.6
  seismic_factor: clause 6.8
  seismic_capacity: clause 6.8
  seismic_limit:
    at: clause 6.8; formula 24
    printed: $N_u,eq$ $gamma_n$
    used: $N_u,eq$ / $gamma_n$
  seismic_directions: clause 6.9
  seismic_lift_off: clause 6.10
  seismic_depth: clause 6.11
  seismic_friction: {at: clause 6.12, printed: 20; 40; 70, used: 2°; 4°; 7°}

tables:
  # The last column is the limit of the inclination: the row `delta` has its angle.
  capacity_factors:
    columns: 0 5 10 15 20 25 30 35 limit
    rows:
      N_gamma 0: 0 - - - - - - - -
      N_q 0: 1.00 - - - - - - - -
      N_c 0: 5.14 - - - - - - - -
      N_gamma 5: 0.20 - - - - - - - 0.05
      N_q 5: 1.57 - - - - - - - 1.26
      N_c 5: 6.49 - - - - - - - 2.93
      delta 5: "- - - - - - - - 4.9"
      N_gamma 10: 0.60 0.42 - - - - - - 0.12
      N_q 10: 2.47 2.16 - - - - - - 1.60
      N_c 10: 8.34 6.57 - - - - - - 3.38
      delta 10: "- - - - - - - - 9.8"
      N_gamma 15: 1.35 1.02 0.61 - - - - - 0.21
      N_q 15: 3.94 3.45 2.84 - - - - - 2.06
      N_c 15: 10.98 9.13 6.88 - - - - - 3.94
      delta 15: "- - - - - - - - 14.5"
      N_gamma 20: 2.88 2.18 1.47 0.82 - - - - 0.36
      N_q 20: 6.40 5.56 4.64 3.64 - - - - 2.69
      N_c 20: 14.84 12.53 10.02 7.26 - - - - 4.65
      delta 20: "- - - - - - - - 18.9"
      N_gamma 25: 5.87 4.50 3.18 2.00 1.05 - - - 0.58
      N_q 25: 10.66 9.17 7.65 6.13 4.58 - - - 3.60
      N_c 25: 20.72 17.53 14.26 10.99 7.68 - - - 5.58
      delta 25: "- - - - - - - - 22.9"
      N_gamma 30: 12.39 9.43 6.72 4.44 2.63 1.29 - - 0.95
      N_q 30: 18.40 15.63 12.94 10.37 7.96 5.67 - - 4.95
      N_c 30: 30.14 25.34[23.54] 20.68 16.23 12.05 8.09 - - 6.85
      delta 30: "- - - - - - - - 26.5"
      N_gamma 35: 27.50 20.58 14.63 9.79 6.08 3.38 - - 1.60
      N_q 35: 33.30 27.86 22.77 18.12 13.94 10.24 - - 7.04
      N_c 35: 46.12 38.36 31.09 24.45 18.48 13.19 - - 8.63
      delta 35: "- - - - - - - - 29.8"
      N_gamma 40: 66.01 48.30 33.84 22.56 14.18 8.26 4.30 - 2.79
      N_q 40: 64.19 52.71 42.37 33.26 25.39 18.70 13.11 - 10.46
      N_c 40: 75.31 61.63 49.31 38.45 29.07 21.10 14.43 - 11.27
      delta 40: "- - - - - - - - 32.7"
      N_gamma 45: 177.61 126.09 86.20 56.50 32.26 20.73 11.26 5.45 5.22
      N_q 45: 134.87 108.24 85.16 65.58 49.26 35.93 25.24 16.82[16.42] 16.42
      N_c 45: 133.87 107.23 84.16 64.58 48.26 34.93 24.24 15.82 15.42[15.82]
      delta 45: "- - - - - - - - 35.2"
  capacity_conditions:
    columns: gamma_c
    rows:
      sand: 1.0
      silty: 0.9
      unstabilised: 0.85
      unweathered: 1.0
      slightly_weathered: 1.0
      weathered: 0.9
      highly_weathered: 0.8
  capacity_reliability:
    columns: 1 2 3
    rows:
      gamma_n: 1.2 1.15 1.1
  # By the category of the soil, the recurrence of earthquakes, and the zone (or intensity 7, 8, 9).
  seismic_factors:
    columns: 1 2 3
    rows:
      category: 1.0 0.8 0.6
      recurrence: 0.85 1.0 1.15
      friction: 2 4 7
