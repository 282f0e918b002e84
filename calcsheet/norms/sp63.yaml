name: SP 63.13330.2018
title: SP 63.13330.2018. Concrete and reinforced-concrete structures. General provisions.

citations:
  cover: clause 10.3.2
  least_steel: clause 10.3.6
  spacing: clause 10.3.5, 10.3.8
  basic_anchorage: clause 10.3.24
  anchorage: clause 10.3.25
  lap: clause 10.3.30
  steel_A500: table 6.14
