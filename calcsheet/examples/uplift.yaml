calculations:
  - {id: W1, method: uplift, soil: loam, I_L: 0.3, c: 28, phi: 22, gamma_bf: 17,
     support: intermediate, base: 5, kind: mushroom, b: 1.8, l: 1.8, thickness: 0.15, depth: 2.7,
     G: 34, F_n: 190, F_n_emergency: 230, F: 280}
