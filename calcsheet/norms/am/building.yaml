citations:
  grading: annex Բ; clause 2
  surcharge: {from: ua}
  neighbours: annex Բ; clause 4; formula 5
  corner_points: annex Բ; clause 3; formula 4
  differential: annex Դ
  mean_settlement: annex Դ
  levels: clause 5.5.7; formula 4
  levels_seismic: clause 6.12
  edge_tilt: {from: ge}
