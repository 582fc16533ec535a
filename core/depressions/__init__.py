"""The depression hierarchy of a DEM, and Fill–Spill–Merge on it (Barnes et al. 2020, 2021)."""
