borrow: am

citations:
  tests_factor: article 7; clause 4
  tests_confidence: article 7; clause 5
