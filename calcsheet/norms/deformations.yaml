name: Theory of elasticity
title: Theory of elasticity. A rigid strip on a half-space, turned by a moment.

citations:
  tilt_strip: formula k = 2/πη
