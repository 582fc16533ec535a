"""Fractal basins and their skeletons."""
