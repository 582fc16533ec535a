"""The null-hypothesis test: a DEM against an ensemble of random surfaces."""
