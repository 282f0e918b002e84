borrow: am

citations:
  grading: formula К.10
  surcharge: clause К.9
  neighbours: formula К.9
  corner_points: formula К.7, К.8
  differential: table Е.1
  mean_settlement: table Е.1
  levels: clause В.3; formula В.2
