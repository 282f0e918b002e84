# Units: m, kN, kN·m, kPa, kN/m³, degrees, fractions of one; E in MPa.
# A value may carry its own unit instead: 220 tf, 1.69 g/cm3, 20 %.
format: 1
norm: ge                  # The norm: ge (Georgia), am (Armenia) or ua (Ukraine)
language: en              # The sheet's language: ka, hy, uk or en
title:
  project: Pad footing under a column
  code: 2026-01
  organisation:           # For the title block
  author:
  checker:
  date:

site:
  water_depth: 5.0        # Below the ground; leave it out if no water was met
  frost: {d_fn: 0.7}      # The frost depth d_fn, or the frost sum M_t
  layers:                 # Top down; c, phi and E that are left out come from the tables
    - {soil: topsoil, thickness: 0.4, gamma: 16.0}
    - {soil: loam, thickness: 3.4, gamma: 19.1, gamma_s: 27.0, w: 0.24, w_P: 0.19, w_L: 0.33}
    - {soil: fine_sand, thickness: 3.0, gamma: 19.5, gamma_s: 26.5, w: 0.23}
    - {soil: clay, gamma: 19.5, gamma_s: 27.4, w: 0.25, w_P: 0.22, w_L: 0.45,
       c: 45, phi: 18, E: 19, aquiclude: true}

building:
  type: rc_frame          # Sets the limit settlement

footings:
  - id: F1                # The depth and the size are chosen unless depth, b and l are given
    depth: 1.5
    column: {b: 0.4, l: 0.4} # With a column or wall the concrete is designed and drawn
    axes: [1, A]
    concrete: B20
    steel: A400
    loads:                # Service loads on top of the footing
      - {N: 1200, M_l: 120, Q_l: 20}
      - {N: 950, M_l: 180, M_b: 60}
