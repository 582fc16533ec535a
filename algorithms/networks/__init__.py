"""Measures of river networks, and the reading and writing of links."""
