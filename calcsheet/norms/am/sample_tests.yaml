citations:
  tests_factor: clause 5.3.5
  tests_confidence: clause 5.3.6
  tests_confidence_raised: clause 5.3.6
  tests_number: clause 5.3.7
  tests_mean: {from: gost20522_96}
  tests_outliers: {from: gost20522_96}
  tests_single: {from: gost20522_96}
  tests_line: {from: gost20522_75}
  tests_line_design: {from: gost20522_75}
