"""Random terrain like a DEM."""
