citations:
  bridge_limit_states: clause 18.2
  culvert_stability: clause 18.3
  bridge_confidence: clause 18.4
  bridge_depth: clause 18.5
  bridge_scour: clause 18.5 ա
  bridge_scour_greatest:
    at: clause 18.5 ա
    remark: >-
      The text says “a small flood”, which could never govern. It is read as the greatest flood.
  bridge_unscoured: clause 18.5 բ
  bridge_rock: clause 18.5 գ
  bridge_frost: clause 18.6
  culvert_bedding: clause 18.7
