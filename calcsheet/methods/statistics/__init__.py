"""The statistics of a series of tests on a soil, after GOST 20522."""
