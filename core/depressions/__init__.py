"""Depressions within depressions, and the water that stands in them (Barnes et al. 2020, 2021)."""
