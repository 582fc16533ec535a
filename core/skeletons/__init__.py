"""Fractal basins, their skeletons, and the channel networks that these give."""
