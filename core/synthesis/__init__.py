"""Random terrain with the statistics of a DEM. See docs/methods/similar-terrain.md."""
