# The format is described in calcsheet/norms/grid.py.

sand:  # columns: e. The norm prints a dash where c is 0 here
  columns: 0.45 0.55 0.65 0.75
  rows:
    gravelly_sand c:   2  1  0  -
    gravelly_sand phi: 43 40 38  -
    gravelly_sand E:   50 40 30  -
    coarse_sand c:     2  1  0  -
    coarse_sand phi:   43 40 38  -
    coarse_sand E:     50 40 30  -
    medium_sand c:     3  2  1  -
    medium_sand phi:   40 38 35  -
    medium_sand E:     50 40 30  -
    fine_sand c:       6  4  2  0
    fine_sand phi:     38 36 32 28
    fine_sand E:       48 38 28 18
    silty_sand c:      8  6  4  2
    silty_sand phi:    36 34 30 26
    silty_sand E:      39 28 18 11

clay_c:  # rows: soil and the upper limit of I_L; columns: e
  columns: 0.45 0.55 0.65 0.75 0.85 0.95 1.05
  rows:
    sandy_loam 0.25: '21 17 15 13  -  -  -'
    sandy_loam 0.75: '19 15 13 11  9  -  -'
    loam 0.25:       '47 37 31 25 22 19  -'
    loam 0.5:        '39 34 28 23 18 15  -'
    loam 0.75:       ' -  - 25 20 16 14 12'
    clay 0.25[0.75]: ' - 81 68 54 47 41 36'
    clay 0.5:        ' -  - 57 50 43 37 32'
    clay 0.75:       ' -  - 45 41 36 33 29'

clay_phi:  # rows: soil and the upper limit of I_L; columns: e
  columns: 0.45 0.55 0.65 0.75 0.85 0.95 1.05
  rows:
    sandy_loam 0.25: '30 29 27 24  -  -  -'
    sandy_loam 0.75: '28 26 24 21 18  -  -'
    loam 0.25:       '26 25 24 23 22 20  -'
    loam 0.5:        '24 23 22 21 19 17  -'
    loam 0.75:       ' -  - 19 18 16 14 12'
    clay 0.25[0.75]: ' - 21[–] 20 19 18 16 14'
    clay 0.5:        ' -  - 18 17 16 14 11'
    clay 0.75:       ' -  - 15 14 12 10  7'

clay_E:  # rows: origin, soil and the upper limit of I_L; columns: e
  columns: 0.35 0.45 0.55 0.65 0.75 0.85 0.95 1.05 1.2 1.4 1.6
  rows:
    alluvial sandy_loam 0.75: ' - 32 24 16 10  7  -  -  -  -  -'
    alluvial loam 0.25:       ' - 34 27 22 17 14 11  -  -  -  -'
    alluvial loam 0.5:        ' - 32 25 19 14 11  8  -  -  -  -'
    alluvial loam 0.75:       ' -  -  - 17 12  8  6  5  -  -  -'
    alluvial clay 0.25:       ' -  - 28 24 21 18 15 12  -  -  -'
    alluvial clay 0.5:        ' -  -  - 21 18 15 12  9  -  -  -'
    alluvial clay 0.75:       ' -  -  -  - 15 12  9  7  -  -  -'

R0_coarse:  # columns: sand filler, then clayey filler up to that I_L
  columns: sand 0.5 0.75
  rows:
    pebbles: 600 450 400
    gravel:  500 400 350

R0_sand:  # kPa
  columns: dense medium_dense
  rows:
    coarse_sand:               600 500
    medium_sand:               500 400
    fine_sand slightly_moist:  400 300
    fine_sand moist:           300 200
    fine_sand saturated:       300 200
    silty_sand slightly_moist: 300 250
    silty_sand moist:          200 150
    silty_sand saturated:      150 100

R0_clay:  # rows: soil and e; columns: I_L
  columns: 0 1
  rows:
    sandy_loam 0.5: 300 300
    sandy_loam 0.7: 250 200
    loam 0.5:       300 250
    loam 0.7:       250 180
    loam 1.0:       200 100
    clay 0.5:       600 400
    clay 0.6:       500 300
    clay 0.8:       300 200
    clay 1.1:       250 100

frost_factor:  # m
  columns: d_0
  rows:
    clay:          0.23
    loam:          0.23
    sandy_loam:    0.28
    silty_sand:    0.28
    fine_sand:     0.28
    medium_sand:   0.30
    coarse_sand:   0.30
    gravelly_sand: 0.30
    gravel:        0.34
    pebbles:       0.34
    boulders:      0.34

k_h:  # rows: the floor; columns: room temperature, °C
  columns: 0 5 10 15 20
  rows:
    on_ground: 0.9 0.8 0.7 0.6 0.5
    on_joists: 1.0 0.9 0.8 0.7 0.6
    insulated: 1.0 1.0 0.9 0.8 0.7
    basement:  0.8 0.7 0.6 0.5 0.4

frost_depth:  # the least depth as a share of d_f; rows: soil group and the upper limit of I_L
  columns: near_water far_water
  rows:
    rock:           0   0
    coarse:         0   0
    fine:           1   0
    sandy_loam <0:  1   0
    sandy_loam inf: 1   1
    clayey 0.25:    1 0.5
    clayey inf:     1   1

working_conditions:  # γ_c1, then γ_c2 by L/H; clayey rows: the upper limit of I_L
  columns: gamma_c1 1.5 4
  rows:
    coarse:               1.4  1.4  1.2
    fine_sand:            1.3  1.3  1.1
    silty_sand:           1.25  1.2  1.0
    silty_sand_saturated: 1.1  1.2  1.0
    clayey 0.25:          1.25  1.1  1.0
    clayey 0.5:           1.2  1.1  1.0
    clayey inf:           1.1  1.0  1.0

# mean: 1 if s_u, cm, limits the mean settlement and 0 if the greatest. Then the relative
# difference of settlement; the tilt, or tilt_H = n for a tilt of 1/(nH).
limit_settlement:  # chimney rows: the upper limit of its height, m
  columns: mean s_u difference tilt tilt_H
  rows:
    rc_frame:            0 8  0.002  -      -
    rc_frame_belted:     0 8  0.002  -      -
    steel_frame:         0 12 0.004  -      -
    steel_frame_belted:  0 12 0.004  -      -
    insensitive:         0 15 0.006  -      -
    large_panel:         1 10 0.0016 0.005  -
    masonry:             1 10 0.002  0.005  -
    reinforced_masonry:  1 15 0.0024 0.005  -
    elevator_cast:       1 40 -      0.003  -
    elevator_precast:    1 30 -      0.003  -
    silo_cast:           1 40 -      0.003  -
    silo_precast:        1 30 -      0.003  -
    elevator_workhouse:  1 30 -      0.003  -  # the lesser of the two for elevators
    chimney 100:         1 40 -      0.005  -
    chimney 200:         1 30 -      -      2
    chimney 300:         1 20 -      -      2
    chimney inf:         1 10 -      -      2
    rigid_structure:     1 20 -      0.004  -
    mast_earthed:        1 20 -      0.002  -
    mast_insulated:      1 20 -      0.002  -
    radio_tower:         1 20 -      0.002  -
    shortwave_tower:     1 20 -      0.002  -
    tower_block:         1 20 -      0.002  -
    power_line:          1 -  0.003  0.003  -
    power_line_anchor:   1 -  0.003  0.003  -
    power_line_crossing: 1 -  0.003  0.003  -

M:  # rows: φ, degrees
  columns: M_gamma M_q M_c
  rows:
    0:  0 1 3.14
    1:  0.01 1.06 3.23
    2:  0.03 1.12 3.32
    3:  0.04 1.18 3.41
    4:  0.06 1.25 3.51
    5:  0.08 1.32 3.61
    6:  0.10 1.39 3.71
    7:  0.12 1.47 3.82
    8:  0.14 1.55 3.93
    9:  0.16 1.64 4.05
    10: 0.18 1.73 4.17
    11: 0.21 1.83 4.29
    12: 0.23 1.94 4.42
    13: 0.26 2.05 4.55
    14: 0.29 2.17 4.69
    15: 0.32 2.30 4.84
    16: 0.36 2.43 4.99
    17: 0.39 2.57 5.15
    18: 0.43 2.73 5.31
    19: 0.47 2.89 5.48
    20: 0.51 3.06 5.66
    21: 0.56 3.24 5.84
    22: 0.61 3.44 6.04
    23: 0.66[0.69] 3.65 6.24
    24: 0.72 3.87 6.45
    25: 0.78 4.11 6.67
    26: 0.84 4.37 6.90
    27: 0.91 4.64 7.14
    28: 0.98 4.93 7.40
    29: 1.06 5.25 7.67
    30: 1.15 5.59 7.95
    31: 1.24 5.95 8.24
    32: 1.34 6.34 8.55
    33: 1.44 6.76 8.88
    34: 1.55 7.22 9.22
    35: 1.68 7.71 9.58
    36: 1.81 8.24 9.97
    37: 1.95 8.81 10.37
    38: 2.11 9.44 10.80
    39: 2.28 10.11 11.25
    40: 2.46 10.85 11.73
    41: 2.66 11.64 12.24
    42: 2.88 12.51 12.79
    43: 3.12 13.46 13.37
    44: 3.38 14.50 13.98
    45: 3.66 15.64 14.64

alpha:  # rows: ξ = 2z/b; columns: η = l/b, where 10 is the strip
  columns: circle 1 1.4 1.8 2.4 3.2 5 10
  rows:
    0.0:  1.000 1.000 1.000 1.000 1.000 1.000 1.000 1.000
    0.4:  0.949 0.960 0.972 0.975 0.976 0.977 0.977 0.977
    0.8:  0.756 0.800 0.848 0.866 0.876 0.879 0.881 0.881
    1.2:  0.547 0.606 0.682 0.717 0.739 0.749 0.754 0.755
    1.6:  0.390 0.449 0.532 0.578 0.612 0.629 0.639 0.642
    2.0:  0.285 0.336 0.414 0.463 0.505 0.530 0.545 0.550
    2.4:  0.214 0.257 0.325 0.374 0.419 0.449 0.470 0.477
    2.8:  0.165 0.201 0.260 0.304 0.349 0.383 0.410 0.420
    3.2:  0.130 0.160 0.210 0.251 0.294 0.329 0.360 0.374
    3.6:  0.106 0.131 0.173 0.209 0.250 0.285 0.319 0.337
    4.0:  0.087 0.108 0.145 0.176 0.214 0.248 0.285 0.306
    4.4:  0.073 0.091 0.123 0.150 0.185 0.218 0.255 0.280
    4.8:  0.062 0.077 0.105 0.130 0.161 0.192 0.230 0.258
    5.2:  0.053 0.067 0.091 0.113 0.141 0.170 0.208 0.239
    5.6:  0.046 0.058 0.079 0.099 0.124 0.152 0.189 0.223
    6.0:  0.040 0.051 0.070 0.087 0.110 0.136 0.173 0.208
    6.4:  0.036 0.045 0.062 0.077 0.099 0.122 0.158 0.196
    6.8:  0.031 0.040 0.055 0.069[0.064] 0.088 0.110 0.145 0.185
    7.2:  0.028 0.036 0.049 0.062 0.080 0.100 0.133 0.175
    7.6:  0.024 0.032 0.044 0.056 0.072 0.091 0.123 0.166
    8.0:  0.022 0.029 0.040 0.051 0.066 0.084 0.113 0.158
    8.4:  0.021 0.026[0.26] 0.037 0.046 0.060 0.077 0.105 0.150
    8.8:  0.019 0.024 0.033 0.042 0.055 0.071 0.098 0.143
    9.2:  0.017 0.022 0.031 0.039 0.051 0.065 0.091 0.137
    9.6:  0.016 0.020 0.028 0.036 0.047 0.060 0.085 0.132
    10.0: 0.015 0.019 0.026 0.033[0.038] 0.043 0.056 0.079 0.126
    10.4: 0.014 0.017 0.024 0.031 0.040 0.052 0.074 0.122
    10.8: 0.013 0.016 0.022 0.029 0.037 0.049 0.069 0.117
    11.2: 0.012 0.015 0.021[0.21] 0.027 0.035 0.045 0.065 0.113
    11.6: 0.011 0.014 0.020 0.025 0.033 0.042 0.061 0.109
    12.0: 0.010 0.013 0.018 0.023 0.031[0.31] 0.040 0.058 0.106

concrete: {from: ua}
steel: {from: ua}
slab_steps: {from: ua}
