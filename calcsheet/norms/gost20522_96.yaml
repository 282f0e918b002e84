name: GOST 20522-96
title: GOST 20522-96. Soils. Methods of statistical treatment of test results.

citations:
  tests_mean: clause 5.2
  tests_outliers: section 5
  tests_single: section 5
