"""Basins above gauges."""
