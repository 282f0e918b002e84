name: GOST 20522-75
title: GOST 20522-75. Soils. Method of statistical treatment of the determined characteristics.

citations:
  tests_line: clause 3.2
  tests_line_design: clause 3.4
