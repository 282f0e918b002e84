name: Manual for footings under columns
title: >-
  Manual for the design of footings on natural bases under the columns of buildings and structures
  (to SNiP 2.03.01-84 and SNiP 2.02.01-83).

citations:
  reaction: clause 2
  socket: clause 2, 4
