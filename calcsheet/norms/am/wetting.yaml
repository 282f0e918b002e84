# The norm has no formulas for these deformations.
borrow: ge

rules:
  always_held_to_p_sl: true
  protection_only_for_existing: true
  requirements:
    - collapse_causes
    - collapse_unevenness
    - collapse_replacement
    - collapse_deep_foundations
    - collapse_no_soaking
    - swelling_causes
    - swelling_measures
    - swelling_no_soaking
    - saline_aggression
    - saline_tests
    - saline_replacement
    - saline_no_soaking

citations:
  collapse_properties: clause 7.3
  collapse_zones: clause 7.4
  collapse_type: clause 7.5
  collapse_total: clause 7.6
  collapse_resistance: clause 7.7, 7.10
  collapse_exemption: clause 7.9
  R0_collapsible:
    at: table Գ-4
    remark: >-
      The printed table swaps the names of sandy loam and loam. Its rows are read as in the
      Georgian norm.
  swelling_properties: clause 8.2
  swelling_total: clause 8.4
  saline_properties: clause 10.2
  saline_total: clause 10.3
  collapse_causes: clause 7.2
  collapse_unevenness: clause 7.4
  collapse_replacement: clause 7.10
  collapse_deep_foundations: clause 7.10
  collapse_no_soaking: clause 7.11
  swelling_causes: clause 8.3
  swelling_measures: clause 8.6
  swelling_no_soaking: clause 8.7
  saline_aggression: clause 10.1
  saline_tests: clause 10.2
  saline_replacement: clause 10.4
  saline_no_soaking: clause 10.5
  water_protection: clause 7.11, 10.5

tables:
  # Two cells print 300 kPa beside 3.5 kgf/cm².
  R0_collapsible:
    columns: 1.35 1.55 1.6 1.7
    rows:
      sandy_loam 0.5: 300 350[300] - -
      sandy_loam 0.8: 150 180 - -
      sandy_loam compacted: "- - 200 250"
      loam 0.5: 350[300] 400 - -
      loam 0.8: 180 200 - -
      loam compacted: "- - 250 300"
