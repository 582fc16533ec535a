"""Invasion percolation (Stark 1991)."""
