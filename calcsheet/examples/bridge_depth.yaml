calculations:
  - {id: P1, method: bridge_depth, structure: pier, soil: fine_sand, water_depth: 0, scour: 1.4,
     scour_greatest: 2.1, d_fn: 0.8, depth: 4.3}
