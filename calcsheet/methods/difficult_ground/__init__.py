"""Fill, organic, eluvial, undermined, heaving and stabilised ground, and artesian water."""
