borrow: am

citations:
  stabilised_modulus: formula К.2
