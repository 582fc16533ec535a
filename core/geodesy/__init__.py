"""Map coordinates, CRSs and units of length, with no GIS."""
