# Units: m, kN, kN·m, kPa, kN/m³, degrees, fractions of one; E in MPa.
# A value may carry its own unit instead: 220 tf, 1.69 g/cm3, 20 %.
format: 1
norm: ge                  # The norm: ge (Georgia), am (Armenia) or ua (Ukraine)
language: en              # The sheet's language: ka, hy, uk or en
procedure: course         # Follow the course guide's iterations and its settlement table
title:
  project: Course project of a single-storey industrial building
  code: 2026-01
  organisation:           # For the title block
  author:
  checker:
  date:

site:
  water_depth: 6.0
  frost: {M_t: 12}
  excavation: {width: 20} # With no length it is a trench
  boreholes:
    - {name: '1', x: 0, elevation: 146.0}
    - {name: '2', x: 100, elevation: 146.0}
  layers:                 # One thickness for each borehole; the last layer needs none
    - {soil: topsoil, thickness: [0.4, 0.6], gamma: 15.5, w: 0.13}
    - {soil: loam, thickness: [4.8, 4.2], gamma: 16.9, gamma_s: 26.9, w: 0.20, w_P: 0.16, w_L: 0.29}
    - {soil: silty_sand, thickness: [3.6, 4.0], gamma: 17.2, gamma_s: 26.5, w: 0.17, c: 1, phi: 24, E: 9, tested: false}
    - {soil: medium_sand, gamma: 18.6, gamma_s: 26.2, w: 0.20, c: 0.5, phi: 33, E: 26, tested: false}
building: {type: rc_frame, length: 120, height: 14.4}
footings:
  - id: F1                # The depth and the size are chosen unless depth, b and l are given
    depth: 1.8
    cushion: {soil: coarse_sand, thickness: 3.0, gamma: 20.4, gamma_s: 26.9, w: 0.10, c: 2, phi: 43, E: 50}
    loads: {N: 2200, M_l: 250, M_b: 250}
    column: {b: 0.4, l: 0.4}
    concrete: B15
    steel: A400
