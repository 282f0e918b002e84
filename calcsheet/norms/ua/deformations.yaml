borrow: am

rules:
  finite_layer: false
  raise_by_share: {0.4: 1.2, 0.7: 1}
  justified_raise: 1.3
  share_when_raised: 0.8
  deflection_limit: false

citations:
  raised_resistance: clause Г.7
  raised_pressure: clause Г.7
  interrupted: clause Г.5
  interrupted_k_d: table Г.3
  coarse_filler: clause Г.3
  loose_sand_tests: clause Г.1; note 7
