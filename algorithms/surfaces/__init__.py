"""Generators of random surfaces."""
