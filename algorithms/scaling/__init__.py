"""Measures of roughness and of fractal dimension."""
