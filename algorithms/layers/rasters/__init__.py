"""Reads and writes rasters."""
