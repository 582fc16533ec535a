"""Watershed delineation from pour points, and the morphometry of each basin."""
