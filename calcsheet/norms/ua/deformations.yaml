borrow: am

rules:
  deflection_limit: false
