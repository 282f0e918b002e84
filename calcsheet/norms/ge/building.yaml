citations:
  grading: annex 5; article 1; clause 4
  surcharge: {from: ua}
  neighbours: annex 5; article 2; formula 5
  corner_points: annex 5; article 2; formula 4
  differential: article 11; clause 3
  mean_settlement: article 11; clause 3
  levels: article 10; clause 5; formula 4
  levels_seismic: article 14; clause 5
  edge_tilt: annex 5; article 4; formula 8
