"""Watershed delineation from gauges and other pour points."""
