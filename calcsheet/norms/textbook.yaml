name: Textbook (Kikava, 2012)
title: >-
  T. Kikava. Soil mechanics, bases and foundations. Textbook, in Georgian. Batumi, 2012.

citations:
  cushion_size: formula 8.1
