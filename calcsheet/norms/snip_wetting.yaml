# The parent of the Georgian and Armenian norms, for what both leave out. These rules are
# written from memory of it, so no clause is cited.
name: SNiP 2.02.01-83
title: SNiP 2.02.01-83. Bases of buildings and structures.

citations:
  collapse_factor_between: &recalled
    at: annex 2
    remark: This rule was not checked against a printed copy of its source.
  collapse_factor_own_weight: *recalled
  swelling_screened: *recalled
  shrinkage: *recalled
  suffosion: *recalled
  heave_limit:
    <<: *recalled
    at: annex 4
