name: Textbook (Kikava, 2012)
title: >-
  T. Kikava. Soil mechanics, bases and foundations. Textbook, in Georgian. Batumi, 2012.

citations:
  cushion_size: formula 8.1
  base_overturning: formula 4.26
  loess_index:
    at: formula 10.2
    printed: ($e_L$ − $e$)(1 + $e$)
    used: ($e_L$ − $e$)/(1 + $e$)
  loess_liquid_voids: formula 10.3
  loess_screening: section 10.3
  frost_heave_stability:
    at: formula 10.22
    printed: "$tau$·$A$·$N$"
    used: "$tau$·$A$ − $N$"
  frost_heave_friction: formula 10.24
  frost_heave_tension:
    at: formula 10.26
    printed: "$tau$·$A$·$N$"
    used: "$tau$·$A$ − $N$"
