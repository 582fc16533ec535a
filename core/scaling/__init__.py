"""Measures of how a surface or a shape changes with scale."""
