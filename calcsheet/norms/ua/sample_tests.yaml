borrow: am

citations:
  tests_factor: clause А.6
  tests_confidence: clause А.7
  tests_confidence_raised: clause А.7
